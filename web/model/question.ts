// Checks the options of an inspection, and fills in those that the model itself decides.

import { checkBoolean, checkChoice, checkNumber, checkObject } from '../api/check.js';
import { OWN_RESULTS, SETUP_SHAPE, VIEW_SHAPE } from '../api/known-keys.js';
import { printLength } from '../api/print.js';
import { checkDistance, type NativeSetup, toNativeSetup } from '../api/setup.js';
import { convertLength, UNITS, type Unit } from '../api/units.js';
import { findUnknownKeys, type Shape } from '../api/unknown-keys.js';
import { toNativeView } from '../api/view.js';
import { DEFAULT_SETUP, LARGEST_LENGTH, MAPPINGS } from '../generated/facts.js';
import { SEEN_FROM } from '../generated/model-facts.js';
import { quotedName } from './names.js';
import type { ModelNative, NativeQuestion } from './native.js';
import type { Bounds, ModelCamera, ModelOptions } from './types.js';

export interface Question extends NativeQuestion {
  unit: Unit;
  warnings: string[];
}

const OPTIONS_SHAPE: Shape<ModelOptions> = {
  name: 'the options',
  keys: { setup: SETUP_SHAPE, view: VIEW_SHAPE, distance: null, unit: null, cameraRelative: null, seenFrom: null },
};

// From 50 times its size, a model is about 20 pixels across.
const FARTHEST_IN_SIZES = 50;
// A building is seen from across the street, and a landscape from where all of it fits in the view.
const USUAL_METRES = 100;
const WHOLE_VIEW_IN_SIZES = 2;
// Half a millimetre, which float32 passes at about 4 km from the origin.
const COARSE_METRES = 4e-4;

function usualDistance({ min, max }: Bounds, { near, far }: NativeSetup, unit: Unit): number {
  const size = Math.hypot(...max.map((high, axis) => high - (min[axis] as number)));
  const usual = Math.max(convertLength(USUAL_METRES, 'm', unit), WHOLE_VIEW_IN_SIZES * size);
  const rounded = Number(Math.min(usual, FARTHEST_IN_SIZES * size).toPrecision(2));
  return Math.min(Math.max(rounded, 2 * near), far, LARGEST_LENGTH);
}

/** Nothing if the two read the same. */
function cameraWarning(camera: ModelCamera, setup: NativeSetup, unit: Unit): string[] {
  const [own, used] = [camera, { ...setup, mapping: MAPPINGS[setup.mapping] }].map(({ near, far, mapping }) => {
    const [from, to] = [near, far].map((plane) => printLength(plane, 3, 'nearest', unit));
    return `near ${from} and far ${to}${mapping === 'orthographic' ? ', orthographic' : ''}`;
  });
  return own === used ? [] : [`The file’s camera ${quotedName(camera.name)} has ${own}. This check uses ${used}.`];
}

export function readQuestion(
  native: ModelNative,
  options: ModelOptions,
  bounds: Bounds,
  camera?: ModelCamera,
): Question {
  const { setup: given, view, distance: wanted, unit = 'm', cameraRelative = false } = checkObject('options', options);
  checkChoice('unit', unit, UNITS);
  const setup = toNativeSetup(native, given ?? { near: DEFAULT_SETUP.near, far: DEFAULT_SETUP.far });
  const warnings = findUnknownKeys([options], [OPTIONS_SHAPE], OWN_RESULTS).map(({ message }) => message);
  if (camera) warnings.push(...cameraWarning(camera, setup, unit));

  let distance = wanted == null ? usualDistance(bounds, setup, unit) : checkNumber('distance', wanted);
  if (distance > setup.far) {
    warnings.push(
      `The distance is beyond the far plane, so the model is checked out to ${printLength(setup.far, 3, 'nearest', unit)}.`,
    );
    distance = setup.far;
  }
  checkDistance(setup, distance);

  const offset = native.distanceFromOrigin();
  if (!checkBoolean('cameraRelative', cameraRelative)) {
    setup.worldOffset = Math.max(setup.worldOffset, offset);
    const step = native.float32Step(offset);
    if (convertLength(step, unit, 'm') > COARSE_METRES) {
      const [away, coarse] = [offset, step].map((length) => printLength(length, 3, 'nearest', unit));
      warnings.push(
        `The model is ${away} from the origin, where float32 coordinates come in steps of ${coarse}. ` +
          'Move it to the origin, or draw it relative to the camera.',
      );
    }
  }
  return {
    setup,
    view: view == null ? undefined : toNativeView(native, view),
    distance,
    metre: convertLength(1, 'm', unit),
    seenFrom: checkChoice('seenFrom', options.seenFrom ?? 'anywhere', SEEN_FROM),
    unit,
    warnings,
  };
}
