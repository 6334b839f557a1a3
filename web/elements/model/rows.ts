import { html, nothing, type TemplateResult } from 'lit';
import { printLength } from '../../api/print.js';
import type { Unit } from '../../api/units.js';
import type { ConflictGroup, Report } from '../../model/types.js';
import { ShortList } from './short-list.js';
import { worstOf } from './spots.js';

type Kind = 'model' | 'camera' | 'harmless';

export interface RowActions {
  choose(group: ConflictGroup): void;
  takeCure(report: Report): void;
  repair(): void;
  changed(): void;
}

function kindOf({ harmless, curedByCamera }: ConflictGroup): Kind {
  if (harmless) return 'harmless';
  return curedByCamera ? 'camera' : 'model';
}

function figures(report: Report, group: ConflictGroup, unit: Unit): string {
  const { gap } = worstOf(report, group);
  const apart = gap > 0 ? `${printLength(gap, 2, 'nearest', unit)} apart` : 'In one plane';
  return `${group.crossing ? 'Crossing' : apart}${!group.harmless && group.indoors ? ' · seen at eye level' : ''}`;
}

function coordinates(report: Report, group: ConflictGroup): TemplateResult {
  const { point, normal, extent } = worstOf(report, group);
  // Enough to hit the overlap, however far from the origin it lies.
  const decimals = Math.min(Math.max(2 - Math.floor(Math.log10(extent || 1)), 2), 9);
  const line = (name: string, vector: number[], places = decimals): TemplateResult =>
    html`<dt>${name}</dt><dd>${vector.map((value) => Number(value.toFixed(places))).join(', ')}</dd>`;
  return html`<details class="coordinates"><summary>Coordinates</summary>
    <dl>${line('Point', point)}${line('Normal', normal, 2)}${group.harmless ? nothing : line('Seen from', group.position)}</dl>
  </details>`;
}

export const canBeRepaired = ({ groups }: Report): boolean => groups.some(({ mendable }) => mendable);

/** Says why there is no Repair button, where a visitor would look for one. */
function whyNoRepair(report: Report, tookCure: boolean): string[] {
  const isClean = report.groups.every(({ harmless }) => harmless);
  if (canBeRepaired(report) || (isClean && !tookCure)) return [];
  return [isClean || report.cure?.curesAll ? 'The file needs no change.' : 'A repair cannot mend this kind of fault.'];
}

/** The verdict on one model: what the camera can do, what is left for the model, and the rest folded away. */
export class Rows {
  private readonly lists: Record<Kind, ShortList>;

  constructor(private readonly actions: RowActions) {
    const list = (className: string): ShortList => new ShortList(className, actions.changed);
    this.lists = { model: list('harmful'), camera: list('harmful'), harmless: list('harmless') };
  }

  /** `basis` says which camera was judged, and `advice` what to do about one that was taken. */
  render(
    report: Report,
    unit: Unit,
    chosen: ConflictGroup | undefined,
    basis: string,
    advice: string[],
  ): TemplateResult {
    const [headline, ...rest] = report.summary;
    const remedy = [...advice, ...rest, ...whyNoRepair(report, advice.length > 0)].join(' ');
    const isHarmful = report.groups.some(({ harmless }) => !harmless);
    const row = (group: ConflictGroup): TemplateResult => {
      const isChosen = group === chosen;
      return html`<li class=${isChosen ? 'chosen' : ''}>
        <button type="button" class="conflict" aria-current=${isChosen ? 'true' : nothing}
          @click=${() => this.actions.choose(group)}>
          <strong>${group.title}</strong>
          <span class="figures">${figures(report, group, unit)}</span>
          <span>${group.advice}</span>
        </button>
        ${isChosen ? html`<div class="extras">${coordinates(report, group)}${group.crossing ? nothing : html`<slot name="chosen"></slot>`}</div>` : nothing}
      </li>`;
    };
    const list = (kind: Kind): TemplateResult | undefined =>
      this.lists[kind].render(
        report.groups.filter((group) => kindOf(group) === kind),
        row,
      );
    const folded = (kind: Kind, label: string): TemplateResult | undefined => {
      const rows = list(kind);
      return rows && html`<details class="folded"><summary>${label}</summary>${rows}</details>`;
    };
    return html`<div class="summary" role="status">
        <p class="headline ${isHarmful ? 'wrong' : 'safe'}">${headline}</p>
        <p class="note basis">${basis}</p>
        ${remedy ? html`<p class="remedy">${remedy}</p>` : nothing}
      </div>
      ${isHarmful ? this.buttons(report) : nothing}
      ${list('model')}${folded('camera', 'Places that the camera cures')}${folded('harmless', 'Harmless overlaps')}
      ${report.warnings.map((warning) => html`<p class="warning">${warning}</p>`)}`;
  }

  private buttons(report: Report): TemplateResult | typeof nothing {
    const { repair, takeCure } = this.actions;
    const offersRepair = canBeRepaired(report);
    if (!offersRepair && !report.cure) return nothing;
    return html`<div class="row actions">
      ${offersRepair ? html`<button type="button" class="primary repair" @click=${repair}>Repair</button>` : nothing}
      ${report.cure ? html`<button type="button" class=${offersRepair ? '' : 'primary'} @click=${() => takeCure(report)}>Use that camera</button>` : nothing}
    </div>`;
  }
}
