import { html, nothing, type TemplateResult } from 'lit';
import { DepthscopeError } from '../../api/error.js';
import { modeLabel, NAMED_MODES } from '../../api/labels.js';
import { counted, lengthText, printLength, roundTo } from '../../api/print.js';
import { convertLength, UNIT_NAMES, type Unit } from '../../api/units.js';
import { printDepthWords } from '../../api/words.js';
import type { ConflictGroup, Cure, Findings, ModelOptions, OpenModel, Report } from '../../model/types.js';
import type { DepthscopeElement } from '../base/element.js';
import { Form } from '../base/form.js';
import { selectField, type TextField, textFields } from '../widgets/fields.js';
import { adviceOfCure, settingsOfCure } from './cure.js';
import { PRIVACY } from './invitation.js';
import { Judging } from './judging.js';
import { Picture } from './picture.js';
import { choosePlanes, type Plane, type Planes, type Subject } from './planes.js';
import { progressBar } from './progress.js';
import type { Given } from './read-files.js';
import { fileUnit, type Origin, readOptions } from './read-options.js';
import { RepairSwitch } from './repair-switch.js';
import type { PixelCount } from './results.js';
import { Rows } from './rows.js';
import { questionOf } from './spots.js';
import type { ViewerModule } from './viewer-module.js';

function depthField(form: Form): TemplateResult {
  const mode = form.mode();
  const words = mode && printDepthWords(mode);
  const named = Object.values(NAMED_MODES).filter(({ depth }) => !depth.includes('multipass'));
  const options = named.map(({ depth, label }): [string, string] => [depth, label]);
  if (mode && !named.some(({ depth }) => depth === words)) options.push([words as string, modeLabel(mode)]);
  return selectField('depth', 'Depth', options, words, (depth) => form.host.commit({ depth }));
}

/** Shown so that a wrong unit is noticed. */
const widthOf = ({ bounds: { min, max } }: Report): number =>
  Math.max(...max.map((high, axis) => high - (min[axis] as number)));

/** One open model: its picture, its settings and its rows. */
export class Inspector {
  private readonly picture: Picture;
  private readonly judging: Judging;
  private readonly rows: Rows;
  private readonly repair: RepairSwitch;
  private readonly origin: Origin;
  private readonly subject: Subject;
  /** Of the latest settings. */
  private planes: Planes = { filled: {}, source: '' };
  /** Of the report on show. */
  private unit: Unit = 'm';
  private basis = '';
  /** The cure that was taken, and the options that it led to. It is forgotten once others have been judged. */
  private taken?: { cure: Cure; options?: ModelOptions };
  private advice: string[] = [];
  private reportedProblem?: string;

  constructor(
    private readonly host: DepthscopeElement,
    private readonly module: ViewerModule,
    private readonly model: OpenModel,
    given: Given,
    views: Omit<Origin, 'name'>,
  ) {
    this.origin = { name: model.name, ...views };
    const changed = (): void => host.requestUpdate();
    this.picture = new Picture(module, model.geometry, changed);
    this.judging = new Judging(model, (findings, options) => this.take(findings, options), changed);
    const takeCure = (report: Report): void => this.takeCure(report);
    this.repair = new RepairSwitch(host, { name: model.name, given, module, picture: this.picture, takeCure });
    const repair = (): void => void this.repair.start();
    this.rows = new Rows({ choose: (group) => this.choose(group), takeCure, repair, changed });
    const { viewer } = this.picture.stage;
    // It passes over every triangle, and each render asks.
    const known = new Map<number, boolean>();
    const hasRooms = (metre: number): boolean =>
      known
        .set(metre, known.get(metre) ?? (views.seenFrom !== 'outside' && viewer.hasRooms(metre)))
        .get(metre) as boolean;
    this.subject = { diagonal: viewer.diagonal(), camera: model.camera, hasRooms };
    this.followSettings(new Form(host));
  }

  get report(): Report | undefined {
    return this.judging.findings?.report;
  }

  /** The chosen row as a calculator's settings, with the planes that were filled in to judge it. */
  get pair(): Record<string, string> | undefined {
    const question = this.question();
    return question && { ...question, ...this.planes.filled };
  }

  settled(): Promise<void> {
    return this.judging.settled();
  }

  async measure(): Promise<PixelCount[]> {
    const form = new Form(this.host);
    this.followSettings(form);
    for (const [field, message] of form.problems) throw new DepthscopeError(field, message);
    await this.settled();
    if (this.judging.state !== 'done')
      throw new DepthscopeError('src', this.judging.problem ?? 'The check was cancelled.');
    await this.host.updateComplete;
    return this.picture.stage.measure();
  }

  dispose(): void {
    this.judging.cancel();
    this.repair.dispose();
    this.picture.stage.dispose();
    this.model.close();
  }

