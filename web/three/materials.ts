// three.js's materials as the check takes them.

import type { Material, MeshPhysicalMaterial, Texture } from 'three';
import { ALPHA_MODES } from '../generated/model-facts.js';
import { CLEAREST, type GltfMaterial } from '../model/read/gltf-materials.js';
import { numberOf, PLAIN_DRAFT } from '../model/read/mesh.js';
import type { Drawing } from '../model/stage.js';
import type { Image } from '../model/types.js';
import type { Draw } from './draws.js';
import { is } from './graph.js';
import { imageOf, uvTransformOf } from './textures.js';
import type { Viewing } from './viewing.js';

export const [FRONT_SIDE, BACK_SIDE, DOUBLE_SIDE] = [0, 1, 2];
const REPEAT = 1000;

type AnyMaterial = Material &
  Partial<Omit<MeshPhysicalMaterial, keyof Material>> & { colorNode?: unknown; fragmentNode?: unknown };

const isUnlit = (material: Material): boolean =>
  is(material, 'MeshBasicMaterial') || is(material, 'MeshBasicNodeMaterial');

/** Turns a material's polygon offset into amounts that are positive towards the eye, and back. See THREE_RELEASES. */
export function offsetSigns({ setup, revision = Infinity }: Viewing): Drawing['pull'] {
  const signBefore = (release: number): number => (setup.reversed && revision < release ? 1 : -1);
  return { factor: signBefore(183), units: signBefore(187) };
}

/** A material's polygon offset, in amounts that are positive towards the eye. */
export function pullOf(material: Material, viewing: Viewing): Drawing['pull'] {
  if (!material.polygonOffset || !viewing.takesOffset) return { factor: 0, units: 0 };
  const { factor, units } = offsetSigns(viewing);
  return { factor: factor * material.polygonOffsetFactor, units: units * material.polygonOffsetUnits };
}

/** The place of each draw in three.js's sorted lists. Those whose order depends on the view get the same. */
function ordersOf(draws: Draw[], { sortsBy }: Viewing): Map<Draw, number> {
  const isLate = ({ transparent, transmission }: AnyMaterial): boolean => transparent || Boolean(transmission);
  const ranks = draws.map(({ material }, at): number => {
    if (sortsBy === 'scene') return at;
    return sortsBy === 'material' && !isLate(material) ? Reflect.get(material, 'id') : -1;
  });
  // A rank matters only beside something that writes no depth.
  const silent = [...new Set(ranks.filter((_, at) => !draws[at]?.material.depthWrite))];
  const turnOf = (rank: number): number => silent.reduce((sum, each) => sum + Math.sign(rank - each), 0);
  const keys = draws.map(({ material, object, groupOrder }, at) => [
    Number(isLate(material)),
    ...(sortsBy === 'scene' ? [] : [groupOrder, object.renderOrder]),
    turnOf(ranks[at] as number),
  ]);
  const compare = (one: number[], other: number[]): number =>
    one.reduce(
      (order, value, at) => order || Number(value > (other[at] as number)) - Number(value < (other[at] as number)),
      0,
    );
  const places = new Map<string, number>();
  for (const key of [...keys].sort(compare)) numberOf(places, key.join());
  return new Map(draws.map((draw, at) => [draw, numberOf(places, (keys[at] as number[]).join())]));
}

export class Materials {
  readonly drafts: GltfMaterial[] = [];
  readonly images: Image[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly looks = new Map<string, number>();
  private readonly imageNumbers = new Map<unknown, number>();
  private readonly orders: Map<Draw, number>;

  constructor(
    draws: Draw[],
    private readonly viewing: Viewing,
  ) {
    this.orders = ordersOf(draws, viewing);
  }

  /** Its index among the drafts. `tint` is an instance's colour. */
  add(draw: Draw, tint: ArrayLike<number> = [1, 1, 1]): number {
    const { material, object } = draw;
    const key = [
      material.uuid,
      this.orders.get(draw),
      object.castShadow,
      object.receiveShadow,
      Array.from(tint),
    ].join();
    const index = numberOf(this.numbers, key);
    this.drafts[index] ??= { ...this.describe(material, tint), drawing: this.drawingOf(draw) };
    return index;
  }

  private drawingOf(draw: Draw): Drawing {
    const { side, shadowSide, depthWrite } = draw.material;
    const { castShadow, receiveShadow } = draw.object;
    // Unless it is told otherwise, three.js casts a single-sided material with its other side.
    const castsLitSide =
      (shadowSide ?? side) === DOUBLE_SIDE || shadowSide === (side === BACK_SIDE ? BACK_SIDE : FRONT_SIDE);
    return {
      writesDepth: depthWrite,
      order: this.orders.get(draw) as number,
      pull: pullOf(draw.material, this.viewing),
      castsShadow: castShadow,
      shadowsItself: castShadow && receiveShadow && castsLitSide && !isUnlit(draw.material),
    };
  }

  private imageNumberOf(map: Texture): number {
    if (!this.imageNumbers.has(map.source)) {
      const image = imageOf(map);
      this.imageNumbers.set(map.source, image ? this.images.push(image) - 1 : -1);
    }
    return this.imageNumbers.get(map.source) as number;
  }

  private describe(material: AnyMaterial, tint: ArrayLike<number>): GltfMaterial {
    const {
      type,
      color,
      emissive,
      emissiveIntensity = 1,
      emissiveMap,
      map,
      alphaMap,
      alphaTest,
      transmission = 0,
    } = material;
    const image = map ? this.imageNumberOf(map) : -1;
    const isOwnColour = !color || material.colorNode || material.fragmentNode || is(material, 'ShadowMaterial');
    const unknown = [isOwnColour && material.uuid, image < 0 && map?.uuid, alphaMap?.uuid, emissiveMap?.uuid]
      .filter(Boolean)
      .join();
    const mode =
      material.transparent || transmission > 0 ? 'blend' : alphaTest > 0 || material.alphaHash ? 'mask' : 'opaque';
    const alpha = (mode === 'opaque' ? 1 : material.opacity) * (1 - CLEAREST * transmission);
    const colour = [...(color?.toArray() ?? [1, 1, 1]).map((lane, at) => lane * (tint[at] as number)), alpha];
    const glow =
      emissive && !emissiveMap ? emissive.toArray().map((lane) => lane * emissiveIntensity) : PLAIN_DRAFT.glow;
    const look = JSON.stringify([type, colour, glow, mode, unknown, map?.uuid, material.roughness, material.metalness]);
    return {
      ...PLAIN_DRAFT,
      look: numberOf(this.looks, look),
      doubleSided: material.side === DOUBLE_SIDE,
      colour,
      glow,
      alphaMode: ALPHA_MODES.indexOf(mode),
      alphaCutoff: alphaTest || PLAIN_DRAFT.alphaCutoff,
      isUnlit: isUnlit(material),
      readsAlpha: mode !== 'opaque',
      unknown,
      uvSets: [],
      ...(map && {
        image,
        tiled: map.wrapS === REPEAT && map.wrapT === REPEAT,
        wrapU: map.wrapS - REPEAT,
        wrapV: map.wrapT - REPEAT,
        uvSets: [map.channel],
        uvTransform: uvTransformOf(map),
      }),
    };
  }
}
