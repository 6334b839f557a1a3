// Whether two instances of a primitive can share one mended copy. Equal edits differ by rounding, and equal cuts may be
// split into triangles differently, so what is left of each triangle is compared.

import { largestSize } from '../../read/mesh.js';
import type { Cut, Edits, Lift } from '../editor.js';
import type { Geometry } from './geometry.js';

// Of the primitive's largest coordinate, which sets how finely the file can place a point.
const CLOSE = 1e-6;
// Of the lift.
const CLOSE_LIFT = 1e-3;

/** The area of the pieces and its first moments, in the plane of the last two weights. */
function momentsOf(pieces: Float64Array): number[] {
  let [area, alongU, alongV] = [0, 0, 0];
  for (let at = 0; at < pieces.length; at += 9) {
    const weight = (offset: number): number => pieces[at + offset] as number;
    const [u, v] = [weight(1), weight(2)];
    const size = (weight(4) - u) * (weight(8) - v) - (weight(7) - u) * (weight(5) - v);
    area += size;
    alongU += (size * (u + weight(4) + weight(7))) / 3;
    alongV += (size * (v + weight(5) + weight(8))) / 3;
  }
  return [area, alongU, alongV];
}

function hasCornersOf(pieces: Float64Array, other: Float64Array, tolerance: number): boolean {
  const isNear = (a: number, b: number): boolean => Math.abs((pieces[a] as number) - (other[b] as number)) <= tolerance;
  for (let wanted = 0; wanted < other.length; wanted += 3) {
    let isFound = false;
    // The match is most often in the same place.
    for (let step = 0; step < pieces.length && !isFound; step += 3) {
      const at = (wanted + step) % pieces.length;
      isFound = isNear(at + 1, wanted + 1) && isNear(at + 2, wanted + 2);
    }
    if (!isFound) return false;
  }
  return true;
}

function sameLift(a: Lift, b: Lift): boolean {
  const tolerance = CLOSE_LIFT * largestSize(a.shifts);
  return a.shifts.every((shift, at) => Math.abs(shift - (b.shifts[at] as number)) <= tolerance);
}

/** Keeps one of each kind of edits to a geometry. */
export class DistinctEdits {
  private readonly byTriangles = new Map<number, Edits[]>();
  private readonly moments = new Map<Cut, number[]>();
  private size?: number;

  constructor(readonly geometry: Geometry) {}

  /** The first edits given that leave the same as these. */
  firstLike(edits: Edits): Edits {
    const mix = (hash: number, { triangle }: Cut | Lift): number => (Math.imul(hash, 31) + triangle + 1) | 0;
    const key = edits.lifts.reduce(mix, edits.cuts.reduce(mix, 0));
    const known = this.byTriangles.get(key) ?? [];
    this.byTriangles.set(key, known);
    const first = known.find((other) => this.areSame(edits, other));
    if (!first) known.push(edits);
    return first ?? edits;
  }

  private areSame(a: Edits, b: Edits): boolean {
    const pairUp = <Edit extends Cut | Lift>(ours: Edit[], theirs: Edit[], same: (a: Edit, b: Edit) => boolean) =>
      ours.length === theirs.length &&
      ours.every((edit, at) => edit.triangle === theirs[at]?.triangle && same(edit, theirs[at] as Edit));
    return pairUp(a.lifts, b.lifts, sameLift) && pairUp(a.cuts, b.cuts, (ours, theirs) => this.sameCut(ours, theirs));
  }

  private sameCut(a: Cut, b: Cut): boolean {
    if (a.pieces.length === 0 || b.pieces.length === 0) return a.pieces.length === b.pieces.length;
    const tolerance = this.toleranceIn(a.triangle);
    const [ours, theirs] = [this.momentsOf(a), this.momentsOf(b)];
    return (
      ours.every((moment, at) => Math.abs(moment - (theirs[at] as number)) <= 8 * tolerance) &&
      hasCornersOf(a.pieces, b.pieces, tolerance) &&
      hasCornersOf(b.pieces, a.pieces, tolerance)
    );
  }

  private momentsOf(cut: Cut): number[] {
    if (!this.moments.has(cut)) this.moments.set(cut, momentsOf(cut.pieces));
    return this.moments.get(cut) as number[];
  }

  /** As a weight. */
  private toleranceIn(triangle: number): number {
    const { triangles, attributes } = this.geometry;
    const { array } = attributes.POSITION;
    this.size ??= largestSize(array);
    const coordinate = (corner: number, axis: number): number =>
      array[3 * (triangles[3 * triangle + (corner % 3)] as number) + axis] as number;
    let longest = 0;
    for (let corner = 0; corner < 3; corner++)
      for (let axis = 0; axis < 3; axis++)
        longest = Math.max(longest, Math.abs(coordinate(corner, axis) - coordinate(corner + 1, axis)));
    return CLOSE * Math.max(this.size / longest, 1);
  }
}