  render(form: Form, buttons: TemplateResult, notice: unknown): TemplateResult {
    // A search can take seconds, and a hidden model need not follow what is typed elsewhere on the page.
    const isSound = this.host.checkVisibility?.() === false || this.followSettings(form);
    const { report } = this;
    const isStale = !isSound || this.judging.state !== 'done';
    this.repair.follow(this.judging, isSound);
    const repaired = this.repair.panel?.render(this.unit, this.advice);
    const placeholder = report && lengthText(roundTo(convertLength(report.distance, this.unit, form.unit), 3));
    const fields = textFields(form, '', [
      depthField(form),
      this.planeField('near', 'Near'),
      this.planeField('far', 'Far'),
      ['max-distance', 'Farthest view', { suffix: form.unit, placeholder }],
      selectField('file-unit', 'File’s unit', Object.entries(UNIT_NAMES), fileUnit(form, this.origin), (unit) =>
        form.host.commit({ 'file-unit': unit }),
      ),
    ]);
    return html`<div class="file">
        <p tabindex="-1"><strong>${this.model.name}</strong>
          <span class="note">${counted(this.model.geometry.doubleSided.length, 'triangle')}${report ? `, ${printLength(widthOf(report), 2, 'nearest', this.unit)} across` : ''}. ${PRIVACY}</span></p>
        ${buttons}
      </div>
      ${notice}
      <div class="columns ${repaired?.className ?? ''}">
        <div class="left">
          ${this.picture.render(this.unit, repaired?.counts)}
          <div class="settings" ?hidden=${repaired !== undefined}>${fields}</div>
        </div>
        <div class="findings">
          ${this.status()}${this.repair.status()}
          ${form.mode()?.multipass ? html`<p class="warning">The model is checked in one pass, without multipass.</p>` : nothing}
          ${repaired?.results ?? (report ? html`<div class="results" ?inert=${isStale || this.repair.isOn}>${this.rows.render(report, this.unit, this.picture.chosen, this.basis, this.advice)}</div>` : nothing)}
        </div>
      </div>`;
  }

  updated(): void {
    // The picture is framed for its box, which has a size only once it is in the page.
    const { setup, view } = this.judging.options ?? {};
    if (setup) this.picture.preview(setup, view?.fov);
    this.picture.updated();
    this.repair.updated();
    const problem = this.picture.stage.problem ?? this.judging.problem;
    if (problem && problem !== this.reportedProblem)
      this.host.report(this.picture.stage.problem ? 'webgl' : 'src', problem);
    this.reportedProblem = problem;
  }

  /** Returns whether they are sound. */
  private followSettings(form: Form): boolean {
    const isGiven = (plane: Plane): boolean => this.host.hasAttribute(plane) && form.isGiven(plane);
    this.planes = choosePlanes(form, isGiven, this.subject, fileUnit(form, this.origin));
    const options = readOptions(form, this.module, this.origin, this.planes);
    if (options) this.judging.follow(options);
    if (options && this.judging.state === 'done') this.basis = this.planes.source;
    return options !== undefined;
  }

  /** A plane that was filled in shows as the placeholder, and emptying the field goes back to it. */
  private planeField(plane: Plane, label: string): TextField {
    const placeholder = this.planes.filled[plane];
    const onInput = (text: string): void => this.host.commit({ [plane]: text || null });
    return [plane, label, { placeholder, text: this.host.getAttribute(plane) ?? '', onInput }];
  }

  private take(findings: Findings, options: ModelOptions): void {
    const { unit = 'm', view } = options;
    if (options !== this.taken?.options) this.taken = undefined;
    this.advice = this.taken ? [adviceOfCure(this.taken.cure, unit)] : [];
    [this.unit, this.basis] = [unit, this.planes.source];
    this.picture.setFindings(findings, view?.fov);
  }

  private readonly inScene = (length: number): number => convertLength(length, this.unit, new Form(this.host).unit);

  private question(): Record<string, string> | undefined {
    const [{ report }, chosen] = [this, this.picture.rowIn(this.judging.findings)];
    return report && chosen && questionOf(report, chosen, this.inScene);
  }

  private choose(group: ConflictGroup): void {
    this.picture.choose(group);
    this.host.dispatchEvent(new CustomEvent('change', { detail: this.question(), bubbles: true }));
  }

  private takeCure(report: Report): void {
    const mode = new Form(this.host).mode();
    if (!report.cure || !mode) return;
    // The button is about to go.
    this.host.renderRoot.querySelector<HTMLElement>('.file p')?.focus({ preventScroll: true });
    this.host.commit(settingsOfCure(report, report.cure, mode, this.inScene));
    this.followSettings(new Form(this.host));
    const changes = [...new Set([...(this.taken?.cure.changes ?? []), ...report.cure.changes])];
    this.taken = { cure: { ...report.cure, changes }, options: this.judging.options };
    this.host.dispatchEvent(new CustomEvent('cure'));
  }

  private status(): TemplateResult | typeof nothing {
    const { judging } = this;
    if (judging.state === 'done') return nothing;
    if (judging.state === 'working') return progressBar('Looking for flicker…', judging.share, () => judging.cancel());
    return html`<div class="progress">
      <span role="alert" class=${judging.problem ? 'problem' : ''}>${judging.problem ?? 'The check was cancelled.'}</span>
      <button type="button" @click=${() => judging.retry()}>Check again</button>
    </div>`;
  }
}
