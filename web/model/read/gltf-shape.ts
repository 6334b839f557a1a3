// One primitive as triangles or lines, in its mesh's own space.

import type { GLTF } from '@gltf-transform/core';
import { printInteger } from '../../api/print.js';
import { quotedName } from '../names.js';
import { unreadable } from './faults.js';
import type { Values, ValuesOf } from './gltf-accessors.js';
import { type Gltf, itemOf, wholeNumber } from './gltf-json.js';
import type { GltfMaterial } from './gltf-materials.js';
import { largestSize, numberOf } from './mesh.js';

export const [LINES, LINE_LOOP, LINE_STRIP, TRIANGLES, STRIP, FAN] = [1, 2, 3, 4, 5, 6];
// A base colour and a light map.
const MOST_UV_SETS = 2;

export interface Shape {
  /** Three for each triangle, or two for each segment of a line. */
  indices: ArrayLike<number>;
  isLines: boolean;
  /** By glTF's names. All have the same count. */
  attributes: Record<string, Values> & { POSITION: Values };
  /** The names of the texture coordinates that its material reads. It may lack the first, which is the base colour's. */
  uvNames: string[];
  /** What each morph target adds to the attributes, where that is asked for. */
  targets: (Record<string, Values> | undefined)[];
  materialIndex: number;
  material: GltfMaterial;
  largest: number;
}

function trianglesIn(corners: number, mode: number = TRIANGLES): number {
  if (mode === TRIANGLES) return Math.floor(corners / 3);
  return mode === STRIP || mode === FAN ? Math.max(corners - 2, 0) : 0;
}

function segmentsIn(corners: number, mode?: number): number {
  if (mode === LINES) return Math.floor(corners / 2);
  if (mode === LINE_STRIP) return Math.max(corners - 1, 0);
  return mode === LINE_LOOP && corners > 1 ? corners : 0;
}

export const isLines = ({ mode }: GLTF.IMeshPrimitive): boolean =>
  mode === LINES || mode === LINE_LOOP || mode === LINE_STRIP;

/** From the JSON alone. Points have neither. */
export function countDrawn(
  gltf: Gltf,
  { attributes, indices, mode }: GLTF.IMeshPrimitive,
): { triangles: number; segments: number } {
  if (attributes.POSITION === undefined) return { triangles: 0, segments: 0 };
  const index = indices ?? attributes.POSITION;
  const corners = wholeNumber(gltf, `the count of accessor ${index}`, itemOf(gltf, 'accessors', index).count);
  return { triangles: trianglesIn(corners, mode), segments: segmentsIn(corners, mode) };
}

export const mapValues = <From, To>(
  record: Record<string, From>,
  change: (value: From, name: string) => To,
): Record<string, To> => Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value, name)]));

const uvNamesOf = ({ attributes }: GLTF.IMeshPrimitive, { uvSets, texture }: GltfMaterial): string[] =>
  uvSets
    .map((set) => `TEXCOORD_${set}`)
    .filter((name, index) => attributes[name] !== undefined || (index === 0 && texture !== undefined))
    .slice(0, MOST_UV_SETS);

/** The attributes that decide where a primitive is and how it shades. */
export function attributesToRead(primitive: GLTF.IMeshPrimitive, material: GltfMaterial): string[] {
  const wanted = material.isUnlit
    ? /^(POSITION|COLOR_0|(JOINTS|WEIGHTS)_\d)$/
    : /^(POSITION|NORMAL|COLOR_0|(JOINTS|WEIGHTS)_\d)$/;
  const uvNames = uvNamesOf(primitive, material);
  return Object.keys(primitive.attributes).filter((name) => wanted.test(name) || uvNames.includes(name));
}

const widthsOf = (name: string): number[] =>
  ({ POSITION: [3], NORMAL: [3], COLOR: [3, 4], TEXCOORD: [2] })[name.replace(/_\d+$/, '')] ?? [4];

