import { DepthscopeError } from '../../api/error.js';
import { printInteger } from '../../api/print.js';
import { LARGEST_LENGTH } from '../../generated/facts.js';
import type { Decoders } from '../decoders/decoders.js';
import { kindOf } from '../files.js';
import { plainName, quotedName } from '../names.js';
import type { Bounds, ModelFiles } from '../types.js';
import { unreadable } from './faults.js';
import { readGltf } from './gltf.js';
import type { Mesh } from './mesh.js';
import { readObj } from './obj.js';
import { readStl } from './stl.js';

/** For each vertex, 1 if all its coordinates are finite. */
function wholeVertices(positions: Float64Array): Uint8Array {
  const isWhole = new Uint8Array(positions.length / 3).fill(1);
  for (let at = 0; at < positions.length; at++) {
    if (!(Math.abs(positions[at] as number) <= LARGEST_LENGTH)) isWhole[Math.floor(at / 3)] = 0;
  }
  return isWhole;
}

function rangeOf(positions: Float64Array, isDrawn: Uint8Array, axis: number): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let vertex = 0; vertex < isDrawn.length; vertex++) {
    const value = positions[3 * vertex + axis] as number;
    if (value < low && isDrawn[vertex]) low = value;
    if (value > high && isDrawn[vertex]) high = value;
  }
  // Adding zero turns -0 into 0, as JSON would.
  return low <= high ? [low + 0, high + 0] : [0, 0];
}

/** Leaves out the triangles with a corner that is not finite, and warns of them. */
export function boundsOf(file: string, mesh: Mesh): Bounds {
  const { positions, indices } = mesh;
  const isWhole = wholeVertices(positions);
  const isDrawn = new Uint8Array(isWhole.length);
  let broken = 0;
  let brokenPart = '';
  for (let first = 0; first < indices.length; first += 3) {
    const a = indices[first] as number;
    const b = indices[first + 1] as number;
    const c = indices[first + 2] as number;
    if (isWhole[a] && isWhole[b] && isWhole[c]) isDrawn[a] = isDrawn[b] = isDrawn[c] = 1;
    else if (broken++ === 0) brokenPart = mesh.partNames[mesh.parts[first / 3] as number] as string;
  }
  if (broken > 0) {
    const count = broken === 1 ? '1 triangle has' : `${printInteger(broken)} triangles have`;
    mesh.warnings.push(
      `${count} a position that is NaN or infinite, first in ${quotedName(brokenPart)}, and went unchecked.`,
    );
  }
  if (indices.length === 0) mesh.warnings.push(`${plainName(file)} draws no triangles.`);
  const ranges = [0, 1, 2].map((axis) => rangeOf(positions, isDrawn, axis));
  return { min: ranges.map(([low]) => low), max: ranges.map(([, high]) => high) };
}

async function readByKind(files: ModelFiles, file: string, decoders: Decoders): Promise<Mesh> {
  const bytes = files[file] as Uint8Array;
  if (bytes.length === 0) throw unreadable(file, 'it is empty');
  if (kindOf(file) === 'gltf') return readGltf(files, file, bytes, decoders);
  const mesh = kindOf(file) === 'obj' ? await readObj(files, file, bytes, decoders) : readStl(file, bytes);
  // Almost any bytes pass for these formats, and a pipeline must not take rubbish for a clean model.
  if (mesh.indices.length === 0) throw unreadable(file, 'it holds no faces');
  return mesh;
}

export async function readModel(
  files: ModelFiles,
  file: string,
  decoders: Decoders,
): Promise<{ mesh: Mesh; bounds: Bounds }> {
  try {
    const mesh = await readByKind(files, file, decoders);
    return { mesh, bounds: boundsOf(file, mesh) };
  } catch (error) {
    if (error instanceof DepthscopeError) throw error;
    // JSON can have any shape, and only what a reader is likely to meet has a message of its own.
    throw unreadable(file, `it is corrupt (${plainName(String((error as Error)?.message))})`);
  }
}
