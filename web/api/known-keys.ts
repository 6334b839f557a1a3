// The keys that each function of the scope reads. The type checker holds this table to the functions' own types.

import type { Analysis, BakerResult } from './analyze.js';
import type { Bounds, BoundsInput } from './bounds.js';
import type { MatrixApi, MatrixSetup } from './camera/from-matrix.js';
import type { CameraApi } from './camera/read.js';
import type { Case } from './case.js';
import type { Diagnosis, Fix } from './diagnose.js';
import type { StepSolutions, StoredValue } from './inverse.js';
import type { QuestionApi } from './question.js';
import type { CoreScope } from './scope.js';
import type { Setup } from './setup.js';
import type { ShadowApi } from './shadow.js';
import type { ResultKeys, Shape } from './unknown-keys.js';
import type { View } from './view.js';

/** The public functions, before load.ts wraps each in the check of its keys. */
export type UncheckedScope = Omit<CoreScope, keyof QuestionApi> & MatrixApi & CameraApi & ShadowApi;

type Shapes<Given> = { [Index in keyof Given]-?: Shape<NonNullable<Given[Index]>> };

const leaves = <Key extends string>(...keys: Key[]): Record<Key, null> =>
  Object.fromEntries(keys.map((key) => [key, null])) as Record<Key, null>;
const flat = <Key extends string>(name: string, ...keys: Key[]) => ({ name, keys: leaves(...keys) });

export const SETUP_SHAPE: Shape<Setup> = flat(
  'setup',
  'near',
  'far',
  'format',
  'reversed',
  'clip',
  'mapping',
  'precomposed',
  'worldOffset',
);
export const VIEW_SHAPE: Shape<View> = flat(
  'view',
  'slant',
  'eyeHeight',
  'fov',
  'viewportHeight',
  'subPixelBits',
  'orthographicHeight',
);

const ONE_PASS: Shape<Omit<Case, 'multipass'>> = {
  name: 'the case',
  keys: {
    setup: SETUP_SHAPE,
    ...leaves('distance', 'gap', 'front', 'lineWidth', 'nearest', 'sceneUnit'),
    view: VIEW_SHAPE,
    polygonOffset: flat('polygonOffset', 'factor', 'units'),
  },
};
const CASE: Shape<Case> = { ...ONE_PASS, keys: { ...ONE_PASS.keys, multipass: null } };
const SCENE: (keyof BoundsInput)[] = ['nearest', 'farthest', 'bits'];

export const PARAMETERS: { [Name in keyof UncheckedScope]: Shapes<Parameters<UncheckedScope[Name]>> } = {
  analyze: [SETUP_SHAPE, null, VIEW_SHAPE],
  baker: [flat('the input', 'bits', 'near', 'far', 'distance')],
  bitsLost: [SETUP_SHAPE],
  bufferBytes: [flat('the input', 'width', 'height', 'format', 'stencil', 'samples')],
  diagnose: [CASE],
  distanceAt: [SETUP_SHAPE, null],
  errorDistance: [SETUP_SHAPE, null],
  fitBounds: [flat('the input', ...SCENE, 'clicks')],
  fromMatrix: [null, flat('the options', 'clip')],
  gapShares: [SETUP_SHAPE, null, VIEW_SHAPE],
  padBounds: [flat('the input', ...SCENE, 'margin')],
  partition: [SETUP_SHAPE, flat('the options', 'relativeStep')],
  passes: [CASE],
  readCamera: [null, flat('the options', 'clip', 'engine', 'unit')],
  readMatrix: [null, flat('the options', 'clip')],
  shadowBias: [
    flat(
      'the question',
      'engine',
      'revision',
      'light',
      'width',
      'fov',
      'distance',
      'near',
      'far',
      'mapSize',
      'angle',
      'filter',
      'radius',
      'bias',
      'normalBias',
      'backFaces',
    ),
  ],
  simulate: [flat('the experiment', 'near', 'far', 'count', 'spacing', 'seed', 'order', 'bins')],
  slantAllowance: [flat('the input', 'distance', 'angle', 'subPixelBits')],
  solveForGap: [ONE_PASS],
  solveForStep: [SETUP_SHAPE, flat('the goal', 'distance', 'step')],
  storedValue: [SETUP_SHAPE, null],
  ticks: [SETUP_SHAPE],
};

/** True marks a key that tells this result from anything that a caller would write. */
const result = <Result>(keys: Record<keyof Result, boolean>): ResultKeys => ({
  keys: Object.keys(keys),
  marks: Object.keys(keys).filter((key) => keys[key as keyof Result]),
});

export const OWN_RESULTS = [
  result<Analysis>({ depth: false, stored: true, step: false, safeGap: true }),
  result<BakerResult>({ value: false, resolution: false, approximation: true }),
  result<Bounds>({ near: false, far: false, valueAtNearest: true, valueAtFarthest: false }),
  result<Diagnosis>({
    verdict: true,
    cause: false,
    wrongShare: false,
    safeGap: false,
    showsThrough: false,
    smallerOffset: false,
    fixes: false,
  }),
  result<Fix>({
    id: true,
    changes: true,
    setup: false,
    gap: false,
    safeGap: false,
    question: false,
    passes: false,
    nearIsRisky: false,
    target: false,
    factor: false,
    units: false,
  }),
  result<MatrixSetup>({ near: false, far: false, reversed: false, clip: false, mapping: true, warnings: true }),
  result<StepSolutions>({ leastNear: true, farthestDistance: false, fewestBits: false }),
  result<StoredValue>({ depth: false, distance: false, stored: false, pattern: true, previous: false, next: false }),
];
