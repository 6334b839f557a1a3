// A draw's triangles or lines as they are posed, and the places where it is drawn.

import type {
  BatchedMesh,
  BufferAttribute,
  InstancedMesh,
  InterleavedBufferAttribute,
  SkinnedMesh,
  TypedArray,
} from 'three';
import type { Values } from '../model/read/gltf-accessors.js';
import type { GltfMaterial } from '../model/read/gltf-materials.js';
import { morphed, skinned } from '../model/read/gltf-pose.js';
import {
  LINE_LOOP,
  LINE_STRIP,
  LINES,
  type Shape,
  segmentList,
  withoutUnusedVertices,
} from '../model/read/gltf-shape.js';
import { largestSize } from '../model/read/mesh.js';
import { IDENTITY, type Matrix, multiply } from '../model/read/transform.js';
import type { Draw } from './draws.js';
import { type Graph, is, isA } from './graph.js';

type Attribute = BufferAttribute | InterleavedBufferAttribute;

/** One copy of a draw's geometry, or of a range of it. */
export interface Copy {
  start: number;
  count: number;
  /** From the object's own space. */
  matrix?: ArrayLike<number>;
  tint?: ArrayLike<number>;
  instance?: number;
}

/** A batch's lists have no public reader in every release. */
interface BatchLists {
  _instanceInfo?: { active: boolean; visible: boolean; geometryIndex: number }[];
  _drawInfo?: BatchLists['_instanceInfo'];
  _active: boolean[];
  _visibility: boolean[];
  _geometryInfo?: { start: number; count: number }[];
  _drawRanges: NonNullable<BatchLists['_geometryInfo']>;
  _matricesTexture: { image: { data: Float32Array } };
  _colorsTexture?: BatchLists['_matricesTexture'] | null;
}

const entryOf = (array: TypedArray, at: number, stride: number, width = stride): TypedArray =>
  array.subarray(at * stride, at * stride + width);

export function copiesOf({ object, start, count }: Draw): Copy[] {
  if (isA<InstancedMesh>(object, 'InstancedMesh')) {
    const { instanceMatrix, instanceColor } = object;
    return Array.from({ length: Math.min(object.count, instanceMatrix.count) }, (_, instance) => ({
      start,
      count,
      instance,
      matrix: entryOf(instanceMatrix.array, instance, 16),
      tint: instanceColor ? entryOf(instanceColor.array, instance, 3) : undefined,
    }));
  }
  if (!isA<BatchedMesh>(object, 'BatchedMesh')) return [{ start, count }];
  const batch = object as unknown as BatchLists;
  const members =
    batch._instanceInfo ??
    batch._drawInfo ??
    batch._active.map((active, geometryIndex) => ({
      active,
      visible: batch._visibility[geometryIndex],
      geometryIndex,
    }));
  return members.flatMap(({ active, visible, geometryIndex }, instance) => {
    const range = (batch._geometryInfo ?? batch._drawRanges)[geometryIndex];
    if (!active || !visible || !range) return [];
    const matrix = entryOf(batch._matricesTexture.image.data, instance, 16);
    const tint = batch._colorsTexture ? entryOf(batch._colorsTexture.image.data, instance, 4, 3) : undefined;
    return { start: range.start, count: range.count, instance, matrix, tint };
  });
}

/** It lists no instances, of which there can be too many to hold. */
export function countOfCopies(draw: Draw): number {
  const { object } = draw;
  return isA<InstancedMesh>(object, 'InstancedMesh')
    ? Math.min(object.count, object.instanceMatrix.count)
    : copiesOf(draw).length;
}

/** Of all its copies together. */
export const cornersOf = (draw: Draw): number =>
  is(draw.object, 'BatchedMesh')
    ? copiesOf(draw).reduce((sum, { count }) => sum + count, 0)
    : draw.count * countOfCopies(draw);

export const isLines = ({ object, material }: Draw): boolean =>
  is(object, 'Line') || Boolean(Reflect.get(material, 'wireframe'));

export class Shapes {
  private readonly values = new Map<Attribute, Values>();

  constructor(private readonly graph: Graph) {}

