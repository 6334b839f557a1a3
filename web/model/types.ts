// What an inspection takes and gives. Every length is in the model's own unit, and in its world coordinates.
import type { FixId } from '../api/diagnose.js';
import type { FullSetup, Setup } from '../api/setup.js';
import type { Unit } from '../api/units.js';
import type { View } from '../api/view.js';
import type { Drawing, StageFindings } from './stage.js';

/** Bytes by file name. One of the files is the model; the others are its buffers, materials or textures. */
export type ModelFiles = Record<string, Uint8Array>;

export interface ModelOptions {
  /** Default: near 0.1, far 1000 and 24 bits. */
  setup?: Setup;
  /** Its field of view and height are those of the views that are judged. Default: 60 degrees and 1080 rows. */
  view?: View;
  /** The farthest that the model is seen from. The default suits its size: see docs/models.md. */
  distance?: number;
  /** What one of the model's units is, such as 'cm'. Default 'm'. */
  unit?: Unit;
  /** The engine subtracts the camera's position in double, so the model's distance from the origin costs nothing. */
  cameraRelative?: boolean;
  /** Default 'anywhere': from outside, and from wherever a person can stand inside. */
  seenFrom?: 'outside' | 'anywhere';
}

/** 'unseen' flickers in too few pixels to notice, or in none. */
export type Harmless = false | 'buried' | 'alike' | 'unseen';

/** The view in which the most pixels flicker. */
export interface Flicker {
  /** Rough: within about three times of what a GPU draws. */
  pixels: number;
  /** Of the eye. */
  position: number[];
  target: number[];
  /** The eye is where a person can stand, within the model's bounds. */
  indoors: boolean;
}

export interface Conflict {
  /** Node, object or group names, the one in front first. Equal within one part. */
  parts: [string, string];
  /** Of the overlap, counted once. */
  area: number;
  /** Along the normal; 0 in one plane. */
  gap: number;
  /** The distance from which the gap is under the safe gap; 0 in one plane. */
  fightsFrom: number;
  /** On the overlap, where it can be seen if it can anywhere. */
  point: number[];
  harmless: Harmless;
  /** At `point`, of length 1, towards the side that it is seen from. */
  normal: number[];
  /** About how wide the overlap is around `point`. */
  extent: number;
  /** How far the front part must move along `normal` to be safe from any side. Null if it is harmless, or the move would show. */
  move: number | null;
  /** The surfaces are not parallel, and cross. Area and gap are then those of the pixels that flicker. */
  crossing: boolean;
  /** @deprecated Always false: a conflict with hardly a wrong pixel is harmless, as 'unseen'. */
  marginal: boolean;
  /** Whether any camera and depth buffer can tell the two surfaces apart at the report's distance. */
  curable: boolean;
}

/** The conflicts between the same two parts, or between copies of them: one row for a person to read. */
export interface ConflictGroup extends Flicker {
  /** Indices into the report's conflicts, the worst first. It speaks for the row. */
  conflicts: number[];
  area: number;
  harmless: Harmless;
  /** The report's cure ends it. */
  curedByCamera: boolean;
  /** It is harmful, and the kind of fault that `repairModel` takes on. */
  mendable: boolean;
  /** As of its worst conflict. */
  crossing: boolean;
  /** Such as "Poster and Wall". */
  title: string;
  /** What to do, or why nothing need be done. */
  advice: string;
}

/** The easiest change of camera among those that cure the most. */
export interface Cure {
  changes: FixId[];
  setup: FullSetup;
  /** How many harmful conflicts it cures. */
  conflicts: number;
  /** How many still flicker with it, in the worst view. */
  pixels: number;
  /** The model passes with it. */
  curesAll: boolean;
  /** The gap that is safe with it from any side, at the report's distance. */
  safeGap: number;
}

export interface Bounds {
  min: number[];
  max: number[];
}

