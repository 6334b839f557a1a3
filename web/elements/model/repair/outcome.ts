import { html, nothing, type TemplateResult } from 'lit';
import { printLength } from '../../../api/print.js';
import type { Unit } from '../../../api/units.js';
import { plainName } from '../../../model/names.js';
import { precautionWords } from '../../../model/repair/sentences.js';
import type { Change, Unmended } from '../../../model/repair/types.js';
import type { ConflictGroup, Report } from '../../../model/types.js';
import { checkField } from '../../widgets/fields.js';
import { ShortList } from '../short-list.js';
import { counterpartOf } from '../spots.js';
import type { Choice } from './mend.js';
import type { Shown } from './panel.js';

export interface OutcomeActions {
  look(group: ConflictGroup): void;
  choose(choice: Choice): void;
  takeCure(report: Report): void;
  leave(): void;
  changed(): void;
}

export interface OutcomeState {
  /** The latest, which the repair on show may not have caught up with. */
  choice: Choice;
  chosen?: ConflictGroup;
  /** Of the repair that will take its place. */
  progress?: TemplateResult;
  /** It answers the present settings and choice. */
  isReady: boolean;
  /** What to do about a camera that was taken. */
  advice: string[];
}

/** A repair in words: how it went, what was done, and what is left. */
export class Outcome {
  private readonly mended: ShortList;
  private readonly precautions: ShortList;
  private readonly left: ShortList;
  private readonly leftToCamera: ShortList;

  constructor(private readonly actions: OutcomeActions) {
    this.mended = new ShortList('mended', actions.changed);
    this.precautions = new ShortList('precautions', actions.changed);
    this.left = new ShortList('unmended', actions.changed);
    this.leftToCamera = new ShortList('unmended', actions.changed);
  }

  render(shown: Shown, state: OutcomeState, unit: Unit): TemplateResult {
    const { summary, changes, left, after } = shown.repair;
    const { choice } = state;
    const [headline, ...rest] = summary;
    const rows = changes.filter(({ precaution }) => !precaution);
    // A row that was swapped and could then not be mended has lost its button.
    const isStuck = shown.choice.swap.some((index) => !rows.some(({ group }) => group === index));
    const isCameras = ({ group, reason }: Unmended): boolean =>
      reason === 'camera' && after.groups[group]?.curedByCamera === true;
    const leftRow = (unmended: Unmended): TemplateResult => this.leftRow(unmended, shown, state);
    const ownRows = this.left.render(
      left.filter((unmended) => !isCameras(unmended)),
      leftRow,
    );
    const cameraRows = this.leftToCamera.render(left.filter(isCameras), leftRow);
    const length = (value: number): string => printLength(value, 3, 'nearest', unit);
    const tone = left.length === 0 ? 'safe' : changes.length === 0 ? 'wrong' : '';
    return html`<div class="summary" role="status">
        <p class="headline ${tone}" tabindex="-1">${headline}</p>
        <p class="note basis">Checked within ${length(after.distance)}, with a near plane of ${length(after.setup.near)}.</p>
        ${[...state.advice, ...rest].map((sentence) => html`<p class="remedy">${sentence}</p>`)}
      </div>
      ${state.progress ?? this.buttons(shown, state.isReady)}
      ${shown.download?.notes()}
      ${this.mended.render(rows, (change) => this.mendedRow(change, shown, state))}
      ${this.foldedPrecautions(changes.filter(({ precaution }) => precaution))}
      ${ownRows && rows.length ? html`<p class="label">Not mended</p>` : nothing}
      ${ownRows}
      ${cameraRows && html`<details class="folded"><summary>Places that the camera cures</summary>${cameraRows}</details>`}
      ${isStuck ? html`<button type="button" class="link" @click=${() => this.actions.choose({ ...choice, swap: [] })}>Undo the swaps</button>` : nothing}
      ${changes.length || choice.lifts || shown.choice.lifts ? checkField('Keep solids closed: lift instead of cutting', choice.lifts, (lifts) => this.actions.choose({ ...choice, lifts })) : nothing}`;
  }

  private buttons({ download, repair: { after, left } }: Shown, isReady: boolean): TemplateResult {
    return html`<div class="row actions">
      ${download ? html`<button type="button" class="primary" title=${download.name} ?disabled=${!isReady} @click=${() => download.start()}>Download</button>` : nothing}
      ${left.length && after.cure ? html`<button type="button" @click=${() => this.actions.takeCure(after)}>Use that camera</button>` : nothing}
      <button type="button" @click=${this.actions.leave}>Back to the original</button>
    </div>`;
  }

  private foldedPrecautions(changes: Change[]): TemplateResult | typeof nothing {
    if (changes.length === 0) return nothing;
    const [count, why] = precautionWords(changes);
    return html`<details class="folded"><summary>${count}</summary>
      <p class="note">${why}</p>
      ${this.precautions.render(changes, ({ text }) => html`<li>${text}</li>`)}
    </details>`;
  }

  private mendedRow({ group, winner, loser, text }: Change, { report }: Shown, state: OutcomeState): TemplateResult {
    const index = group as number;
    const row = report.groups[index] as ConflictGroup;
    const { choice, isReady } = state;
    const swap = (): void => {
      // The label is that of the repair on show, so a second press before the next one is there asks for the same.
      if (!isReady) return;
      const others = choice.swap.filter((each) => each !== index);
      this.actions.choose({ ...choice, swap: choice.swap.includes(index) ? others : [...others, index] });
    };
    const other = winner === loser ? 'the other layer' : plainName(loser);
    const button = html`<button type="button" class="link" aria-disabled=${!isReady} @click=${swap}>Keep ${other} instead</button>`;
    return this.row(row, row.title, text, state, button);
  }

  private leftRow({ group, text }: Unmended, { report, repair, twin }: Shown, state: OutcomeState): TemplateResult {
    const row = repair.after.groups[group] as ConflictGroup;
    const drawn = twin ? twin.findings?.report.groups[group] : counterpartOf(row, repair.after, report);
    return this.row(drawn, row.title, text, state);
  }

  /** Only a row that a picture knows can be chosen. */
  private row(
    group: ConflictGroup | undefined,
    title: string,
    text: string,
    { chosen }: OutcomeState,
    extra?: TemplateResult,
  ): TemplateResult {
    const words = html`<strong>${title}</strong> <span>${text}</span>`;
    if (!group) return html`<li><div class="conflict">${words}</div></li>`;
    const isChosen = group === chosen;
    return html`<li class=${isChosen ? 'chosen' : ''}>
      <button type="button" class="conflict" aria-current=${isChosen ? 'true' : nothing}
        @click=${() => this.actions.look(group)}>${words}</button>
      ${isChosen && extra ? html`<div class="extras">${extra}</div>` : nothing}
    </li>`;
  }
}
