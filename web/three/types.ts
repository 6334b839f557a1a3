// What inspectScene takes and gives. `Thing` is three.js's Object3D, which these types do not import.

import type { Verdict } from '../api/diagnose.js';
import type { Unit } from '../api/units.js';
import type { ShadowVerdict } from '../generated/shadow-facts.js';
import type { ConflictGroup, Report, Watching } from '../model/types.js';

export interface SceneOptions extends Watching {
  /** What one unit of the scene is, such as 'cm'. Default 'm'. */
  unit?: Unit;
  /** The farthest that anything is seen from. Default: as far as the camera sees. */
  distance?: number;
  /** The render target that the scene is drawn to, if it is not bound now, such as a composer's `renderTarget1`. */
  target?: object | null;
  /** The address of the Depthscope page that `link` opens. */
  page?: string;
  /** Whether to print the summary. Default true. */
  log?: boolean;
}

export interface SceneGroup<Thing> extends ConflictGroup {
  /** The one in front first. It is not enumerable, so that the row can be stored as JSON. */
  objects: [Thing, Thing];
  /** The report's `code` mends it. */
  inCode: boolean;
}

/** Lines that lie on a surface. */
export interface SceneLines<Thing> {
  title: string;
  /** The lines, and the surface. Not enumerable. */
  objects: [Thing, Thing];
  verdict: Verdict;
  /** The report's `code` mends it. */
  inCode: boolean;
}

export interface SceneShadow<Thing> {
  light: Thing;
  name: string;
  /** These three are null for a shadow that is not modelled, which a warning names. */
  verdict: ShadowVerdict | null;
  /** Each is enough alone. */
  bias: number | null;
  normalBias: number | null;
  /** Opens this light on the page. */
  link?: string;
}

export interface SceneReport<Thing = object> extends Report {
  groups: SceneGroup<Thing>[];
  lines: SceneLines<Thing>[];
  /** One for each light that casts shadows. */
  shadows: SceneShadow<Thing>[];
  /** The lines to paste, which use the names `scene` and `camera`. Empty if there are none. */
  code: string;
  /** Opens the worst fault on the page. */
  link: string;
}
