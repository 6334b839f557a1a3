// Reads the element's settings as a question, and asks it.

import { DepthscopeError } from '../../api/error.js';
import { parseNumber } from '../../api/parse-length.js';
import type { ShadowBias, ShadowScope } from '../../api/shadow.js';
import type { FullShadowQuestion, ShadowQuestion } from '../../api/shadow-case.js';
import { LIGHTS, type Light } from '../../generated/facts.js';
import type { Form } from '../base/form.js';
import { propertyName } from '../base/settings.js';
import { readNumber, readWhole } from '../widgets/article.js';

/** They stand in where neither the user nor the engine gives a value. The distance is within every engine's planes. */
const EXAMPLES = { width: 10, fov: 60, distance: 5 };

export type Extent = keyof typeof EXAMPLES;

/** What says how much each light's map covers. */
export const EXTENTS: Record<Light, Extent[]> = {
  directional: ['width'],
  spot: ['fov', 'distance'],
  point: ['distance'],
};

export interface Asked {
  /** What the empty fields stand for. */
  usual?: FullShadowQuestion;
  /** The empty fields that the engine has no default for. */
  examples: Extent[];
  result?: ShadowBias;
}

const readLength = (form: Form, name: string): number | undefined => form.length(name);
const readDegrees = (form: Form, name: string): number | undefined =>
  form.attempt(() => parseNumber(form.host.text(name), name, /(°|deg(rees?)?)$/i));

const READERS = {
  width: readLength,
  fov: readDegrees,
  distance: readLength,
  'map-size': readWhole,
  angle: readDegrees,
  bias: readNumber,
  'normal-bias': readNumber,
  radius: readNumber,
  near: readLength,
  far: readLength,
  revision: readWhole,
};

/** A number that cannot be read is NaN, which the API refuses: leaving it out would answer another question. */
function typedQuestion(form: Form, light: Light): ShadowQuestion {
  const applies = (name: string): boolean =>
    !['width', 'fov'].includes(name) || EXTENTS[light].includes(name as Extent);
  const numbers = Object.entries(READERS)
    .filter(([name]) => form.isGiven(name) && applies(name))
    .map(([name, read]) => [propertyName(name), read(form, name) ?? NaN]);
  const words = ['engine', 'filter'].filter((name) => form.isGiven(name)).map((name) => [name, form.host.text(name)]);
  return { ...Object.fromEntries([...numbers, ...words]), light, backFaces: form.flag('back-faces') };
}

/** The API names each extent that it lacks, so no engine's defaults are repeated here. */
function defaultsOf(scope: ShadowScope, bare: ShadowQuestion, examples: Extent[] = []): Asked {
  try {
    return { usual: scope.shadowBias(bare).question, examples };
  } catch (error) {
    if (!(error instanceof DepthscopeError)) throw error;
    const lacking = error.field as Extent;
    if (!(lacking in EXAMPLES) || lacking in bare) return { examples };
    return defaultsOf(scope, { ...bare, [lacking]: EXAMPLES[lacking] }, [...examples, lacking]);
  }
}

export function ask(form: Form, scope: ShadowScope | undefined): Asked {
  const light = form.choice('light', LIGHTS);
  const typed = light && typedQuestion(form, light);
  if (!scope || !typed) return { examples: [] };
  const { engine, revision, width } = typed;
  // Some engines fit a directional light's planes to its width.
  const defaults = defaultsOf(scope, { engine, revision, light, ...(Number(width) > 0 && { width }) });
  const examples = defaults.examples.filter((name) => !form.isGiven(name));
  const question = { ...Object.fromEntries(examples.map((name) => [name, EXAMPLES[name]])), ...typed };
  const result = form.attempt(() => scope.shadowBias(question));
  return { usual: defaults.usual, examples, result };
}
