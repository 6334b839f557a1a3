// The vertices that cuts and lifts add to a primitive. Each is made once, so that the triangles around it stay joined.

import { type Column, countOf, valueAt } from './geometry.js';

export interface NewVertex {
  /** The old vertices that it is made from, in rising order, and how much of each. */
  parents: number[];
  weights: number[];
  /** Rounded as the file will have it. */
  position: number[];
}

// A smaller weight is the rounding of a point on an edge.
const LEAST_WEIGHT = 1e-9;
const WHOLE = [1];

export const heaviestOf = ({ parents, weights }: NewVertex): number =>
  parents[weights.indexOf(Math.max(...weights))] as number;

/** Numbers them on from the old vertices. */
export class NewVertices {
  readonly list: NewVertex[] = [];
  readonly oldCount: number;
  private readonly lastByHash = new Map<number, number>();
  private readonly earlier: number[] = [];
  private readonly point = new Float32Array(3);
  private readonly bits = new Int32Array(this.point.buffer);

  constructor(private readonly positions: Column) {
    this.oldCount = countOf(positions);
  }

  /** The point with the three weights at `at`, in the triangle of these vertices. */
  within(corners: number[], pieces: Float64Array, at: number): number {
    for (let corner = 0; corner < 3; corner++) if (pieces[at + corner] === 1) return corners[corner] as number;
    const used = [0, 1, 2]
      .filter((corner) => (pieces[at + corner] as number) > LEAST_WEIGHT)
      .sort((a, b) => (corners[a] as number) - (corners[b] as number));
    const total = used.reduce((sum, corner) => sum + (pieces[at + corner] as number), 0);
    const parents = used.map((corner) => corners[corner] as number);
    const weights = used.map((corner) => (pieces[at + corner] as number) / total);
    for (let axis = 0; axis < 3; axis++) this.point[axis] = blend(this.positions, parents, weights, axis);
    return this.numberFor(parents, weights);
  }

  /** A vertex, moved by the three numbers at `at`. */
  shifted(vertex: number, shifts: Float64Array, at: number): number {
    for (let axis = 0; axis < 3; axis++)
      this.point[axis] = valueAt(this.positions, 3 * vertex + axis) + (shifts[at + axis] as number);
    return this.numberFor([vertex], WHOLE);
  }

  private isAtOld(vertex: number): boolean {
    for (let axis = 0; axis < 3; axis++)
      if (this.point[axis] !== Math.fround(valueAt(this.positions, 3 * vertex + axis))) return false;
    return true;
  }

  private numberFor(parents: number[], weights: number[]): number {
    const { point, bits, list } = this;
    for (const parent of parents) if (this.isAtOld(parent)) return parent;

    let hash = parents[0] as number;
    for (let axis = 0; axis < 3; axis++) hash = Math.imul(hash ^ (hash >>> 15) ^ (bits[axis] as number), 0x9e3779b1);
    hash >>>= 2;
    const last = this.lastByHash.get(hash) ?? -1;
    for (let at = last; at >= 0; at = this.earlier[at] as number) {
      const known = list[at] as NewVertex;
      if (areEqual(known.position, point) && areEqual(known.parents, parents)) return this.oldCount + at;
    }
    this.lastByHash.set(hash, list.length);
    this.earlier.push(last);
    const position = [point[0] as number, point[1] as number, point[2] as number];
    return this.oldCount + list.push({ parents, weights, position }) - 1;
  }
}

const areEqual = (a: number[], b: ArrayLike<number>): boolean =>
  a.length === b.length && a.every((value, at) => value === b[at]);

/** One number of a weighted mean of vertices. It is exact where they agree. */
export function blend(column: Column, parents: number[], weights: number[], lane: number): number {
  const first = valueAt(column, column.width * (parents[0] as number) + lane);
  let sum = first;
  for (let i = 1; i < parents.length; i++)
    sum += (weights[i] as number) * (valueAt(column, column.width * (parents[i] as number) + lane) - first);
  return sum;
}
