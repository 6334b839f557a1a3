import { html, nothing, type TemplateResult } from 'lit';
import type { Unit } from '../../../api/units.js';
import type { Repair } from '../../../model/repair/types.js';
import type { ConflictGroup, ModelOptions, Progress, Report } from '../../../model/types.js';
import type { Picture } from '../picture.js';
import { progressBar } from '../progress.js';
import type { Given } from '../read-files.js';
import { counterpartOf } from '../spots.js';
import type { ViewerModule } from '../viewer-module.js';
import { counts } from './counts.js';
import { Download } from './download.js';
import { type Choice, mend } from './mend.js';
import { Outcome } from './outcome.js';
import { Twin } from './twin.js';

/** The open model that is to be repaired. */
export interface Patient {
  name: string;
  given: Given;
  module: ViewerModule;
  picture: Picture;
  takeCure(report: Report): void;
}

export interface Owner {
  /** The selector names the control that should take the focus. */
  changed(focusSelector?: string): void;
  failed(error: unknown): void;
  /** Goes back to the original. */
  leave(): void;
}

/** A repair on show, with the report and the choice that it was made for. */
export interface Shown {
  report: Report;
  choice: Choice;
  repair: Repair;
  /** These two are missing if nothing was changed. */
  twin?: Twin;
  download?: Download;
}

const STAGES: Partial<Record<Progress['stage'], string>> = { verifying: 'Checking the result…' };

/** Keeps a repair in step with the model's report and the visitor's choices. */
export class RepairPanel {
  private choice: Choice = { lifts: false, swap: [] };
  /** The report whose rows the choice refers to. */
  private asked?: { report: Report; options: ModelOptions };
  /** The model is being checked with other settings. */
  private isWaiting = true;
  private job?: { control: AbortController; progress?: Progress };
  private shown?: Shown;
  private readonly outcome: Outcome;

  constructor(
    private readonly patient: Patient,
    private readonly owner: Owner,
  ) {
    this.outcome = new Outcome({
      look: (group) => patient.picture.choose(group),
      choose: (choice) => this.run(choice),
      takeCure: patient.takeCure,
      leave: owner.leave,
      changed: () => owner.changed(),
    });
  }

  get isShown(): boolean {
    return this.shown !== undefined;
  }

  /** There is no report while the model is being checked. */
  follow(report: Report | undefined, options: ModelOptions = {}): void {
    this.isWaiting = !report;
    if (!report) this.stop();
    if (!report || report === this.asked?.report) return;
    const earlier = this.asked?.report;
    const swap = this.choice.swap.flatMap((index) => {
      const row = earlier && counterpartOf(earlier.groups[index] as ConflictGroup, earlier, report);
      return row ? report.groups.indexOf(row) : [];
    });
    this.asked = { report, options };
    void this.run({ ...this.choice, swap });
  }

  /** The progress of a repair that has no sound one to stand in for it meanwhile. */
  status(): TemplateResult | typeof nothing {
    return (!this.isCurrent && this.progress()) || nothing;
  }

  /** Nothing until the first repair is done. */
  render(unit: Unit, advice: string[]): { className: string; counts: unknown; results: TemplateResult } | undefined {
    const { shown, isCurrent, choice } = this;
    if (!shown) return undefined;
    const progress = isCurrent ? this.progress() : undefined;
    const state = { choice, chosen: this.patient.picture.chosen, progress, advice, isReady: isCurrent && !this.job };
    return {
      className: `${shown.twin ? 'compared' : ''} ${state.isReady ? '' : 'stale'}`,
      counts: shown.twin && counts(shown.repair),
      results: html`<div class="results" ?inert=${!isCurrent}>${this.outcome.render(shown, state, unit)}</div>`,
    };
  }

  dispose(): void {
    this.stop();
    this.show(undefined);
  }

  private get isCurrent(): boolean {
    return !this.isWaiting && this.shown !== undefined && this.shown.report === this.asked?.report;
  }

  private progress(): TemplateResult | undefined {
    if (!this.job) return undefined;
    const { stage = 'reading', share } = this.job.progress ?? {};
    return progressBar(STAGES[stage] ?? 'Repairing…', share, () => this.cancel());
  }

  private async run(choice: Choice): Promise<void> {
    if (!this.asked) return;
    this.stop();
    const [{ report, options }, { name, given, module, picture }] = [this.asked, this.patient];
    const job: typeof this.job = { control: new AbortController() };
    const { signal } = job.control;
    const changed = (): void => this.owner.changed();
    [this.job, this.choice] = [job, choice];
    changed();
    try {
      const { repair, geometry, findings } = await mend(given.files, options, choice, signal, (progress) => {
        job.progress = progress;
        changed();
      });
      signal.throwIfAborted();
      this.owner.changed('.headline');
      this.job = undefined;
      const twin = geometry && new Twin(module, geometry, findings, picture, changed);
      const download = geometry && new Download(name, { ...given, files: repair.files }, changed);
      this.show({ report, choice, repair, twin, download });
    } catch (error) {
      if (!signal.aborted) this.owner.failed(error);
    }
  }

  private show(shown: Shown | undefined): void {
    this.patient.picture.compare(shown?.twin);
    this.shown?.twin?.dispose();
    this.shown = shown;
  }

  private stop(): void {
    this.job?.control.abort();
    this.job = undefined;
    this.shown?.download?.cancel();
  }

  /** Falls back on the repair from before, if that still holds. */
  private cancel(): void {
    if (this.shown && this.isCurrent) {
      this.stop();
      this.choice = this.shown.choice;
      this.owner.changed('.headline');
    } else this.owner.leave();
  }
}
