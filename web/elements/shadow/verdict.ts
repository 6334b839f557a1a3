import { html, nothing, type TemplateResult } from 'lit';
import type { ShadowBias } from '../../api/shadow.js';
import { findEngine } from '../../engines/engines.js';
import type { ShadowFilter } from '../../generated/shadow-facts.js';
import type { Form } from '../base/form.js';
import { lengthPrinter, type PrintLength } from '../widgets/lengths.js';
import type { Asked, Assumption } from './question.js';
import { driftWords, engineName, FILTER_NAMES, signed, usesPolygonOffset, VERDICT_NAMES } from './wording.js';

function headline(result: ShadowBias, print: PrintLength): TemplateResult {
  const { verdict, question, needed, gap, shortening, fixes } = result;
  if (verdict === 'detached')
    return gap >= shortening
      ? html`The shadow floats <b>${print(gap, 2)}</b> from its caster`
      : html`The shadow is <b>${print(shortening, 2)}</b> too short`;
  if (verdict === 'clean' && question.backFaces)
    return html`Except on things under <b>${print(needed, 2, 'up')}</b> thick`;
  if (verdict === 'clean') return html`No acne ${result.warnings.length ? 'at' : 'up to'} <b>${question.angle}°</b>`;
  const [first] = fixes;
  if (first?.id === 'raise-near') return html`It needs a near plane of <b>${print(first.question.near)}</b>`;
  if (first?.normalBias && first.bias)
    return html`It needs bias <b>${signed(first.bias)}</b> and normal bias <b>${first.normalBias}</b>`;
  if (first?.normalBias) return html`It needs a normal bias of <b>${first.normalBias}</b>`;
  return html`It needs ${usesPolygonOffset(question.engine) ? 'an offset factor' : 'a bias'} of <b>${signed(first?.bias ?? result.bias)}</b>`;
}

function reason(result: ShadowBias, { usual }: Asked, print: PrintLength): string {
  const { verdict, question, texel, defaultsDo } = result;
  const { engine, bias, normalBias, angle } = question;
  if (verdict === 'acne' && bias * result.bias < 0)
    return usesPolygonOffset(engine)
      ? 'A negative factor adds acne. Type it as positive, even if your map has reversed depth.'
      : `A bias of ${signed(bias)} adds acne: in ${engineName(engine)} it must be ${bias > 0 ? 'negative' : 'positive'}.`;
  const isDefault = bias === usual?.bias && normalBias === usual.normalBias;
  const values = isDefault
    ? 'the default biases'
    : `a bias of ${signed(bias)} and a normal bias of ${signed(normalBias)}`;
  const sentence = {
    acne: `A texel is ${print(texel, 2)} wide here. With ${values}, a surface at ${angle}° shadows itself in stripes.`,
    clean: `With ${values}, the shadow ${driftWords(result, print)}.`,
    detached: `With ${values}, there is far more offset than a texel of ${print(texel, 2)} needs.`,
  }[verdict];
  if (!defaultsDo || question.backFaces) return sentence;
  const enough = `The defaults of ${engineName(engine)} are enough here.`;
  return isDefault ? `${enough} The shadow ${driftWords(result, print)}.` : `${sentence} ${enough}`;
}

function assumedWords(assumed: Assumption[], { question }: ShadowBias, print: PrintLength): string {
  const nouns = { width: 'width', near: 'near plane', far: 'far plane' };
  const words = assumed.map((name) => {
    if (name === 'fov') return `a cone of ${question.fov}°`;
    const length = print(question[name] ?? 0);
    return name === 'distance' ? `a light ${length} away` : `a ${nouns[name]} of ${length}`;
  });
  return words.length ? `This assumes ${new Intl.ListFormat('en-GB').format(words)}: type yours.` : '';
}

function withoutAnswer(form: Form, unmodelled?: ShadowFilter): TemplateResult {
  if (!unmodelled)
    return html`<p class="need assumed">${form.problems.size > 0 ? 'No answer for these settings.' : 'Loading…'}</p>`;
  form.takeProblem('filter');
  return html`<p class="need" id="filter-problem">${FILTER_NAMES[unmodelled]} is not modelled</p>
    <p class="reason">Its acne does not follow from the size of a texel, so no bias can be worked out for it.
      <button type="button" class="link" @click=${() => form.host.commit({ filter: 'pcf' })}>See the answer for ${FILTER_NAMES.pcf}</button></p>`;
}

export function renderVerdict(form: Form, asked: Asked): TemplateResult {
  const { result, assumed } = asked;
  const print = lengthPrinter(form.unit);
  const content = result
    ? html`<strong>${VERDICT_NAMES[result.verdict]}</strong><p class="need">${headline(result, print)}</p>
        <p class="reason">${reason(result, asked, print)} <span class="assumed">${assumedWords(assumed, result, print)}</span></p>`
    : withoutAnswer(form, asked.unmodelled);
  return html`<div class="verdict" part="verdict" data-verdict=${result?.verdict ?? nothing} role="status">${content}</div>`;
}

function thinWords({ question, verdict, normalBias }: ShadowBias): string {
  return question.backFaces && verdict === 'clean' && normalBias && question.normalBias < normalBias
    ? `Thinner things, and double-sided ones, need a normal bias of ${normalBias}.`
    : '';
}

/** In three.js a material's side decides which of its faces cast. */
function renderSides(form: Form, { question: { backFaces } }: ShadowBias): TemplateResult {
  const flip = (): void => form.host.commit({ 'back-faces': !backFaces });
  return html`<p class="note">This is for ${backFaces ? 'FrontSide' : 'DoubleSide'} materials.
    <button type="button" class="link" @click=${flip}>Mine are ${backFaces ? 'DoubleSide' : 'FrontSide, the default'}</button></p>`;
}

/** What limits the verdict. */
export function renderCaveats(form: Form, result: ShadowBias, { assumed }: Asked): TemplateResult {
  const family = findEngine(result.question.engine)?.family;
  const isFarSun = result.question.light === 'directional' && assumed.includes('distance');
  const name = engineName(result.question.engine);
  const source = usesPolygonOffset(result.question.engine) ? 'specification' : 'source';
  const notes = [
    thinWords(result),
    family === 'babylon' &&
      isFarSun &&
      `Without PCF, ${name} stores depth as half floats. A nearer light needs less bias.`,
    !result.measured && `Not measured in ${name}: this rests on its ${source}.`,
  ];
  return html`${result.warnings.map((warning) => html`<p class="warning">${warning}</p>`)}
    ${family === 'three' ? renderSides(form, result) : nothing}
    ${notes.filter(Boolean).map((note) => html`<p class="note">${note}</p>`)}`;
}
