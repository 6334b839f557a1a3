// The values of each attribute at the vertices that a repair adds.

import { type Column, type Columns, FLOAT, picked, skinSets, unitOf, valueAt } from './geometry.js';
import { blend, type NewVertex } from './new-vertices.js';

export interface Added {
  /** Among the vertices that are written. */
  place: number;
  vertex: NewVertex;
}

const LABEL = /^(JOINTS|WEIGHTS)_|(_|BATCH|FEATURE|OBJECT|INSTANCE|MATERIAL)(IDS?|INDEX)(_|\d|$)/i;
// Rounding these to a quantised grid would open cracks, or bend a texture.
const PRECISE = /^(POSITION$|TEXCOORD_)/;

const isLabel = ({ accessor }: Column, name: string): boolean =>
  LABEL.test(name) || (name.startsWith('_') && accessor.componentType !== FLOAT && !accessor.normalized);

const blendOf = (column: Column, { parents, weights }: NewVertex): number[] =>
  Array.from({ length: column.width }, (_, lane) => blend(column, parents, weights, lane));

/** A tangent's fourth number is a sign, and is left out. So is a direction that cancels. */
function directionOf(column: Column, vertex: NewVertex): number[] {
  const direction = blendOf(column, vertex).slice(0, 3);
  const length = Math.hypot(...direction);
  return length > 1e-6 ? direction.map((value) => value / length) : [];
}

function canHold(column: Column, values: number[][]): boolean {
  const trial = { ...column, array: column.array.slice(0, 1) };
  const unit = unitOf(column);
  return values.every((element) =>
    element.every((value) => {
      trial.array[0] = Math.round(value * unit);
      return Math.fround(valueAt(trial, 0)) === Math.fround(value);
    }),
  );
}

function asFloats(column: Column): Column {
  const { normalized: _, ...accessor } = column.accessor;
  const array = new Float32Array(column.array.length).map((_, at) => valueAt(column, at));
  return { ...column, array, accessor: { ...accessor, componentType: FLOAT } };
}

/** Each vertex starts as a copy of the old one that `copied` names. */
export function carried(
  old: Column,
  name: string,
  isTarget: boolean,
  copied: ArrayLike<number>,
  added: Added[],
): Column {
  let column = picked(old, copied);
  if (isLabel(old, name)) return column;
  const values = added.map(({ vertex }) => {
    if (!isTarget && name === 'POSITION') return vertex.position;
    return !isTarget && (name === 'NORMAL' || name === 'TANGENT') ? directionOf(old, vertex) : blendOf(old, vertex);
  });
  if (old.accessor.componentType !== FLOAT && PRECISE.test(name) && !canHold(column, values)) column = asFloats(column);

  const { array, width, accessor } = column;
  const unit = unitOf(column);
  for (const [at, { place }] of added.entries()) {
    const element = values[at] as number[];
    array.set(
      accessor.componentType === FLOAT ? element : element.map((each) => Math.round(each * unit)),
      width * place,
    );
  }
  return column;
}

/** The joints that pull on a new vertex, each with its weight, the strongest first. */
function pullsOn({ parents, weights }: NewVertex, sets: [Column, Column][]): [number, number][] {
  const pulls = new Map<number, number>();
  for (const [index, parent] of parents.entries()) {
    for (const [joints, shares] of sets) {
      for (let at = 4 * parent; at < 4 * parent + 4; at++) {
        const [joint, pull] = [joints.array[at] as number, (weights[index] as number) * valueAt(shares, at)];
        if (pull > 0) pulls.set(joint, (pulls.get(joint) ?? 0) + pull);
      }
    }
  }
  return [...pulls].sort((a, b) => b[1] - a[1]).slice(0, 4 * sets.length);
}

/** Blends the weights joint by joint, since one joint may be in another lane at each corner. */
export function carrySkin(old: Columns, columns: Columns, added: Added[]): void {
  const [from, to] = [skinSets(old), skinSets(columns)];
  const first = to[0]?.[1];
  // Sets of different types could not be made to add up to exactly 1, so they stay as copied.
  if (!first || to.some((set, at) => set.some((column, i) => unlike(column, to[at - 1]?.[i])))) return;
  const unit = unitOf(first);
  for (const { place, vertex } of added) {
    const pulls = pullsOn(vertex, from);
    if (pulls.length === 0) continue;
    const total = pulls.reduce((sum, [, pull]) => sum + pull, 0);
    const shares = pulls.map(([, pull]) => (unit === 1 ? pull / total : Math.round((unit * pull) / total)));
    shares[0] = shares.slice(1).reduce((rest, share) => rest - share, unit);
    for (const [set, [joints, weights]] of to.entries()) {
      for (let lane = 0; lane < 4; lane++) {
        const share = shares[4 * set + lane] ?? 0;
        weights.array[4 * place + lane] = share;
        joints.array[4 * place + lane] = share > 0 ? (pulls[4 * set + lane]?.[0] as number) : 0;
      }
    }
  }
}

const unlike = (column: Column, other = column): boolean =>
  column.accessor.componentType !== other.accessor.componentType;
