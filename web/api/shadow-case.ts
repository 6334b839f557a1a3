// Checks the question about a shadow, and fills in the engine's defaults.

import { ENGINE_IDS, type EngineId, type Family, findEngine } from '../engines/engines.js';
import { LARGEST_LENGTH } from '../generated/facts.js';
import {
  LARGEST_SHADOW_MAP,
  LIGHTS,
  type Light,
  type NativeShadowCase,
  SHADOW_ENGINES,
  SHADOW_FILTERS,
  type ShadowEngine,
  type ShadowFilter,
  STEEPEST_LIGHT,
} from '../generated/shadow-facts.js';
import { checkBoolean, checkChoice, checkInteger, checkNumber, checkObject, choiceAt, invalid } from './check.js';
import { DepthscopeError } from './error.js';
import { checkDistance, type SetupNative, toNativeSetup } from './setup.js';

/** A light that casts shadows. What is left out is the engine's default. Lengths are in the scene's unit. */
export interface ShadowQuestion {
  /** Default 'three'. A graphics API, such as 'webgl', stands for polygon offset. */
  engine?: EngineId;
  /** Of three.js, such as 160. Its filter changed in 182. Default: the latest. */
  revision?: number;
  /** Default 'directional'. */
  light?: Light;
  /** Directional: what one map or cascade covers, from left to right. */
  width?: number;
  /** Spot: the whole cone, in degrees. */
  fov?: number;
  /** From the light to the surface, along its axis. A directional light needs none. */
  distance?: number;
  /** Of the shadow camera. In Unity, `far` is a spot or point light's range. */
  near?: number;
  far?: number;
  mapSize?: number;
  /** Degrees between the light and the normal: the steepest that must be clean. Default 75. */
  angle?: number;
  /** 'nearest' is the engine's hard shadow, and 'pcf' its usual soft one. */
  filter?: ShadowFilter;
  /** three.js's `radius`, Babylon's `blurScale`, Godot's blur, or the texels that your own filter reaches. */
  radius?: number;
  /** What you have now, in the engine's units and signs. With polygon offset, `bias` is the factor. */
  bias?: number;
  normalBias?: number;
  /** Only faces that are turned from the light cast, as with single-sided materials in three.js. Default false. */
  backFaces?: boolean;
}

/** With all that applies to its light. */
export type FullShadowQuestion = Required<Omit<ShadowQuestion, 'revision' | 'width' | 'fov'>> & ShadowQuestion;

export interface ShadowCaseNative extends SetupNative {
  defaultShadow(engine: number, light: number, width: number): NativeShadowCase;
  usualDistanceOf(given: NativeShadowCase): number;
  isModelled(given: NativeShadowCase): boolean;
}

export const NEW_FILTER_REVISION = 182;

/** The engines whose shadows are modelled. */
export const SHADOW_FAMILIES: Partial<Record<Family, ShadowEngine>> = {
  three: 'three',
  babylon: 'babylon',
  unity: 'unity',
  godot: 'godot',
  bevy: 'bevy',
  opengl: 'polygon-offset',
  webgl: 'polygon-offset',
  webgpu: 'polygon-offset',
  vulkan: 'polygon-offset',
  direct3d: 'polygon-offset',
  metal: 'polygon-offset',
};

export const UNMODELLED_FILTERS: ShadowFilter[] = ['vsm', 'esm', 'pcss'];

function engineOf({ engine = 'three', revision }: ShadowQuestion): [kind: number, name: string] {
  const found = findEngine(choiceAt(ENGINE_IDS, checkChoice('engine', engine, ENGINE_IDS)));
  const kind = found && SHADOW_FAMILIES[found.family];
  if (!kind)
    throw invalid('engine', engine, `one whose shadows are modelled: ${Object.keys(SHADOW_FAMILIES).join(', ')}`);
  const isOld = revision != null && checkInteger('revision', revision, 1, 9999) < NEW_FILTER_REVISION;
  return [SHADOW_ENGINES.indexOf(kind === 'three' && isOld ? 'three-before182' : kind), found.familyName];
}

const filtersOf = (native: ShadowCaseNative, given: NativeShadowCase): ShadowFilter[] =>
  SHADOW_FILTERS.filter((_, filter) => native.isModelled({ ...given, filter }));

