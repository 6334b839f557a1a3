// Turns what the search found into a report: conflicts with names, rows for a person to read, and sentences.

import { choiceAt } from '../api/check.js';
import { fromNativeSetup } from '../api/setup.js';
import { FIX_IDS } from '../generated/facts.js';
import { HARMLESS_KINDS } from '../generated/model-facts.js';
import type { Inspection } from './native.js';
import type { Question } from './question.js';
import { adviceOf, type Context, linesWarning, type Row, summaryOf, titleOf } from './sentences.js';
import type { Bounds, Conflict, ConflictGroup, Report } from './types.js';

/** What is kept of a model once its triangles are in WebAssembly. */
export interface ModelFacts {
  triangles: number;
  bounds: Bounds;
  partNames: string[];
  warnings: string[];
  /** It is a running scene, whose lines get verdicts of their own. */
  isRunning: boolean;
}

const THINNED =
  'So many surfaces lie on each other that not every pair of them is listed. Delete the copies, and check again.';

// Adding zero turns -0 into 0, as JSON would.
const vectorAt = (values: Float64Array, index: number): number[] => [
  (values[3 * index] as number) + 0,
  (values[3 * index + 1] as number) + 0,
  (values[3 * index + 2] as number) + 0,
];

function conflictsOf({ columns }: Inspection, names: string[]): Conflict[] {
  return Array.from(columns.gap, (gap, index): Conflict => {
    const at = (column: Float64Array): number => column[index] as number;
    const harmless = choiceAt(HARMLESS_KINDS, at(columns.harmless));
    return {
      parts: [names[at(columns.frontPart)] as string, names[at(columns.backPart)] as string],
      area: at(columns.area),
      gap,
      fightsFrom: at(columns.fightsFrom),
      point: vectorAt(columns.point, index),
      harmless: harmless !== 'no' && harmless,
      normal: vectorAt(columns.normal, index),
      extent: at(columns.extent),
      move: at(columns.move) || null,
      crossing: at(columns.isCrossing) === 1,
      marginal: false,
      curable: at(columns.isCurable) === 1,
    };
  });
}

function groupsOf(conflicts: Conflict[], { columns, rows }: Inspection, context: Context): ConflictGroup[] {
  return rows.map((found) => {
    const first = found.conflicts[0] as number;
    const row: Row = {
      ...found,
      worst: conflicts[first] as Conflict,
      isWithinPart: columns.frontPart[first] === columns.backPart[first],
      showsBackFace: columns.showsBackFace[first] === 1,
    };
    return {
      conflicts: [...found.conflicts],
      area: found.area,
      harmless: row.worst.harmless,
      ...found.view,
      curedByCamera: found.isCuredByCamera,
      mendable: found.isMendable,
      crossing: row.worst.crossing,
      title: titleOf(row),
      advice: adviceOf(row, context),
    };
  });
}

export function reportOf(model: ModelFacts, question: Question, inspection: Inspection): Report {
  const { distance, unit } = question;
  const { flicker, pairs, lines, isThinned } = inspection;
  const cure = inspection.cure
    ? {
        ...inspection.cure,
        changes: inspection.cure.changes.map((index) => choiceAt(FIX_IDS, index)),
        setup: fromNativeSetup(inspection.cure.setup),
      }
    : null;
  const context = { cure, unit, partNames: model.partNames };
  const conflicts = conflictsOf(inspection, model.partNames);
  const groups = groupsOf(conflicts, inspection, context);
  return {
    triangles: model.triangles,
    bounds: model.bounds,
    setup: fromNativeSetup(question.setup),
    distance,
    flicker,
    pairs,
    conflicts,
    groups,
    cure,
    summary: summaryOf(
      groups.filter(({ harmless }) => !harmless),
      distance,
      context,
    ),
    warnings: [
      ...model.warnings,
      ...question.warnings,
      ...(model.isRunning ? [] : lines.map(({ parts }) => linesWarning(parts, context))),
      ...(isThinned ? [THINNED] : []),
    ],
  };
}
