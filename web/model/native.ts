// The bindings of model.wasm. See src/bindings/model.

import type { NativeSetup, SetupNative } from '../api/setup.js';
import type { ViewNative } from '../api/view.js';
import type { NativeView } from '../generated/facts.js';
import type { Mesh } from './read/mesh.js';
import type { StageFindings } from './stage.js';
import type { Cure, Flicker, Marks } from './types.js';

type NumberField = 'frontPart' | 'backPart' | 'area' | 'gap' | 'fightsFrom' | 'extent' | 'harmless' | 'move';
type FlagField = 'showsBackFace' | 'isCurable' | 'isCrossing';
type VectorField = 'point' | 'normal';

/** One array for each field of the conflicts. A flag is 1 or 0, and a vector takes three numbers. */
export type Columns = Record<NumberField | FlagField | VectorField, Float64Array>;

export type NativeMove = [part: number, length: number];

export interface NativeRow {
  conflicts: Uint32Array;
  area: number;
  /** Other pairs of parts that are copies of the worst one's. */
  copies: number;
  /** The two parts cover each other whole. */
  isDuplicate: boolean;
  /** Much of the front part lies on the back one, so it can move as a whole. */
  isDecal: boolean;
  isCuredByCamera: boolean;
  isMendable: boolean;
  view: Flicker;
  /** The worst conflict's front part, and then the parts that lie on it. Empty where no move will do. */
  moves: NativeMove[];
  movesWithCure: NativeMove[];
}

export interface Inspection extends Marks, StageFindings {
  columns: Columns;
  rows: NativeRow[];
  flicker: Flicker;
  pairs: number;
  isThinned: boolean;
  cure?: Omit<Cure, 'changes' | 'setup'> & { changes: number[]; setup: NativeSetup };
}

export interface NativeQuestion {
  setup: NativeSetup;
  view: NativeView | undefined;
  distance: number;
  metre: number;
  /** An index into SEEN_FROM. */
  seenFrom: number;
}

export interface ModelNative extends SetupNative, ViewNative {
  open(mesh: Mesh): void;
  inspect(question: NativeQuestion, onProgress: (share: number, isJudging: boolean) => void): Inspection;
  distanceFromOrigin(): number;
  float32Step(value: number): number;
}
