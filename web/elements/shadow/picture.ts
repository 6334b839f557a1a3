import { html, nothing, type TemplateResult } from 'lit';
import { DepthscopeError } from '../../api/error.js';
import { printLength, printNumber, printShare } from '../../api/print.js';
import type { ShadowScope } from '../../api/shadow.js';
import type { ShadowQuestion } from '../../api/shadow-case.js';
import type { Unit } from '../../api/units.js';
import { SHADOW_ENGINES } from '../../generated/shadow-facts.js';
import { checkField } from '../widgets/fields.js';
import type { Stage, Subject } from './picture-stage.js';
import type { ShadowCount } from './results.js';
import { signed } from './wording.js';

export { pictureStyles } from './picture-styles.js';

/** Valid questions. There is no advice if nothing is wrong. */
export interface ShadowSides {
  own: ShadowQuestion;
  advised?: ShadowQuestion;
}

const NAMES: Record<Subject['kind'], string> = {
  own: 'Yours',
  advised: 'Advised',
  none: 'No bias',
  excess: 'Too much',
};
const FIRST_LABEL = 'Your shadows. Arrow keys turn all three pictures. Plus and minus zoom, 0 goes back.';
const BLANK = '\u00a0';

function biasesOf({ kind, given: { bias, normalBias }, isFactor }: Subject, own?: Subject): string {
  if (kind === 'none') return own?.given.castsBackFaces ? 'double-sided' : BLANK;
  const depth = `${isFactor ? 'factor' : 'bias'} ${signed(bias)}`;
  if (normalBias === 0) return depth;
  return bias === 0 ? `normal bias ${signed(normalBias)}` : `${depth}, normal ${signed(normalBias)}`;
}

function countOf(mark: 'acne' | 'lost', name: string, wrong?: number, tested?: number): TemplateResult {
  const share = tested ? printShare((wrong ?? 0) / tested) : '–';
  return html`<span class="yard-count yard-${mark} ${wrong ? 'found' : ''}">${name} <b>${share}</b></span>`;
}

function noteOn(stage: Stage | undefined, unit: Unit): string {
  const [own, advised] = stage?.subjects ?? [];
  if (!stage || !own) return BLANK;
  const height = printLength(stage.wallHeight, 2, 'nearest', unit);
  const note = `The wall is ${height} high. Counted at ${printNumber(own.given.angleDegrees)}°, without the shadows’ edges.`;
  const { isFactor, given } = advised?.kind === 'advised' ? advised : own;
  const leansOnSlope = SHADOW_ENGINES[given.engine] === 'unity' || (isFactor && given.normalBias === 0);
  return leansOnSlope ? `${note} A slope factor leaves a line of acne along a box’s edge.` : note;
}

/** A scene under a moving sun, drawn with the user's shadow settings, the advised ones, and the opposite mistake. */
export class ShadowPicture {
  private readonly boxes = [0, 1, 2].map(() => document.createElement('div'));
  private readonly motion = matchMedia('(prefers-reduced-motion: reduce)');
  private readonly life = new AbortController();
  private stage?: Stage;
  private sides?: ShadowSides;
  /** The visitor's own choice, which outranks their browser's. */
  private wantsMotion?: boolean;
  private marksFaults = true;

  /** `changed` is called when the element must render again. */
  constructor(private readonly changed: () => void) {
    // The first picture is the keyboard's one stop for all.
    for (const [index, box] of this.boxes.entries()) {
      const reading = index === 0 ? { tabIndex: 0, role: 'application', ariaLabel: FIRST_LABEL } : {};
      Object.assign(box, { className: 'yard-box', ...reading });
    }
    this.motion.addEventListener('change', changed, { signal: this.life.signal });
  }

  /** Loads the scene's module. Without WebGL2 it still resolves, and the picture says why it is empty. */
  async start(scope: ShadowScope): Promise<void> {
    const { Stage } = await import('./picture-stage.js');
    const module = await Stage.loadModule();
    if (this.life.signal.aborted) return;
    this.stage ??= new Stage(module, scope, this.boxes, this.changed);
    this.update();
    this.changed();
  }

  /** It may be called before `start`, and takes the same room. */
  render(sides: ShadowSides | undefined, unit: Unit = 'm'): TemplateResult {
    this.sides = sides;
    this.update();
    const problem = this.stage?.problem;
    return html`<div class="yards"><div class="yard-grid">
      ${this.boxes.map((box, index) => html`<figure class="yard" ?inert=${problem !== undefined}>${box}${this.caption(index)}</figure>`)}
      <div class="yard-footer" ?inert=${problem !== undefined}>${this.footer(unit)}</div>
      ${problem ? html`<p class="yard-problem" role="alert">${problem}</p>` : nothing}
    </div></div>`;
  }

  /** The counts of the sides that were last rendered: the user's own first. */
  async measure(): Promise<ShadowCount[]> {
    const { stage, sides } = this;
    if (!stage || !sides)
      throw new DepthscopeError('picture', 'There is no picture to count. Correct the settings first.');
    return Promise.all(stage.panes.slice(0, sides.advised ? 2 : 1).map((pane) => pane.count()));
  }

  dispose(): void {
    this.life.abort();
    this.stage?.dispose();
    this.stage = undefined;
  }

  private get isPlaying(): boolean {
    return this.wantsMotion ?? !this.motion.matches;
  }

  private update(): void {
    if (this.sides) this.stage?.show(this.sides.own, this.sides.advised);
    this.stage?.present(this.isPlaying && this.sides !== undefined, this.marksFaults);
  }

  private caption(index: number): TemplateResult {
    const subjects = this.stage?.subjects ?? [];
    const [subject, pane] = [subjects[index], this.stage?.panes[index]];
    const count = pane?.counted;
    return html`<figcaption>
      <p class="yard-title"><span class="yard-name">${subject ? NAMES[subject.kind] : BLANK}</span>
        <span class="note">${subject ? biasesOf(subject, subjects[0]) : BLANK}</span></p>
      <p>${countOf('acne', 'Acne', count?.acnePixels, count?.litPixels)}
        ${countOf('lost', 'Lost shadow', count?.lostPixels, count?.shadowPixels)}</p>
    </figcaption>`;
  }

  private footer(unit: Unit): TemplateResult {
    const mark = (marksFaults: boolean): void => {
      this.marksFaults = marksFaults;
      this.changed();
    };
    const toggle = (): void => {
      this.wantsMotion = !this.isPlaying;
      this.changed();
    };
    return html`<p class="note">${noteOn(this.stage, unit)}</p>
      ${checkField('Colour the faults', this.marksFaults, mark)}
      <button type="button" @click=${toggle}>${this.isPlaying ? 'Pause' : 'Play'}</button>`;
  }
}
