// What every reader gives: the arrays of src/model/mesh.h, with the names and colours that only people need.

import { ALPHA_MODES, WRAPS } from '../../generated/model-facts.js';
import { checkTriangles } from '../limits.js';
import type { Stage } from '../stage.js';
import type { Image, Material, ModelCamera } from '../types.js';
import type { Source } from './gltf-source.js';

/** A material while it is read. */
export interface MaterialDraft extends Omit<Material, 'unknownColour'> {
  /** Names whatever its colour depends on that was not read. Empty if there is nothing. */
  unknown: string;
}

/** Two rows of three numbers, which give u and v from the file's u, v and 1. */
export type UvTransform = [number, number, number, number, number, number];

export interface Mesh {
  positions: Float64Array;
  normals: Int8Array;
  /** Linear. */
  colours: Uint8Array;
  uvs: Float32Array;
  indices: Uint32Array;
  parts: Uint32Array;
  materialOf: Uint32Array;
  materials: Material[];
  images: Image[];
  /** Six numbers for each segment of a line. */
  lines: Float64Array;
  lineParts: Uint32Array;
  /** 1 for Y, or 2 for Z. */
  upAxis: number;
  largestFloat: number;
  lastDecimal: number;
  camera?: ModelCamera;
  stage?: Stage;
  partNames: string[];
  warnings: string[];
  /** Of a glTF file, in the order of the triangles. */
  sources?: Source[];
}

export interface MeshSize {
  vertices: number;
  triangles: number;
  /** Of lines. */
  segments?: number;
  hasNormals?: boolean;
  hasColours?: boolean;
  uvSets?: number;
}

export const PLAIN_DRAFT: MaterialDraft = {
  look: 0,
  doubleSided: false,
  tiled: true,
  colour: [0.6, 0.6, 0.6, 1],
  glow: [0, 0, 0],
  alphaMode: ALPHA_MODES.indexOf('opaque'),
  alphaCutoff: 0.5,
  isUnlit: false,
  image: -1,
  wrapU: WRAPS.indexOf('repeat'),
  wrapV: WRAPS.indexOf('repeat'),
  unknown: '',
};

/** Leaves out what only a reader needs. */
export function finishMaterials(drafts: MaterialDraft[]): Material[] {
  const unknowns = new Map([['', 0]]);
  return drafts.map((draft) => {
    const { look, doubleSided, tiled, colour, glow, alphaMode, alphaCutoff, isUnlit, image, wrapU, wrapV } = draft;
    const unknownColour = numberOf(unknowns, draft.unknown);
    return {
      look,
      doubleSided,
      tiled,
      colour,
      glow,
      alphaMode,
      alphaCutoff,
      isUnlit,
      image,
      wrapU,
      wrapV,
      unknownColour,
      ...(draft.drawing && { drawing: draft.drawing }),
    };
  });
}

export function allocateMesh({
  vertices,
  triangles,
  segments = 0,
  hasNormals,
  hasColours,
  uvSets = 0,
}: MeshSize): Mesh {
  checkTriangles(triangles);
  return {
    positions: new Float64Array(3 * vertices),
    normals: new Int8Array(hasNormals ? 3 * vertices : 0),
    colours: new Uint8Array(hasColours ? 4 * vertices : 0).fill(255),
    uvs: new Float32Array(2 * uvSets * vertices),
    indices: new Uint32Array(3 * triangles),
    parts: new Uint32Array(triangles),
    materialOf: new Uint32Array(triangles),
    materials: [],
    images: [],
    lines: new Float64Array(6 * segments),
    lineParts: new Uint32Array(segments),
    upAxis: 1,
    largestFloat: 0,
    lastDecimal: 0,
    partNames: [],
    warnings: [],
  };
}

/** Stores a normal of any length. */
export function setNormal(normals: Int8Array, vertex: number, x: number, y: number, z: number): void {
  const scale = 127 / Math.sqrt(x * x + y * y + z * z);
  // Rounds without a call: the sum is positive, so cutting its fraction off is a floor.
  normals[3 * vertex] = Number.isFinite(scale) ? ((x * scale + 128.5) | 0) - 128 : 0;
  normals[3 * vertex + 1] = Number.isFinite(scale) ? ((y * scale + 128.5) | 0) - 128 : 0;
  normals[3 * vertex + 2] = Number.isFinite(scale) ? ((z * scale + 128.5) | 0) - 128 : 0;
}

export function setUv(uvs: Float32Array, at: number, u: number, v: number, transform?: UvTransform): void {
  uvs[at] = transform ? transform[0] * u + transform[1] * v + transform[2] : u;
  uvs[at + 1] = transform ? transform[3] * u + transform[4] * v + transform[5] : v;
}

export const toByte = (share: number): number => Math.round(255 * Math.min(Math.max(share, 0), 1));

export const linearOf = (srgb: number): number => (srgb <= 0.04045 ? srgb / 12.92 : ((srgb + 0.055) / 1.055) ** 2.4);

/** What stands for white among colours whose largest number is this. Some exporters write 0 to 255 for 0 to 1. */
export const whiteOf = (largest: number): number => (largest >= 2 ? 255 : 1);

export const srgbOf = (linear: number): number =>
  linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055;

/** Numbers keys in the order that they are first met. */
export function numberOf<Key>(numbers: Map<Key, number>, key: Key): number {
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  return numbers.get(key) as number;
}

export function largestSize(values: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i] as number);
    if (size > largest && size < Infinity) largest = size;
  }
  return largest;
}
