// The bindings of repair.wasm, which has those of model.wasm too. See src/bindings/repair.

import earcut from 'earcut';
import { choiceAt } from '../../api/check.js';
import {
  PART_BUILDS,
  REPAIR_METHODS,
  REPAIR_OUTCOMES,
  type RepairMethod,
  type RepairOutcome,
} from '../../generated/model-facts.js';
import type { ModelNative } from '../native.js';
import type { Report } from '../types.js';
import type { Edits, PartTraits } from './editor.js';

export interface RowPlan<Outcome = RepairOutcome> {
  outcome: Outcome;
  winner: number;
  loser: number;
  /** Of parts. */
  pairs: number;
  area: number;
  lift: number;
  /** Each of the two parts wins somewhere. */
  isMixed: boolean;
}

export interface Plan extends Edits {
  /** One for each of the report's groups. */
  rows: RowPlan[];
}

/** Nine values for each entry. Those of the i-th triangle start at entry `starts[i]`. */
interface Packed {
  triangles: Uint32Array;
  starts: Uint32Array;
  values: Float64Array;
}

interface Standing {
  pixels: number;
  pixelsWithCure: number;
  harmfulRows: number;
}

export interface RepairNative extends ModelNative {
  /** For the last inspection. */
  plan(
    wishes: { method: number; swap: number[]; bodies: number[]; builds: number[] },
    triangulate: (places: Float64Array, holes: Uint32Array) => number[],
  ): { rows: RowPlan<number>[]; cuts: Packed; lifts: Packed };
  isBetter(after: Standing, before: Standing): boolean;
}

const unpacked = <Edit>(
  { triangles, starts, values }: Packed,
  editOf: (triangle: number, values: Float64Array) => Edit,
): Edit[] =>
  Array.from(triangles, (triangle, at) =>
    editOf(triangle, values.subarray(9 * (starts[at] as number), 9 * (starts[at + 1] as number))),
  );

export function planOf(native: RepairNative, method: RepairMethod, swap: number[], parts: PartTraits[]): Plan {
  const { rows, cuts, lifts } = native.plan(
    {
      method: REPAIR_METHODS.indexOf(method),
      swap,
      bodies: parts.map(({ body }) => body),
      builds: parts.map(({ build }) => PART_BUILDS.indexOf(build)),
    },
    (places, holes) => earcut(places, holes),
  );
  return {
    rows: rows.map((row) => ({ ...row, outcome: choiceAt(REPAIR_OUTCOMES, row.outcome) })),
    cuts: unpacked(cuts, (triangle, pieces) => ({ triangle, pieces })),
    lifts: unpacked(lifts, (triangle, shifts) => ({ triangle, shifts })),
  };
}

export const standingOf = ({ flicker, cure, groups }: Report): Standing => ({
  pixels: flicker.pixels,
  pixelsWithCure: (cure ?? flicker).pixels,
  harmfulRows: groups.filter(({ harmless }) => !harmless).length,
});
