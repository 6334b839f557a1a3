// What a repair takes and gives. Every length is in the model's own unit.

import type { RepairMethod, RepairOutcome } from '../../generated/model-facts.js';
import type { ModelFiles, ModelOptions, Report } from '../types.js';

export interface RepairOptions extends ModelOptions {
  /** Default 'auto': cut where that is safe, and lift the rest. 'lift' keeps solids closed. */
  method?: RepairMethod;
  /** Indices of `before.groups` whose other layer should win. */
  swap?: number[];
}

/** What was done about one row of the report. */
export interface Change {
  /** An index into `before.groups`. Null for a fault that showed only after the others were mended. */
  group: number | null;
  method: 'cut' | 'lift';
  /** The part that stays in view, and the one that it covers. Equal within one part. */
  winner: string;
  loser: string;
  /** Of the overlaps that were mended. */
  area: number;
  /** How far the winner moved. Zero for a cut. */
  lift: number;
  /** It was not among the places that flickered: its row was harmless, or `group` is null. */
  precaution: boolean;
  /** What was done, for a person to read. */
  text: string;
}

/** A row that still flickers. */
export interface Unmended {
  /** An index into `after.groups`. */
  group: number;
  reason: Exclude<RepairOutcome, 'cut' | 'lift'>;
  /** Why it was left, and what to do. */
  text: string;
}

export interface Repair {
  /** All the files that were given, with the model under its own name. With no changes, their bytes are the same. */
  files: ModelFiles;
  /** In the order of `before.groups`. */
  changes: Change[];
  left: Unmended[];
  before: Report;
  /** Of `files`, read again. */
  after: Report;
  /** The outcome in one sentence, and then what is still to do. */
  summary: string[];
}
