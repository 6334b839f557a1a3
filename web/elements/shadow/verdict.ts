import { html, nothing, type TemplateResult } from 'lit';
import type { ShadowBias } from '../../api/shadow.js';
import { findEngine } from '../../engines/engines.js';
import type { Form } from '../base/form.js';
import { lengthPrinter, type PrintLength } from '../widgets/lengths.js';
import type { Asked, Extent } from './question.js';
import { driftWords, engineName, usesPolygonOffset, VERDICT_NAMES } from './wording.js';

const signed = (value: number): string => String(value).replace(/^-/, '−');

function headline(result: ShadowBias, print: PrintLength): TemplateResult {
  const { verdict, question, needed, gap, shortening, fixes } = result;
  if (verdict === 'detached')
    return gap >= shortening
      ? html`The shadow floats <b>${print(gap, 2)}</b> from its caster`
      : html`The shadow ends <b>${print(shortening, 2)}</b> short`;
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

function exampleWords(examples: Extent[], { question }: ShadowBias, print: PrintLength): string {
  const words = examples.map((name) =>
    name === 'fov' ? `a cone of ${question.fov}°` : `a ${name} of ${print(question[name] ?? 0)}`,
  );
  return words.length ? `This assumes ${words.join(' and ')}: type yours.` : '';
}

export function renderVerdict(form: Form, asked: Asked): TemplateResult {
  const { result, examples } = asked;
  const print = lengthPrinter(form.unit);
  const content = result
    ? html`<strong>${VERDICT_NAMES[result.verdict]}</strong><p class="need">${headline(result, print)}</p>
        <p class="reason">${reason(result, asked, print)} <span class="assumed">${exampleWords(examples, result, print)}</span></p>`
    : html`<p class="need assumed">${form.problems.size > 0 ? 'No answer for these settings.' : 'Loading…'}</p>`;
  return html`<div class="verdict" part="verdict" data-verdict=${result?.verdict ?? nothing} role="status">${content}</div>`;
}

function sidesWords({ question, verdict, needed, normalBias }: ShadowBias, print: PrintLength): string {
  if (question.backFaces)
    return verdict === 'clean' && normalBias && question.normalBias < normalBias
      ? `Thinner things, and double-sided ones, need a normal bias of ${normalBias}.`
      : '';
  return findEngine(question.engine)?.family === 'three' && verdict === 'acne'
    ? `This is for DoubleSide. Single-sided materials cast with their back faces, and have acne only where thinner than ${print(needed, 2, 'up')}.`
    : '';
}

/** What limits the verdict. */
export function renderCaveats(result: ShadowBias, print: PrintLength): TemplateResult {
  const name = engineName(result.question.engine);
  const source = usesPolygonOffset(result.question.engine) ? 'specification' : 'source';
  const notes = [
    sidesWords(result, print),
    !result.measured && `Not measured in ${name}: this rests on its ${source}.`,
  ];
  return html`${result.warnings.map((warning) => html`<p class="warning">${warning}</p>`)}
    ${notes.filter(Boolean).map((note) => html`<p class="note">${note}</p>`)}`;
}
