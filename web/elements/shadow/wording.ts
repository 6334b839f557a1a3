import type { ShadowDrift, ShadowFix } from '../../api/shadow.js';
import { SHADOW_FAMILIES } from '../../api/shadow-case.js';
import { type EngineId, type Family, findEngine } from '../../engines/engines.js';
import type { Light, ShadowFilter, ShadowVerdict } from '../../generated/shadow-facts.js';
import type { PrintLength } from '../widgets/lengths.js';

export const LABELS = {
  engine: 'Engine',
  light: 'Light',
  width: 'Shadowed width',
  fov: 'Whole cone',
  distance: 'Distance',
  'map-size': 'Map size',
  angle: 'Angle to normal',
  bias: 'Bias',
  'normal-bias': 'Normal bias',
  filter: 'Filter',
  radius: 'Filter radius',
  near: 'Shadow near',
  far: 'Shadow far',
};

export const LIGHT_NAMES: Record<Light, string> = { directional: 'Directional', spot: 'Spot', point: 'Point' };

export const VERDICT_NAMES: Record<ShadowVerdict, string> = { acne: 'Acne', clean: 'Clean', detached: 'Detached' };

export const FILTER_NAMES: Record<ShadowFilter, string> = {
  nearest: 'Hard',
  pcf: 'PCF',
  'pcf-soft': 'PCF soft',
  'pcf-low': 'PCF low',
  'pcf-medium': 'PCF medium',
  'pcf-high': 'PCF high',
  poisson: 'Poisson',
  vsm: 'VSM',
  esm: 'ESM',
  pcss: 'PCSS',
};

export const filterName = (filter: ShadowFilter, family?: Family): string =>
  filter === 'nearest' && family === 'three' ? 'Basic' : FILTER_NAMES[filter];

export function engineName(id: EngineId): string {
  const engine = findEngine(id);
  return engine?.family === 'unity' ? 'Unity URP' : (engine?.familyName ?? id);
}

export const usesPolygonOffset = (id: string): boolean =>
  SHADOW_FAMILIES[findEngine(id)?.family ?? 'three'] === 'polygon-offset';

/** With all its digits, as it would be typed. */
export const signed = (value: number): string => String(value).replace(/^-/, '−');

export function fixTitle({ id, question }: ShadowFix, print: PrintLength): string {
  const { engine, width, fov, near, mapSize } = question;
  return {
    'raise-near': `Move the shadow’s near plane out to ${print(near)}`,
    'normal-bias': 'Use a normal bias',
    'depth-bias': usesPolygonOffset(engine) ? 'Use polygon offset' : 'Use a depth bias',
    'tighter-camera': width
      ? `Shadow only ${print(width)}, with less bias`
      : `Narrow the cone to ${fov}°, with less bias`,
    'larger-map': `Use a map of ${mapSize}, with less bias`,
  }[id];
}

/** How far the shadow comes away from its caster, as the end of a sentence about the shadow. */
export function driftWords({ gap, shortening }: ShadowDrift, print: PrintLength): string {
  const foot = gap > 0 ? `floats ${print(gap, 2)} from its caster` : 'stays on its caster';
  return shortening > 0 ? `${foot}, and is ${print(shortening, 2)} shorter` : foot;
}
