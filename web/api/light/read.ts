// Reads a pasted three.js light as a question about its shadow.

import type { Light, ShadowFilter } from '../../generated/shadow-facts.js';
import { Constants } from '../camera/constants.js';
import { Owners } from '../camera/owners.js';
import { degreesOf } from '../camera/reading.js';
import { Source } from '../camera/source.js';
import { lastPart } from '../camera/tokens.js';
import { DepthscopeError } from '../error.js';
import { roundTo } from '../print.js';
import type { ShadowQuestion } from '../shadow-case.js';
import { plainText, quoted } from '../typed-text.js';
import { LightFinder, type PastedLight } from './lights.js';

export interface LightReading {
  /** Only what the text gives. */
  question: ShadowQuestion;
  /** What the code calls the light, such as this.sun. A tag has no such name. */
  variable?: string;
  /** A sentence for each thing that the text leaves open. */
  warnings: string[];
}

/** A property's number. It is undefined if the text does not set it, and NaN if it cannot be worked out. */
type Read = (path: string) => number | undefined;

const NO_LIGHT =
  'No three.js light was found. Paste the lines from new THREE.DirectionalLight(…), SpotLight or PointLight to its shadow’s settings.';
const FILTERS: Record<string, ShadowFilter> = {
  BasicShadowMap: 'nearest',
  PCFShadowMap: 'pcf',
  PCFSoftShadowMap: 'pcf-soft',
  VSMShadowMap: 'vsm',
};
/** The words of React Three Fiber's `shadows` prop. */
const CANVAS_FILTERS: Record<string, ShadowFilter> = { basic: 'nearest', percentage: 'pcf', variance: 'vsm' };
// Those of three.js, for a light that sets only one of two sides.
const USUAL = { halfWidth: 5, mapSize: 512, halfCone: Math.PI / 3 };
// Enough to keep what was typed, and to drop the noise of arithmetic.
const DIGITS = 10;

const hasShadow = ({ values }: PastedLight): boolean => [...values.keys()].some((path) => path.startsWith('shadow.'));

function chooseLight(lights: PastedLight[], constants: Constants, warnings: string[]): PastedLight {
  const isCasting = ({ values }: PastedLight): boolean | undefined => {
    const value = values.get('castShadow');
    return value && constants.isOn(value) !== false;
  };
  const casting = lights.filter((light) => isCasting(light) ?? hasShadow(light));
  const light = casting.find(hasShadow) ?? casting[0] ?? lights[0];
  if (!light) throw new DepthscopeError('paste', NO_LIGHT);
  const count = casting.length || lights.length;
  if (count > 1) warnings.push(`Of ${count} lights, this is ${quoted(light.name)}. Paste another alone to read it.`);
  return light;
}

function guessKind({ name, values }: PastedLight, warnings: string[]): Light {
  if (/left|right|top|bottom/.test([...values.keys()].join())) return 'directional';
  const kind = /spot/i.test(name) || values.has('angle') ? 'spot' : /point/i.test(name) ? 'point' : 'directional';
  warnings.push(`The text does not make the light, so it was taken for a ${kind} one.`);
  return kind;
}

/** Where the two axes differ, the one with the wider texels decides. */
function sunCoverage(read: Read, warnings: string[]): ShadowQuestion {
  const zoom = read('shadow.camera.zoom');
  const axis = (from: string, to: string, side: string): { width?: number; mapSize?: number; texel: number } => {
    const [low, high] = [read(`shadow.camera.${from}`), read(`shadow.camera.${to}`)];
    const mapSize = read(`shadow.mapSize.${side}`);
    const width = Math.abs((high ?? USUAL.halfWidth) - (low ?? -USUAL.halfWidth)) / (zoom ?? 1);
    const isGiven = (low ?? high ?? zoom) !== undefined;
    return { width: isGiven ? width : undefined, mapSize, texel: width / (mapSize ?? USUAL.mapSize) };
  };
  const [across, up] = [axis('left', 'right', 'width'), axis('bottom', 'top', 'height')];
  if (Math.abs(Math.log(across.texel / up.texel)) > 0.01)
    warnings.push('Its texels are not square, so their longer side was taken.');
  const { width, mapSize } = up.texel > across.texel ? up : across;
  return { width, mapSize };
}

function cone(read: Read, warnings: string[]): number | undefined {
  const [angle, focus] = [read('angle'), read('shadow.focus')];
  if ((angle ?? focus) === undefined) return undefined;
  if (Number(angle) >= Math.PI / 2)
    warnings.push('A spot light’s angle is half its cone, in radians. It must be under π / 2.');
  return roundTo(2 * degreesOf(angle ?? USUAL.halfCone) * (focus ?? 1), 4);
}

