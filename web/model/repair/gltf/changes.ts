// Takes edits from the Mesh, which is in the world, back to the primitives that it was read from.

import type { Source } from '../../read/gltf-source.js';
import { determinant, type Matrix, multiply, normalMatrix } from '../../read/transform.js';
import type { Cut, Edits, Lift } from '../editor.js';
import { type Geometry, skinSets, valueAt } from './geometry.js';

export function editsBySource(sources: Source[], edits: Edits): Map<Source, Edits> {
  const grouped = new Map<Source, Edits>();
  const walker = (): ((triangle: number) => Edits) => {
    let at = 0;
    return (triangle) => {
      while ((sources[at + 1]?.firstTriangle ?? Infinity) <= triangle) at++;
      const source = sources[at] as Source;
      if (!grouped.has(source)) grouped.set(source, { cuts: [], lifts: [] });
      return grouped.get(source) as Edits;
    };
  };
  const [ofCut, ofLift] = [walker(), walker()];
  for (const cut of edits.cuts) ofCut(cut.triangle).cuts.push(cut);
  for (const lift of edits.lifts) ofLift(lift.triangle).lifts.push(lift);
  return grouped;
}

const MIRRORED = [0, 2, 1];

/** Swaps the last two corners of the old triangle, and of each piece, so that they still turn the same way. */
const unmirrored = (pieces: Float64Array): Float64Array =>
  pieces.map((_, at) => {
    const [corner, weight] = [MIRRORED[Math.floor(at / 3) % 3] as number, MIRRORED[at % 3] as number];
    return pieces[at - (at % 9) + 3 * corner + weight] as number;
  });

/** Its columns, dotted with a direction in the world, give that direction before the transform. */
function undoing(transform: Matrix): Matrix {
  const volume = Math.abs(determinant(transform));
  // Nothing can be lifted out of the plane that a transform flattens it into.
  return normalMatrix(transform).map((value) => (volume > 0 ? value / volume : 0)) as Matrix;
}

function undoingByVertex({ transform, joints }: Source, { attributes }: Geometry): (vertex: number) => Matrix {
  const rigid = undoing(transform);
  if (!joints) return () => rigid;
  const sets = skinSets(attributes);
  const known = new Map<number, Matrix>();
  const ofSkin = (vertex: number): Matrix => {
    const sum = new Float64Array(16);
    let total = 0;
    for (const [indices, weights] of sets) {
      for (let at = 4 * vertex; at < 4 * vertex + 4; at++) {
        const weight = valueAt(weights, at);
        const joint = joints[indices.array[at] as number];
        if (!joint || weight === 0) continue;
        for (let i = 0; i < 16; i++) sum[i] = (sum[i] as number) + weight * (joint[i] as number);
        total += weight;
      }
    }
    const mean = sum.map((value) => value / total);
    return total === 0 ? rigid : undoing(multiply(transform, mean));
  };
  return (vertex) => {
    if (!known.has(vertex)) known.set(vertex, ofSkin(vertex));
    return known.get(vertex) as Matrix;
  };
}

/** The same edits, by the primitive's own triangles and corners, and in its own space. */
export function localEdits(source: Source, geometry: Geometry, { cuts, lifts }: Edits): Edits {
  const { firstTriangle, isMirrored } = source;
  const localCut = ({ triangle, pieces }: Cut): Cut => ({
    triangle: triangle - firstTriangle,
    pieces: isMirrored ? unmirrored(pieces) : pieces,
  });

  const undoingAt = undoingByVertex(source, geometry);
  const allShifts = new Float64Array(9 * lifts.length);
  const localLift = (lift: Lift, index: number): Lift => {
    const triangle = lift.triangle - firstTriangle;
    const shifts = allShifts.subarray(9 * index, 9 * index + 9);
    for (let corner = 0; corner < 3; corner++) {
      const m = undoingAt(geometry.triangles[3 * triangle + corner] as number);
      const from = 3 * (isMirrored ? (MIRRORED[corner] as number) : corner);
      const x = lift.shifts[from] as number;
      const y = lift.shifts[from + 1] as number;
      const z = lift.shifts[from + 2] as number;
      shifts[3 * corner] = m[0] * x + m[1] * y + m[2] * z;
      shifts[3 * corner + 1] = m[4] * x + m[5] * y + m[6] * z;
      shifts[3 * corner + 2] = m[8] * x + m[9] * y + m[10] * z;
    }
    return { triangle, shifts };
  };
  return { cuts: cuts.map(localCut), lifts: lifts.map(localLift) };
}