export interface Report {
  /** As drawn: each instance counts. */
  triangles: number;
  bounds: Bounds;
  /** As judged: worldOffset is at least the model's own distance from the origin. */
  setup: FullSetup;
  distance: number;
  /** A conflict is harmful exactly if this has 50 pixels or more. */
  flicker: Flicker;
  /** The pairs of triangles that the conflicts consist of. */
  pairs: number;
  /** Worst first, the harmless last. */
  conflicts: Conflict[];
  /** In the same order. */
  groups: ConflictGroup[];
  cure: Cure | null;
  /** What was found, what one change of camera would cure, and what no camera can. */
  summary: string[];
  warnings: string[];
}

export interface Image {
  width: number;
  height: number;
  /** Four bytes each, sRGB and alpha, in rows from v = 0. */
  texels: Uint8Array;
}

export interface Material {
  /** Equal for materials that shade the same. */
  look: number;
  doubleSided: boolean;
  /** All its textures repeat. */
  tiled: boolean;
  /** Linear red, green, blue and alpha. */
  colour: number[];
  /** Linear red, green and blue, added to the colour. */
  glow: number[];
  /** 0 for opaque, 1 for a mask and 2 for blending. */
  alphaMode: number;
  alphaCutoff: number;
  isUnlit: boolean;
  /** The base colour's index among the images, or -1. */
  image: number;
  /** 0 to repeat, 1 to clamp and 2 to mirror. */
  wrapU: number;
  wrapV: number;
  /** Above zero if the colour also depends on something that was not read. Equal where it depends on the same. */
  unknownColour: number;
  /** Only in a running scene. */
  drawing?: Drawing;
}

/** The first camera in a file's scene. */
export interface ModelCamera {
  name: string;
  near: number;
  /** May be Infinity. */
  far: number;
  mapping: 'perspective' | 'orthographic';
}

/** The model as a viewer draws it: one entry for each triangle, whose front is counter-clockwise. */
export interface Geometry {
  origin: number[];
  /** Nine numbers each, relative to `origin`. */
  positions: Float32Array;
  /** An index into `partNames`. */
  parts: Uint32Array;
  /** Four bytes each: the sRGB base colour, with vertex colours but without textures, and alpha. */
  colours: Uint8Array;
  /** 1 or 0. */
  doubleSided: Uint8Array;
  /** Six numbers each: where its corners are in its material's image. */
  uvs: Float32Array;
  /** Nine signed bytes each: its corners' normals, of length 127. Its own normal where the file has none. */
  normals: Int8Array;
  /** Twelve bytes each: its corners' linear colour and alpha, which multiply the material's. Empty if the model has none. */
  vertexColours: Uint8Array;
  /** An index into `materials`. */
  materialOf: Uint32Array;
  materials: Material[];
  /** Base-colour textures, of at most 2,048 texels a side. */
  images: Image[];
  /** 1 for Y, or 2 for Z. */
  upAxis: number;
  camera?: ModelCamera;
  partNames: string[];
}

/** Lists in one array: that of conflict `i` runs from `values[starts[i]]` to just before `values[starts[i + 1]]`. */
export interface PerConflict<Values> {
  starts: Uint32Array;
  values: Values;
}

/** Where the conflicts are in a Geometry. */
export interface Marks {
  /** The triangles that should win. */
  front: PerConflict<Uint32Array>;
  back: PerConflict<Uint32Array>;
}

export interface Findings {
  report: Report;
  marks: Marks;
  /** Only for a running scene. */
  stage?: StageFindings;
}

export interface Progress {
  /** Only a repair has the last two. */
  stage: 'reading' | 'searching' | 'judging' | 'mending' | 'verifying';
  /** Of the whole job, from 0 to 1. */
  share: number;
}

export interface Watching {
  /** Cancels: the promise rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

/** A model that has been read, and is kept so that it can be judged under any setup. */
export interface OpenModel {
  /** The model's own file among those given. */
  name: string;
  geometry: Geometry;
  camera?: ModelCamera;
  /** Cancelling leaves the model open. A newer call cancels an older one, which rejects with an AbortError. */
  judge(options?: ModelOptions, watching?: Watching): Promise<Findings>;
  /** Ends the worker and frees its memory. */
  close(): void;
}