/** The filters that are modelled for the question's engine and light. None if the light is not. */
export function shadowFiltersOf(native: ShadowCaseNative, question: ShadowQuestion): ShadowFilter[] {
  const light = checkChoice('light', question.light ?? 'directional', LIGHTS);
  return filtersOf(native, native.defaultShadow(engineOf(question)[0], light, NaN));
}

function checkFilter(native: ShadowCaseNative, usual: NativeShadowCase, filter: ShadowFilter, name: string): number {
  const filters = filtersOf(native, usual);
  if (filters.length === 0)
    throw new DepthscopeError(
      'light',
      `light is ${LIGHTS[usual.light]}. Of ${name}’s lights, only the directional one is modelled.`,
    );
  if (UNMODELLED_FILTERS.includes(filter))
    throw new DepthscopeError(
      'filter',
      `filter is ${filter}. ${filter.toUpperCase()} is not modelled, because its acne does not follow from the size of a texel. Use one of ${filters.join(', ')}.`,
    );
  checkChoice('filter', filter, filters);
  return SHADOW_FILTERS.indexOf(filter);
}

export function toNativeShadow(native: ShadowCaseNative, question: ShadowQuestion): NativeShadowCase {
  const [engine, name] = engineOf(checkObject('question', question));
  const light = checkChoice('light', question.light ?? 'directional', LIGHTS);
  const isSun = LIGHTS[light] === 'directional';
  const usual = native.defaultShadow(engine, light, typeof question.width === 'number' ? question.width : NaN);
  const filter = checkFilter(native, usual, question.filter ?? choiceAt(SHADOW_FILTERS, usual.filter), name);
  const read = (
    field: keyof ShadowQuestion,
    fallback: number,
    requirement: string,
    holds: (value: number) => boolean,
  ): number =>
    checkNumber(field, question[field] ?? (Number.isNaN(fallback) ? undefined : fallback), requirement, holds);
  const isInRange = (value: number): boolean => Math.abs(value) <= LARGEST_LENGTH;

  const width = isSun ? read('width', usual.width, 'a length above zero, such as 50', (w) => w > 0 && isInRange(w)) : 0;
  const fovDegrees =
    LIGHTS[light] === 'spot'
      ? read('fov', usual.fovDegrees, 'above 0 and under 180 degrees', (fov) => fov > 0 && fov < 180)
      : 0;
  const planes = { near: question.near ?? usual.near, far: read('far', usual.far, 'a finite length', isInRange) };
  const { near, far } = toNativeSetup(native, { ...planes, mapping: isSun ? 'orthographic' : 'perspective' });
  const camera = { ...usual, filter, width, fovDegrees, near, far };
  return {
    ...camera,
    distance: checkDistance(camera, question.distance ?? (isSun ? native.usualDistanceOf(camera) : undefined)),
    mapSize: checkInteger('mapSize', question.mapSize ?? usual.mapSize, 1, LARGEST_SHADOW_MAP),
    angleDegrees: read(
      'angle',
      usual.angleDegrees,
      `from 0 to ${STEEPEST_LIGHT} degrees`,
      (a) => a >= 0 && a <= STEEPEST_LIGHT,
    ),
    radius: read('radius', usual.radius, 'from 0 to 100', (radius) => radius >= 0 && radius <= 100),
    bias: read('bias', usual.bias, 'a finite number', isInRange),
    normalBias: read('normalBias', usual.normalBias, 'a finite number', isInRange),
    castsBackFaces: checkBoolean('backFaces', question.backFaces ?? false),
  };
}

export function fromNativeShadow(
  given: NativeShadowCase,
  { engine = 'three', revision }: ShadowQuestion,
): FullShadowQuestion {
  const { distance, near, far, mapSize, radius, bias, normalBias } = given;
  const light = choiceAt(LIGHTS, given.light);
  return {
    engine,
    ...(revision != null && { revision }),
    light,
    ...(light === 'directional' && { width: given.width }),
    ...(light === 'spot' && { fov: given.fovDegrees }),
    distance,
    near,
    far,
    mapSize,
    angle: given.angleDegrees,
    filter: choiceAt(SHADOW_FILTERS, given.filter),
    radius,
    bias,
    normalBias,
    backFaces: given.castsBackFaces,
  };
}
