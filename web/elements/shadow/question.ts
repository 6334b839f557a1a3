// Reads the element's settings as a question, and asks it.

import { DepthscopeError } from '../../api/error.js';
import { parseNumber } from '../../api/parse-length.js';
import type { ShadowBias, ShadowScope } from '../../api/shadow.js';
import { type FullShadowQuestion, type ShadowQuestion, UNMODELLED_FILTERS } from '../../api/shadow-case.js';
import { LIGHTS, type Light, type ShadowFilter } from '../../generated/shadow-facts.js';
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

export type Assumption = Extent | 'near' | 'far';

export interface Asked {
  /** What the empty fields stand for. */
  usual?: FullShadowQuestion;
  /** The empty fields that the engine has no default for, or whose default decides the answer. */
  assumed: Assumption[];
  /** The filter, where it is why there is no result. */
  unmodelled?: ShadowFilter;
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
    return { usual: scope.shadowBias(bare).question, assumed: examples };
  } catch (error) {
    if (!(error instanceof DepthscopeError)) throw error;
    const lacking = error.field as Extent;
    if (!(lacking in EXAMPLES) || lacking in bare) return { assumed: examples };
    return defaultsOf(scope, { ...bare, [lacking]: EXAMPLES[lacking] }, [...examples, lacking]);
  }
}

/** The lengths of the shadow camera that move the need or the gap by over a tenth when they are halved or doubled. */
function decidingLengths(scope: ShadowScope, { question, needed, gap }: ShadowBias): Assumption[] {
  const { distance, near, far } = question;
  const others = { distance: (distance + near) / 2, near: near / 2, far: far * 2 };
  return (['distance', 'near', 'far'] as const).filter((name) => {
    try {
      const other = scope.shadowBias({ ...question, [name]: others[name] });
      return Math.abs(other.needed - needed) > needed / 10 || Math.abs(other.gap - gap) > (needed + gap) / 10;
    } catch (error) {
      if (!(error instanceof DepthscopeError)) throw error;
      return false;
    }
  });
}

export function ask(form: Form, scope: ShadowScope | undefined): Asked {
  const light = form.choice('light', LIGHTS);
  const typed = light && typedQuestion(form, light);
  if (!scope || !typed) return { assumed: [] };
  const { engine, revision, width } = typed;
  // Some engines fit a directional light's planes to its width.
  const defaults = defaultsOf(scope, { engine, revision, light, ...(Number(width) > 0 && { width }) });
  const examples = defaults.assumed.filter((name) => !form.isGiven(name));
  const question = { ...Object.fromEntries(examples.map((name) => [name, EXAMPLES[name as Extent]])), ...typed };
  const result = form.attempt(() => scope.shadowBias(question));
  const deciding = result ? decidingLengths(scope, result).filter((name) => !form.isGiven(name)) : [];
  const unmodelled = UNMODELLED_FILTERS.find((filter) => filter === typed.filter && form.problems.has('filter'));
  return { usual: defaults.usual, assumed: [...new Set([...examples, ...deciding])], unmodelled, result };
}
