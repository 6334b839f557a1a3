import { html, nothing, type TemplateResult } from 'lit';
import { DepthscopeError } from '../../api/error.js';
import type { DepthscopeElement } from '../base/element.js';
import type { Judging } from './judging.js';
import { progressBar } from './progress.js';
import type { Patient, RepairPanel } from './repair/panel.js';
import { canBeRepaired } from './rows.js';

/** Goes from a model's report to its repair and back. The repair's code is loaded the first time. */
export class RepairSwitch {
  panel?: RepairPanel;
  /** Exists from a press of Repair until the way back. */
  private visit?: symbol;
  private problem?: string;
  /** Of the control that takes the focus after the next render, if the one that had it has gone. */
  private focusSelector?: string;

  constructor(
    private readonly host: DepthscopeElement,
    private readonly patient: Patient,
  ) {}

  get isOn(): boolean {
    return this.visit !== undefined;
  }

  async start(): Promise<void> {
    const visit = Symbol();
    [this.visit, this.problem] = [visit, undefined];
    this.changed('.file p');
    try {
      const { RepairPanel } = await import('./repair/panel.js');
      if (this.visit !== visit) return;
      this.panel = new RepairPanel(this.patient, {
        changed: (selector) => this.changed(selector),
        failed: (error) => this.fail(error),
        leave: () => this.leave(),
      });
      this.changed();
    } catch (error) {
      if (this.visit === visit) this.fail(error);
    }
  }

  /** A repair on show is made again for each new report, and ends where there is none to be had. */
  follow({ state, findings, options }: Judging, isSound: boolean): void {
    if (state !== 'done') this.problem = undefined;
    if (!this.isOn) return;
    const report = state === 'done' ? findings?.report : undefined;
    const goesOn = report ? canBeRepaired(report) : state === 'working' && this.panel?.isShown;
    if (isSound && goesOn) this.panel?.follow(report, options);
    else this.leave();
  }

  /** The first repair's progress, or why there is no repair. */
  status(): TemplateResult | typeof nothing {
    if (this.problem) return html`<p class="problem banner" role="alert">${this.problem}</p>`;
    if (this.panel) return this.panel.status();
    return this.isOn ? progressBar('Repairing…', undefined, () => this.leave()) : nothing;
  }

  updated(): void {
    const root = this.host.renderRoot as ShadowRoot;
    const find = (selector: string): HTMLElement | null => root.querySelector(selector);
    const isAdrift = !root.activeElement || root.activeElement.closest('.file p, [inert], [hidden]') !== null;
    if (this.focusSelector && isAdrift) (find(this.focusSelector) ?? find('.file p'))?.focus({ preventScroll: true });
    this.focusSelector = undefined;
  }

  dispose(): void {
    this.panel?.dispose();
    this.panel = this.visit = undefined;
  }

  private changed(focusSelector?: string): void {
    if (focusSelector && this.host.matches(':focus-within')) this.focusSelector = focusSelector;
    this.host.requestUpdate();
  }

  private leave(): void {
    this.dispose();
    this.changed('.results:not([inert]) .repair');
  }

  private fail(error: unknown): void {
    const { message } = error as Error;
    this.leave();
    this.problem = error instanceof DepthscopeError ? message : `The model could not be repaired (${message}).`;
    this.host.report('src', this.problem);
  }
}
