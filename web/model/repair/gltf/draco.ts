// Encodes a primitive with Draco. Positions are stored whole: any new grid would move them against the primitives that
// are not mended.

import type { TypedArray } from '@gltf-transform/core';
import { largestSize } from '../../read/mesh.js';
import { type Column, countOf, FLOAT, type Geometry } from './geometry.js';

const ADDERS = {
  5120: 'AddInt8Attribute',
  5121: 'AddUInt8Attribute',
  5122: 'AddInt16Attribute',
  5123: 'AddUInt16Attribute',
  5125: 'AddUInt32Attribute',
  5126: 'AddFloatAttribute',
} as const;

type Kind = 'POSITION' | 'NORMAL' | 'COLOR' | 'TEX_COORD' | 'GENERIC';
type Adder = (mesh: object, kind: number, count: number, width: number, values: TypedArray) => number;

/** The part of Draco's bindings that is used. */
interface DracoModule extends Record<Kind | 'MESH_SEQUENTIAL_ENCODING' | 'MESH_EDGEBREAKER_ENCODING', number> {
  Mesh: new () => object;
  MeshBuilder: new () => Record<(typeof ADDERS)[keyof typeof ADDERS], Adder> & {
    AddFacesToMesh(mesh: object, count: number, corners: ArrayLike<number>): void;
    SetNormalizedFlagForAttribute(mesh: object, attribute: number, isNormalised: boolean): void;
  };
  ExpertEncoder: new (
    mesh: object,
  ) => {
    SetAttributeQuantization(attribute: number, bits: number): void;
    SetEncodingMethod(method: number): void;
    SetTrackEncodedProperties(tracks: boolean): void;
    GetNumberOfEncodedPoints(): number;
    GetNumberOfEncodedFaces(): number;
    EncodeToDracoBuffer(joinsVertices: boolean, buffer: object): number;
  };
  DracoInt8Array: new () => { GetValue(at: number): number };
  destroy(object: object): void;
}

export interface Encoded {
  bytes: Uint8Array;
  /** Draco's id for each. */
  attributes: Record<string, number>;
  /** In reordering, Draco joins and splits vertices, and drops triangles of no size. */
  vertices: number;
  triangles: number;
}

const [NORMAL_BITS, FRACTION_BITS, MOST_BITS] = [12, 16, 22];

function kindOf(name: string): Kind {
  if (name === 'POSITION' || name === 'NORMAL') return name;
  if (name.startsWith('COLOR_')) return 'COLOR';
  return name.startsWith('TEXCOORD_') ? 'TEX_COORD' : 'GENERIC';
}

/** Nothing for what is stored whole. */
function bitsFor(name: string, { array, accessor }: Column): number | undefined {
  if (accessor.componentType !== FLOAT || !/^(NORMAL$|TANGENT$|COLOR_|TEXCOORD_)/.test(name)) return undefined;
  if (!array.every(Number.isFinite)) return undefined;
  if (name === 'NORMAL') return NORMAL_BITS;
  // A texture that repeats needs the same precision within each repeat.
  const bits = FRACTION_BITS + Math.ceil(Math.log2(Math.max(largestSize(array), 1)));
  return bits <= MOST_BITS ? bits : undefined;
}

/** Nothing if Draco cannot encode it. */
export function encodeDraco(
  module: unknown,
  { triangles, attributes: columns }: Geometry,
  names: string[],
  reorders: boolean,
): Encoded | undefined {
  const draco = module as DracoModule;
  const [builder, mesh, output] = [new draco.MeshBuilder(), new draco.Mesh(), new draco.DracoInt8Array()];
  const encoder = new draco.ExpertEncoder(mesh);
  try {
    builder.AddFacesToMesh(mesh, triangles.length / 3, triangles);
    const attributes: Record<string, number> = {};
    for (const [name, column] of Object.entries(columns)) {
      if (!names.includes(name)) continue;
      const { array, width, accessor } = column;
      const adder = ADDERS[accessor.componentType as keyof typeof ADDERS];
      const id = builder[adder](mesh, draco[kindOf(name)], countOf(column), width, array);
      attributes[name] = id;
      if (accessor.normalized) builder.SetNormalizedFlagForAttribute(mesh, id, true);
      const bits = bitsFor(name, column);
      if (bits) encoder.SetAttributeQuantization(id, bits);
    }
    encoder.SetEncodingMethod(reorders ? draco.MESH_EDGEBREAKER_ENCODING : draco.MESH_SEQUENTIAL_ENCODING);
    encoder.SetTrackEncodedProperties(true);
    const length = encoder.EncodeToDracoBuffer(reorders, output);
    if (length <= 0) return undefined;
    const bytes = new Uint8Array(length).map((_, at) => output.GetValue(at));
    return {
      bytes,
      attributes,
      vertices: encoder.GetNumberOfEncodedPoints(),
      triangles: encoder.GetNumberOfEncodedFaces(),
    };
  } finally {
    for (const object of [encoder, output, mesh, builder]) draco.destroy(object);
  }
}
