// What `check` and `fix` share: the options that a model is judged under, and what makes it fail.

import { checkChoice } from '../api/check.js';
import { parseLength } from '../api/parse-length.js';
import { UNITS, type Unit } from '../api/units.js';
import { parseDepthWords, setupOfMode } from '../api/words.js';
import { DEFAULT_SETUP } from '../generated/facts.js';
import { SEEN_FROM } from '../generated/model-facts.js';
import type { ModelOptions, Report } from '../model/types.js';
import { QUESTIONS } from './usage.js';

/** The exit code for a model that fails. */
export const HARMFUL = 1;

export const TEXT = { type: 'string' } as const;
export const JUDGING = {
  near: TEXT,
  far: TEXT,
  depth: TEXT,
  distance: TEXT,
  unit: TEXT,
  json: { type: 'boolean' },
  'seen-from': TEXT,
  strict: { type: 'boolean' },
  ...QUESTIONS,
} as const;

type Typed = Partial<Record<'near' | 'far' | 'depth' | 'distance' | 'unit' | 'seen-from', string>>;

export function modelOptionsOf(values: Typed): ModelOptions {
  const unit = (values.unit ?? 'm') as Unit;
  checkChoice('--unit', unit, UNITS);
  const seenFrom = values['seen-from'] as ModelOptions['seenFrom'];
  if (seenFrom !== undefined) checkChoice('--seen-from', seenFrom, SEEN_FROM);
  const length = (name: 'near' | 'far' | 'distance'): number | undefined => {
    try {
      return values[name] === undefined ? undefined : parseLength(values[name], name, { unit });
    } catch (error) {
      throw new Error(`--${name}: ${(error as Error).message}`);
    }
  };
  const mode = parseDepthWords(values.depth ?? '', '--depth');
  if (mode.multipass)
    throw new Error('--depth has multipass, whose passes are not known. Check each with its own --near and --far.');
  const setup = setupOfMode(mode, length('near') ?? DEFAULT_SETUP.near, length('far') ?? DEFAULT_SETUP.far);
  return { setup, distance: length('distance'), unit, cameraRelative: mode.cameraRelative, seenFrom };
}

export const fails = ({ conflicts }: Report, isStrict: boolean): boolean =>
  conflicts.some(({ harmless }) => !harmless || (isStrict && harmless === 'unseen'));

/** It lies beside this script, and serving the page has no need of it. */
export const loadModelCode = (): Promise<typeof import('../model/index.js')> =>
  import(new URL('./model.js', import.meta.url).href);
