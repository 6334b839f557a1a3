import type { GLTF } from '@gltf-transform/core';
import { ALPHA_MODES, WRAPS } from '../../generated/model-facts.js';
import type { Image, Material } from '../types.js';
import { extensionOf, type Gltf, itemOf } from './gltf-json.js';
import { baseColourOf, uvSetOf, uvTransformOf } from './gltf-textures.js';
import { type MaterialDraft, numberOf, PLAIN_DRAFT, type UvTransform } from './mesh.js';

export interface GltfMaterial extends MaterialDraft {
  /** The sets of texture coordinates that its textures read, the base colour's first. */
  uvSets: number[];
  /** The base colour's index among the file's textures. */
  texture?: number;
  uvTransform?: UvTransform;
  /** Whether the alpha of its vertex colours counts. */
  readsAlpha: boolean;
  /** The factor of its alpha, if it is a mask under every variant. */
  maskFactor?: number;
}

const [REPEAT, CLAMP, MIRROR] = [10497, 33071, 33648];
// Even clear glass reflects some light.
export const CLEAREST = 0.8;
// None of these changes the colour of a pixel that is drawn.
const IGNORED = ['name', 'extras', 'doubleSided'];
// A material that spells out one of these is the same as one that leaves it out.
const DEFAULTS: Record<string, string> = {
  alphaMode: '"OPAQUE"',
  alphaCutoff: '0.5',
  baseColorFactor: '[1,1,1,1]',
  diffuseFactor: '[1,1,1,1]',
  emissiveFactor: '[0,0,0]',
  metallicFactor: '1',
  roughnessFactor: '1',
  texCoord: '0',
  pbrMetallicRoughness: '{}',
  extensions: '{}',
};

const isOpaque = ({ alphaMode }: GLTF.IMaterial): boolean => alphaMode !== 'MASK' && alphaMode !== 'BLEND';

const wrapOf = (code?: number): number =>
  WRAPS.indexOf(code === CLAMP ? 'clamp' : code === MIRROR ? 'mirror' : 'repeat');

const samplerOf = ({ json }: Gltf, { index }: GLTF.ITextureInfo): GLTF.ISampler =>
  json.samplers?.[json.textures?.[index]?.sampler ?? -1] ?? {};

/** Text that is equal for materials that shade the same, whatever the order of their keys, and what their textures read. */
function spellingOf(gltf: Gltf, material: GLTF.IMaterial): { text: string; uvSets: number[]; tiled: boolean } {
  const uvSets = new Set<number>();
  let tiled = true;
  const spell = (value: unknown, key: string): string => {
    if (Array.isArray(value) && /^(baseColor|diffuse)Factor$/.test(key) && isOpaque(material))
      return JSON.stringify([...value.slice(0, 3), 1]);
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return JSON.stringify(value);
    const fields: Record<string, unknown> = { ...value };
    if (key.endsWith('Texture')) {
      const info = value as GLTF.ITextureInfo;
      const { wrapS = REPEAT, wrapT = REPEAT } = samplerOf(gltf, info);
      uvSets.add(uvSetOf(info));
      if (wrapS !== REPEAT || wrapT !== REPEAT || uvTransformOf(info)) tiled = false;
      fields.index = { ...gltf.json.textures?.[info.index], sampler: null, wrapS, wrapT };
    }
    const spelt = Object.keys(fields)
      .filter((name) => !IGNORED.includes(name) && (name !== 'alphaCutoff' || material.alphaMode === 'MASK'))
      .sort()
      .map((name) => [name, spell(fields[name], name)] as const);
    return `{${spelt.filter(([name, text]) => DEFAULTS[name] !== text).join()}}`;
  };
  return { text: spell(material, ''), uvSets: [...uvSets].sort(), tiled };
}

const numberOr = (value: unknown, usual: number): number => (Number.isFinite(value) ? (value as number) : usual);

function glowOf(material: GLTF.IMaterial): number[] {
  if (material.emissiveTexture) return PLAIN_DRAFT.glow;
  const strength = extensionOf<{ emissiveStrength?: number }>(material, 'KHR_materials_emissive_strength');
  return [0, 1, 2].map(
    (lane) => numberOr(material.emissiveFactor?.[lane], 0) * numberOr(strength?.emissiveStrength, 1),
  );
}

