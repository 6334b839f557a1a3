// The link format: a page's settings as URL parameters. docs/page.md describes it.

import { shown } from '../api/check.js';
import { THEMES } from '../elements/base/element.js';
import { depthWordsOn, findEngine } from '../engines/engines.js';
import { LINK_VERSION } from './write-link.js';

// Added by other sites, and no fault of the link.
const TRACKING = /^(utm_.*|fbclid|gclid|ref)$/;

export interface Link {
  values: Map<string, string>;
  theme: (typeof THEMES)[number];
  /** What was left out, a sentence each. A bad value is kept, for its field to show and explain. */
  problems: string[];
}

export function readLink(search: string, isKnown: (name: string) => boolean): Link {
  const link: Link = { values: new Map(), theme: 'auto', problems: [] };
  for (const [name, value] of new URLSearchParams(search)) {
    if (name === 'theme' || isKnown(name)) link.values.set(name, value);
    else if (name !== 'v' && !TRACKING.test(name))
      link.problems.push(`The link's parameter ${shown(name)} is unknown, and was left out.`);
    else if (name === 'v' && value !== LINK_VERSION) {
      link.problems.push(
        `The link's version v is ${shown(value)}, and this page knows ${LINK_VERSION}. Check the settings.`,
      );
    }
  }
  const theme = link.values.get('theme') ?? 'auto';
  link.theme = THEMES.find((each) => each === theme) ?? 'auto';
  if (link.theme !== theme) link.problems.push(`The link's theme is ${shown(theme)}. It must be auto, light or dark.`);
  return link;
}

/**
 * A link to index.html. One that asks nothing of Diagnose opens it on an example: 24 bits, and a wall. Any other has the
 * defaults of its version for the rest: float depth, no view, and the step as the goal where it gives one.
 */
export function readPageLink(search: string, isKnown: (name: string) => boolean): Link {
  const link = readLink(search, isKnown);
  const { values } = link;
  const fill = (name: string, text: string): unknown => values.has(name) || values.set(name, text);
  if ([...values.keys()].every((name) => name === 'theme' || name.startsWith('shadow.'))) {
    fill('depth', 'unorm24');
    fill('slant', '0');
  }
  // The landscape cannot show a question about the ground or a slope.
  if (values.get('eye-height') || Number(values.get('slant'))) fill('scene', 'question');
  const engine = findEngine(values.get('engine'));
  if (!values.has('left')) fill('depth', engine ? depthWordsOn(engine) : 'float32');
  if (values.has('inverse.step')) fill('inverse.goal', 'step');
  return link;
}