export function triangleList(
  corners: ArrayLike<number> | undefined,
  count: number,
  mode: number = TRIANGLES,
): ArrayLike<number> {
  if (corners && mode === TRIANGLES && count % 3 === 0) return corners;
  const list = new Uint32Array(3 * trianglesIn(count, mode));
  for (let i = 0; i < list.length; i++) {
    const triangle = Math.floor(i / 3);
    const corner = i % 3;
    let at = i;
    if (mode === FAN) at = corner === 0 ? 0 : triangle + corner;
    // Every other triangle of a strip turns the other way.
    if (mode === STRIP) at = triangle + (triangle % 2 === 0 || corner === 0 ? corner : 3 - corner);
    list[i] = corners ? (corners[at] as number) : at;
  }
  return list;
}

export function segmentList(corners: ArrayLike<number> | undefined, count: number, mode?: number): ArrayLike<number> {
  return Float64Array.from({ length: 2 * segmentsIn(count, mode) }, (_, i) => {
    const at = mode === LINES ? i : Math.ceil(i / 2) % count;
    return corners ? (corners[at] as number) : at;
  });
}

/** Primitives often share one long accessor, which must not be copied whole for each. */
export function withoutUnusedVertices(shape: Shape): Shape {
  const kept = new Map<number, number>();
  const indices = Uint32Array.from(shape.indices, (index) => numberOf(kept, index));
  const pick = ({ array, width }: Values): Values => {
    const picked = new Float64Array(kept.size * width);
    for (const [from, to] of kept)
      for (let i = 0; i < width; i++) picked[to * width + i] = array[from * width + i] as number;
    return { array: picked, width, count: kept.size };
  };
  const attributes = mapValues(shape.attributes, pick);
  const targets = shape.targets.map((target) => target && mapValues(target, pick));
  return { ...shape, indices, attributes: attributes as Shape['attributes'], targets };
}

export interface Wanted {
  primitive: GLTF.IMeshPrimitive;
  /** A part that draws it, for messages. */
  partName: string;
  materialIndex: number;
  material: GltfMaterial;
  /** The accessors of the morph targets that have a weight. */
  targets: (Record<string, number> | undefined)[];
}

export function readShape({ file }: Gltf, wanted: Wanted, valuesOf: ValuesOf): Shape {
  const { primitive, material, partName } = wanted;
  const count = valuesOf(primitive.attributes.POSITION as number, 3).count;
  const read = (index: number, name: string): Values => {
    const values = valuesOf(index, ...widthsOf(name));
    if (values.count < count) throw unreadable(file, `${name} of ${quotedName(partName)} has too few values`);
    return { ...values, count };
  };
  const entries = attributesToRead(primitive, material).map((name) => [
    name,
    read(primitive.attributes[name] as number, name),
  ]);
  const attributes = Object.fromEntries(entries) as Shape['attributes'];

  const corners = primitive.indices === undefined ? undefined : valuesOf(primitive.indices, 1).array;
  const indices = (isLines(primitive) ? segmentList : triangleList)(corners, corners?.length ?? count, primitive.mode);
  for (let i = 0; i < indices.length; i++) {
    const index = indices[i] as number;
    if (index >>> 0 === index && index < count) continue;
    const range = `which is out of range: it has ${printInteger(count)} vertices`;
    throw unreadable(file, `${quotedName(partName)} has the index ${index}, ${range}`);
  }

  const targets = wanted.targets.map((target) => target && mapValues(target, read));
  const whole = {
    indices,
    isLines: isLines(primitive),
    attributes,
    targets,
    uvNames: uvNamesOf(primitive, material),
    materialIndex: wanted.materialIndex,
    material,
    largest: 0,
  };
  const shape = count > indices.length ? withoutUnusedVertices(whole) : whole;
  return { ...shape, largest: largestSize(shape.attributes.POSITION.array) };
}