  /** In the object's own space, unless it is skinned: then `world` is the identity. */
  of(draw: Draw, { start, count }: Copy, material: GltfMaterial): { shape: Shape; world: Matrix } {
    const { object } = draw;
    const { attributes: own, morphAttributes, morphTargetsRelative } = object.geometry;
    const isSkinned = isA<SkinnedMesh>(object, 'SkinnedMesh') && own.skinIndex && own.skinWeight && object.skeleton;
    const wanted: [string, Attribute | false | undefined, number?][] = [
      ['POSITION', own.position, 3],
      ['NORMAL', !material.isUnlit && !Reflect.get(draw.material, 'flatShading') && own.normal, 3],
      ['COLOR_0', draw.material.vertexColors && own.color],
      ['UV', material.uvSets.length > 0 && own[`uv${material.uvSets[0] || ''}`], 2],
      ['JOINTS_0', isSkinned && own.skinIndex, 4],
      ['WEIGHTS_0', isSkinned && own.skinWeight, 4],
    ];
    const attributes = Object.fromEntries(
      wanted.flatMap(([name, attribute, width]) => (attribute ? [[name, this.valuesOf(attribute, width)]] : [])),
    ) as Shape['attributes'];

    const influences = object.morphTargetInfluences ?? [];
    const targets = (morphAttributes.position ?? []).map((target, at) =>
      influences[at] ? { POSITION: this.valuesOf(target, 3) } : undefined,
    );
    // A target that is not relative replaces its share of the base.
    const baseShare = morphTargetsRelative ? 0 : -targets.reduce((sum, _, at) => sum + (influences[at] ?? 0), 0);
    const indices = this.indicesOf(draw, start, count);
    const whole: Shape = {
      indices,
      isLines: isLines(draw),
      attributes,
      uvNames: attributes.UV ? ['UV'] : [],
      targets: [{ POSITION: attributes.POSITION }, ...targets].slice(
        0,
        baseShare || targets.some(Boolean) ? undefined : 0,
      ),
      materialIndex: 0,
      material,
      largest: 0,
    };
    const shape = morphed(attributes.POSITION.count > indices.length ? withoutUnusedVertices(whole) : whole, [
      baseShare,
      ...influences,
    ]);
    shape.largest = largestSize(shape.attributes.POSITION.array);
    if (!isSkinned) return { shape, world: this.graph.worldOf(object) };

    const { skeleton, bindMatrix, bindMatrixInverse, bindMode } = object;
    const world = bindMode === 'detached' ? multiply(this.graph.worldOf(object), bindMatrixInverse.elements) : IDENTITY;
    const joints = skeleton.bones.map((bone, at) =>
      multiply(
        multiply(bone ? this.graph.worldOf(bone) : IDENTITY, skeleton.boneInverses[at]?.elements ?? IDENTITY),
        bindMatrix.elements,
      ),
    );
    return { shape: skinned(this.graph.nameOf(object), shape, joints), world };
  }

  private indicesOf(draw: Draw, start: number, count: number): ArrayLike<number> {
    const { index } = draw.object.geometry;
    const corners =
      index?.array.subarray(start, start + count) ?? Uint32Array.from({ length: count }, (_, at) => start + at);
    if (is(draw.object, 'Line'))
      return segmentList(
        corners,
        count,
        is(draw.object, 'LineSegments') ? LINES : is(draw.object, 'LineLoop') ? LINE_LOOP : LINE_STRIP,
      );
    const triangles = corners.subarray(0, count - (count % 3));
    if (!isLines(draw)) return triangles;
    const endOf = (at: number): number => 3 * Math.floor(at / 6) + (Math.ceil((at % 6) / 2) % 3);
    return Uint32Array.from({ length: 2 * triangles.length }, (_, at) => triangles[endOf(at)] as number);
  }

  private valuesOf(attribute: Attribute, width = attribute.itemSize): Values {
    const { count, array, itemSize } = attribute;
    if (array instanceof Float32Array && itemSize === width && !is(attribute, 'InterleavedBufferAttribute'))
      return { array, width, count };
    let values = this.values.get(attribute);
    if (!values) {
      const readers = ['getX', 'getY', 'getZ', 'getW'] as const;
      const read = (_: unknown, at: number): number =>
        at % width < itemSize ? attribute[readers[at % width] ?? 'getX'](Math.floor(at / width)) : 0;
      values = { array: Float64Array.from({ length: count * width }, read), width, count };
      this.values.set(attribute, values);
    }
    return values;
  }
}
