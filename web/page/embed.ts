// embed.html: the page's link format, plus `element` and `no-plot`. docs/embedding.md describes it.
import { shown } from '../api/check.js';
import type { DepthscopeElement } from '../elements/base/element.js';
import { ELEMENTS } from '../elements/index.js';
import { HEIGHT, MEASURE } from './embed-messages.js';
import { connectFixPreview } from './fix-preview.js';
import { readLink } from './link.js';
import { PageState, parameterOf } from './state.js';
import { writeLink } from './write-link.js';

const OWN_PARAMETERS = ['element', 'no-plot'];
const DEMO_PARAMETERS = ['scene', 'left', 'right'];

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

// All are made, so that every link of the page is understood. One that is never inserted loads nothing.
const elements = new Map(
  Object.entries(ELEMENTS).map(([tag, Element]): [string, DepthscopeElement] => [
    tag.replace('depthscope-', ''),
    new Element(),
  ]),
);
const state = new PageState([...elements.values()], updateOpenLink);
const { values, theme, problems } = readLink(
  location.search,
  (name) => OWN_PARAMETERS.includes(name) || state.has(name),
);

function chosenElements(): DepthscopeElement[] {
  const names = new Set(values.get('element')?.match(/[^\s,]+/g));
  for (const name of [...names].filter((each) => !elements.has(each))) {
    problems.push(
      `The link's element ${shown(name)} is unknown. It must be one of ${[...elements.keys()].join(', ')}.`,
    );
    names.delete(name);
  }
  if (names.size === 0) {
    names.add('calculator');
    if (DEMO_PARAMETERS.some((name) => values.has(name))) names.add('demo');
  }
  const calculator = elements.get('calculator');
  calculator?.store('no-plot', values.get('no-plot') ?? (names.has('plot') || names.has('demo')));
  return [...names].flatMap((name) => elements.get(name) ?? []);
}

/** `near` is the camera's, so it would do nothing to a diagram alone. */
function missingPrefixes(chosen: DepthscopeElement[]): string[] {
  return [...values.keys()].flatMap((name) => {
    const meant = chosen.filter((element) => element.has(name)).map((element) => parameterOf(element, name));
    if (meant.length === 0 || meant.some((parameter) => values.has(parameter))) return [];
    return `The link's parameter ${name} sets nothing that is shown. Write ${meant.join(' or ')}.`;
  });
}

function updateOpenLink(): void {
  const linked: [string, string][] = [...state.linked(), ['theme', theme]];
  const anchor = chosen[0] === elements.get('shadow') ? '#shadows' : '';
  byId('open').setAttribute('href', `index.html${writeLink(linked)}${anchor}`);
}

function reportHeight(): void {
  const report = (): void =>
    parent.postMessage({ type: HEIGHT, height: Math.ceil(document.body.getBoundingClientRect().height) }, '*');
  new ResizeObserver(report).observe(document.body);
  addEventListener('message', ({ data, source }) => source === parent && data?.type === MEASURE && report());
}

const chosen = chosenElements();
// The left pane draws the calculator's setup, so the two start from one default.
const leader = chosen.some((element) => element.has('left')) ? 'left' : 'depth';
state.set(new Map([[leader, state.get(leader)]]));
state.open(values);
connectFixPreview(state, chosen);

document.documentElement.dataset.theme = theme;
for (const element of chosen) element.theme = theme;
byId('elements').replaceChildren(...chosen);
byId('link-problems').textContent = [...problems, ...missingPrefixes(chosen)].join(' ');
byId('open').hidden = false;
updateOpenLink();
if (parent !== window) reportHeight();