function alphaOf(
  material: GLTF.IMaterial,
  factor: number,
): Pick<Material, 'alphaMode' | 'alphaCutoff'> & { alpha: number } {
  const alphaCutoff = numberOr(material.alphaCutoff, PLAIN_DRAFT.alphaCutoff);
  const transmission = extensionOf<{ transmissionFactor?: number }>(material, 'KHR_materials_transmission');
  const isCutAway = material.alphaMode === 'MASK' && factor < alphaCutoff;
  const clearness = isCutAway ? 0 : CLEAREST * numberOr(transmission?.transmissionFactor, 0);
  const mode = clearness > 0 || material.alphaMode === 'BLEND' ? 'blend' : isOpaque(material) ? 'opaque' : 'mask';
  const alpha = (isOpaque(material) ? 1 : factor) * (1 - clearness);
  return { alphaMode: ALPHA_MODES.indexOf(mode), alphaCutoff, alpha };
}

function describe(gltf: Gltf, material: GLTF.IMaterial, looks: Map<string, number>): GltfMaterial {
  const { text, uvSets, tiled } = spellingOf(gltf, material);
  const { factor, texture, isEmitted = false } = baseColourOf(material);
  const { alpha, ...blending } = alphaOf(material, numberOr(factor?.[3], 1));
  const isUnlit = extensionOf(material, 'KHR_materials_unlit') !== undefined;
  return {
    ...PLAIN_DRAFT,
    ...blending,
    look: numberOf(looks, text),
    doubleSided: Boolean(material.doubleSided),
    tiled,
    colour: [...[0, 1, 2].map((lane) => numberOr(factor?.[lane], 1)), alpha],
    glow: isUnlit ? PLAIN_DRAFT.glow : glowOf(material),
    isUnlit: isUnlit || isEmitted,
    readsAlpha: !isOpaque(material),
    maskFactor: material.alphaMode === 'MASK' ? numberOr(factor?.[3], 1) : undefined,
    uvSets,
    ...(texture && {
      texture: texture.index,
      uvSets: [...new Set([uvSetOf(texture), ...uvSets])],
      uvTransform: uvTransformOf(texture),
      wrapU: wrapOf(samplerOf(gltf, texture).wrapS),
      wrapV: wrapOf(samplerOf(gltf, texture).wrapT),
    }),
  };
}

/** Whether it is a mask that is under its cutoff everywhere, and so draws nothing. */
export function drawsNothing({ maskFactor, alphaCutoff, image }: GltfMaterial, images: Image[]): boolean {
  if (maskFactor === undefined) return false;
  const texels = images[image]?.texels;
  if (!texels || maskFactor < alphaCutoff) return maskFactor < alphaCutoff;
  for (let at = 3; at < texels.length; at += 4) {
    if ((maskFactor * (texels[at] as number)) / 255 >= alphaCutoff) return false;
  }
  return true;
}

interface Variants {
  mappings?: { material: number; variants: number[] }[];
}

/** The materials that are drawn, in the order that they are met. */
export class GltfMaterials {
  readonly drawn: GltfMaterial[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly looks = new Map<string, number>();
  private readonly described = new Map<number | undefined, GltfMaterial>();

  constructor(private readonly gltf: Gltf) {}

  /** Its index among those drawn. Primitives that a variant would tell apart get materials that differ. */
  add(primitive: GLTF.IMeshPrimitive): number {
    const usual = this.at(primitive.material);
    const others = (extensionOf<Variants>(primitive, 'KHR_materials_variants')?.mappings ?? [])
      .flatMap(({ material, variants }) => variants.map((variant) => ({ variant, ...this.at(material) })))
      .filter(({ look }) => look !== usual.look);
    const unknown = others
      .map(({ variant, look }) => `${variant}:${look}`)
      .sort()
      .join();
    const index = numberOf(this.numbers, `${primitive.material} ${unknown}`);
    this.drawn[index] ??= {
      ...usual,
      unknown,
      maskFactor: unknown ? undefined : usual.maskFactor,
      look: unknown ? numberOf(this.looks, `${usual.look} ${unknown}`) : usual.look,
      tiled: [usual, ...others].every(({ tiled }) => tiled),
      uvSets: [...new Set([usual, ...others].flatMap(({ uvSets }) => uvSets))],
    };
    return index;
  }

  private at(index: number | undefined): GltfMaterial {
    const { gltf, looks } = this;
    const material =
      this.described.get(index) ??
      (index === undefined
        ? { ...describe(gltf, {}, looks), colour: PLAIN_DRAFT.colour }
        : describe(gltf, itemOf(gltf, 'materials', index), looks));
    this.described.set(index, material);
    return material;
  }
}