/** A light looks at its target, which is at the origin until it is moved. */
function distanceToTarget({ values }: PastedLight, read: Read): number | undefined {
  if (!['x', 'y', 'z'].some((axis) => values.has(`position.${axis}`)) || values.has('target')) return undefined;
  const steps = ['x', 'y', 'z'].map((axis) => (read(`position.${axis}`) ?? 0) - (read(`target.position.${axis}`) ?? 0));
  return roundTo(Math.hypot(...steps), 3) || undefined;
}

function lampCoverage(light: PastedLight, kind: Light, read: Read, warnings: string[]): ShadowQuestion {
  const [range, near] = [read('distance'), read('shadow.camera.near')];
  const far = range === undefined || range === 0 ? read('shadow.camera.far') : range;
  if (range && light.values.has('shadow.camera.far'))
    warnings.push(
      `three.js ignores shadow.camera.far here: the light’s distance of ${roundTo(range, DIGITS)} replaces it.`,
    );
  const guess = distanceToTarget(light, read);
  // The light does not reach what is beyond its planes.
  const distance = guess && Math.max(Math.min(guess, far || Infinity), near || 0);
  if (distance)
    warnings.push('The distance is a guess from the light’s position. Type that of your farthest lit surface.');
  const mapSize = read(kind === 'spot' ? 'shadow.mapSize.height' : 'shadow.mapSize.width');
  return { fov: kind === 'spot' ? cone(read, warnings) : undefined, distance, mapSize, far };
}

function filterOf(source: Source): ShadowFilter | undefined {
  const { tokens, definitions } = source;
  const named = definitions
    .filter(({ name }) => /^(type|shadows|shadowMapType)$/.test(lastPart(name)))
    .map((definition) => lastPart(source.bareText(definition)));
  const word = named.reverse().find((each) => Object.hasOwn(FILTERS, each) || Object.hasOwn(CANVAS_FILTERS, each));
  if (word) return FILTERS[word] ?? CANVAS_FILTERS[word];
  return tokens.includes('<Canvas') && tokens.includes('shadows') ? 'pcf-soft' : undefined;
}

/** From an address or a package.json, as in three@0.160.0. */
function revisionOf(text: string): number | undefined {
  const [, revision] = /\bthree(?:@|"\s*:\s*")[~^]?0\.(\d{2,3})\b/.exec(text) ?? [];
  return revision ? Number(revision) : undefined;
}

/** The finder drops `this.` from a name, and names a light that has no variable after its class. */
function variableOf({ name }: PastedLight, { tokens }: Source): string | undefined {
  if (!/^[\w$.]+$/.test(name) || /^(Directional|Spot|Point)Light$/.test(name)) return undefined;
  return [name, `this.${name}`].find((each) => tokens.some((token) => `${token}.`.startsWith(`${each}.`)));
}

export function readLight(pasted: string): LightReading {
  const text = plainText(pasted, 'paste');
  const source = new Source(text);
  // What the reader of cameras leaves out as a light's own is just what is wanted here.
  const constants = new Constants(source, { isPrivateToForeign: () => false }, false);
  const warnings: string[] = [];
  const light = chooseLight(new LightFinder(source, new Owners(source)).find(), constants, warnings);
  const unread = new Map<string, string>();
  const read: Read = (path) => {
    const span = light.values.get(path);
    const value = span && constants.read(span);
    if (typeof value !== 'object') return value;
    if (!unread.has(value.reason)) unread.set(value.reason, `${path} ${value.reason}, so it was left out. Type it in.`);
    return NaN;
  };
  const kind = light.kind ?? guessKind(light, warnings);
  const found: ShadowQuestion = {
    ...(kind === 'directional'
      ? { ...sunCoverage(read, warnings), far: read('shadow.camera.far') }
      : lampCoverage(light, kind, read, warnings)),
    near: read('shadow.camera.near'),
    bias: read('shadow.bias'),
    normalBias: read('shadow.normalBias'),
    radius: read('shadow.radius'),
    revision: revisionOf(text),
  };
  const numbers = Object.entries(found).flatMap(([key, value]) =>
    value === undefined || Number.isNaN(value) ? [] : [[key, roundTo(value, DIGITS) + 0]],
  );
  const filter = filterOf(source);
  const question = { engine: 'three', light: kind, ...Object.fromEntries(numbers), ...(filter && { filter }) };
  return { question, variable: variableOf(light, source), warnings: [...unread.values(), ...warnings] };
}
