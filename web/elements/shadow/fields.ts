import { html, nothing, type TemplateResult } from 'lit';
import { printNumber } from '../../api/print.js';
import type { ShadowScope } from '../../api/shadow.js';
import {
  NEW_FILTER_REVISION,
  SHADOW_FAMILIES,
  type ShadowQuestion,
  UNMODELLED_FILTERS,
} from '../../api/shadow-case.js';
import { ENGINES, type Family, findEngine } from '../../engines/engines.js';
import type { Light, ShadowFilter } from '../../generated/shadow-facts.js';
import type { Form } from '../base/form.js';
import { propertyName } from '../base/settings.js';
import { checkField, type Options, selectField, type TextField, textFields } from '../widgets/fields.js';
import { type Asked, EXTENTS } from './question.js';
import { engineName, FILTER_NAMES, filterName, LABELS, LIGHT_NAMES, usesPolygonOffset } from './wording.js';

type Name = keyof typeof LABELS;

const FOLDED: Name[] = ['bias', 'normal-bias', 'filter', 'radius', 'near', 'far'];
const ENGINE_OPTIONS: Options = ENGINES.filter(({ id }) => id in SHADOW_FAMILIES).map(({ id }) => [id, engineName(id)]);

const familyOf = (form: Form): Family | undefined => findEngine(form.host.text('engine'))?.family;
const isSun = (form: Form): boolean => form.host.text('light') === 'directional';

/** A sun's distance is asked for only where it matters. */
const foldedNames = (form: Form, asked?: Asked): Name[] =>
  isSun(form) && (form.isGiven('distance') || asked?.assumed.includes('distance')) ? [...FOLDED, 'distance'] : FOLDED;

function numberField(form: Form, { usual, result }: Asked, name: Name): TextField {
  const value = (result && !form.isGiven(name) ? result.question : usual)?.[propertyName(name) as keyof ShadowQuestion];
  const suffix = { width: form.unit, fov: '°', angle: '°', 'map-size': 'px' }[name as string];
  const isFactor = name === 'bias' && usesPolygonOffset(form.host.text('engine'));
  return [name, isFactor ? 'Offset factor' : LABELS[name], { suffix, placeholder: value?.toString() }];
}

/** A value from a link that is not on the list joins it, so that the menu shows what was asked. */
function menu(
  form: Form,
  name: Name,
  options: Options,
  nameOf = (value: string): string => value,
  choose = (chosen: string): void => form.host.commit({ [name]: chosen }),
): TemplateResult {
  const value = form.host.text(name);
  const all: Options = options.some(([key]) => key === value) ? options : [...options, [value, nameOf(value)]];
  return selectField(name, LABELS[name], all, value, choose);
}

/** Marks each menu by its problem, which the text fields do for themselves. */
export function markMenus(root: ParentNode, form: Form): void {
  for (const select of root.querySelectorAll('select')) {
    const isWrong = form.problems.has(select.id);
    select.ariaInvalid = String(isWrong);
    if (isWrong) select.setAttribute('aria-describedby', `${select.id}-problem`);
    else select.removeAttribute('aria-describedby');
  }
}

function menuProblem(form: Form, name: Name): TemplateResult | typeof nothing {
  const said = form.takeProblem(name)?.replace(name, LABELS[name]);
  // Diagnose knows engines that Shadows does not, and hands them on.
  const other = said && name === 'engine' && findEngine(form.host.text(name));
  const problem = other
    ? `The shadows of ${other.familyName} are not modelled. Choose one of the other engines.`
    : said;
  return problem ? html`<p class="problem" id="${name}-problem" role="alert">${problem}</p>` : nothing;
}

export function renderMainFields(form: Form, asked: Asked, chooseEngine: (id: string) => void): TemplateResult {
  const light = form.host.text('light');
  const extents = Object.hasOwn(EXTENTS, light) ? EXTENTS[light as Light] : EXTENTS.directional;
  return html`${textFields(form, extents.length > 1 ? 'main cone' : 'main', [
    menu(form, 'engine', ENGINE_OPTIONS, (id) => findEngine(id)?.name ?? id, chooseEngine),
    menu(form, 'light', Object.entries(LIGHT_NAMES)),
    ...[...extents, 'map-size' as const, 'angle' as const].map((name) => numberField(form, asked, name)),
  ])}${menuProblem(form, 'engine')}${menuProblem(form, 'light')}`;
}

function filterMenu(form: Form, { usual }: Asked, scope?: ShadowScope): TemplateResult {
  const family = familyOf(form);
  const modelled = (usual && scope?.shadowFilters(usual)) ?? [];
  const nameOf = (filter: string): string =>
    Object.hasOwn(FILTER_NAMES, filter) ? filterName(filter as ShadowFilter, family) : filter;
  const options: Options = [
    ['', usual ? `Default: ${nameOf(usual.filter)}` : 'Default'],
    ...modelled.map((filter) => [filter, nameOf(filter)] as const),
    ...UNMODELLED_FILTERS.map((filter) => [filter, `${nameOf(filter)} (not modelled)`] as const),
  ];
  return menu(form, 'filter', options, nameOf);
}

function switches(form: Form): TemplateResult {
  const isOld = Number(form.host.text('revision') || NaN) < NEW_FILTER_REVISION;
  const chooseOld = (old: boolean): void => form.host.commit({ revision: old ? NEW_FILTER_REVISION - 1 : '' });
  const chooseBackFaces = (isOn: boolean): void => form.host.commit({ 'back-faces': isOn });
  // For three.js, the sentence under the verdict switches the sides.
  const check =
    familyOf(form) === 'three'
      ? checkField(`three.js before r${NEW_FILTER_REVISION}`, isOld, chooseOld)
      : checkField('Only back faces cast shadows', form.flag('back-faces'), chooseBackFaces);
  return html`<div class="row options">${check}</div>`;
}

/** The verdict explains a filter that is not modelled. */
export const hasFoldedProblem = (form: Form, { unmodelled }: Asked): boolean =>
  !unmodelled && foldedNames(form).some((name) => form.problems.has(name));

/** What the disclosure hides, in a few words. */
export function foldedSummary(form: Form): string {
  const given = foldedNames(form)
    .filter((name) => form.isGiven(name))
    .map((name) => `${LABELS[name].toLowerCase()} ${form.host.text(name).trim()}`);
  if (form.flag('back-faces') && familyOf(form) !== 'three') given.push('back faces cast');
  const revision = Number(form.host.text('revision'));
  if (revision && familyOf(form) === 'three') given.push(`r${printNumber(revision)}`);
  return given.join(', ') || 'defaults';
}

export function renderFoldedFields(form: Form, asked: Asked, scope?: ShadowScope): TemplateResult {
  const fields = foldedNames(form, asked).map((name) =>
    name === 'filter' ? filterMenu(form, asked, scope) : numberField(form, asked, name),
  );
  const engine = findEngine(form.host.text('engine'))?.id ?? 'three';
  return html`${textFields(form, 'rest', fields)}${asked.unmodelled ? nothing : menuProblem(form, 'filter')}${switches(form)}
    <p class="note">A grey value is the default of ${engineName(engine)}, and biases are in its units and signs.
      The angle is the largest between the light and a normal that must be clean: 75° is the ground under a low sun.</p>`;
}
