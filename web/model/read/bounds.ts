import { printInteger } from '../../api/print.js';
import { LARGEST_LENGTH } from '../../generated/facts.js';
import { plainName, quotedName } from '../names.js';
import type { Bounds } from '../types.js';
import type { Mesh } from './mesh.js';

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
