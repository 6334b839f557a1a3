import { html, nothing, type TemplateResult } from 'lit';
import { printLength } from '../../api/print.js';
import { type Setup, toNativeSetup } from '../../api/setup.js';
import type { Unit } from '../../api/units.js';
import { type Camera, Gestures } from '../../gpu/gestures.js';
import type { ConflictGroup, Findings, Geometry } from '../../model/types.js';
import { checkField } from '../widgets/fields.js';
import { cameraButtons } from './overlays.js';
import type { Twin } from './repair/twin.js';
import { counterpartOf, poseOf, spotsOf } from './spots.js';
import { Stage, type Stop } from './stage.js';
import type { Spot, ViewerModule } from './viewer-module.js';

/** Radians for a drag across the picture. */
const TURN_PER_DRAG = 2.4;
/** In CSS pixels. Half of a comparison that is narrower has no room for outlines beside the flicker. */
const NARROWEST_OUTLINED = 220;
const LABEL = 'The model. Arrow keys turn it, and with Shift move it. Plus and minus zoom, 0 goes back.';

const WHOLE: Stop = (viewer) => viewer.aimAtModel();

/** The model's picture, which shows all that flickers or one row, and the line under it. It can have a twin beside it. */
export class Picture {
  readonly stage: Stage;
  /** A row of the model's own report, or of its twin's. */
  chosen?: ConflictGroup;
  private twin?: Twin;
  /** Its box is about to change shape. */
  private needsFraming = false;
  private findings?: Findings;
  private lens?: { setup: Setup; fov?: number };
  /** The whole model is on show, in place of the worst view. */
  private isWhole = true;
  /** The visitor has moved the camera since its last journey. */
  private isMoved = false;
  /** Missing until the visitor has chosen. */
  private wantsOutlines?: boolean;
  private isCramped = false;
  private readonly box = document.createElement('div');
  readonly camera: Camera = {
    takesWheel: true,
    dragLength: () => Math.min(this.box.clientWidth, this.box.clientHeight),
    turn: (right, down) => this.move((viewer) => viewer.turn(-right * TURN_PER_DRAG, down * TURN_PER_DRAG)),
    pan: (right, down) => this.move((viewer) => viewer.pan(-right, down)),
    zoom: (factor) => this.move((viewer) => viewer.zoom(factor)),
    reset: () => this.travel(this.stops().slice(-1)),
  };

  constructor(
    private readonly module: ViewerModule,
    private readonly geometry: Geometry,
    private readonly changed: () => void,
  ) {
    Object.assign(this.box, { className: 'picture', tabIndex: 0, role: 'application', ariaLabel: LABEL });
    this.stage = new Stage(module, geometry, this.box, changed);
    new Gestures(this.stage.loop, this.camera);
  }

  /** Shows the model while the first search runs. */
  preview(setup: Setup, fov?: number): void {
    if (this.lens) return;
    this.lens = { setup, fov };
    this.travel([WHOLE], false);
  }

  /** The chosen row stays chosen, if the same parts still flicker. */
  setFindings(findings: Findings, fov?: number): void {
    const { setup, groups } = findings.report;
    const isSame = ({ title, harmless }: ConflictGroup): boolean =>
      title === this.chosen?.title && harmless === this.chosen.harmless;
    const wasIndoors = this.isIndoors;
    const isFirst = !this.findings;
    [this.findings, this.lens] = [findings, { setup, fov }];
    this.mark(groups.find(isSame));
    // A cure is best seen from where the flicker was, and nobody likes the camera taken out of their hand.
    const stays = isFirst ? this.isMoved : this.isWhole && !this.chosen && !wasIndoors;
    if (stays) this.configure();
    else this.travel(this.stops().slice(-1));
    this.isMoved = stays;
  }

  choose(group: ConflictGroup): void {
    this.mark(group);
    this.travel(this.stops());
  }

  /** Shows a twin beside the model, or none. One twin takes the place of another without moving the camera. */
  compare(twin: Twin | undefined): void {
    if (twin === this.twin) return;
    const keepsShape = twin !== undefined && this.twin !== undefined;
    const [{ isWhole }, chosen] = [this, this.rowIn(this.findings)];
    this.stage.follower = this.twin = twin;
    this.mark(keepsShape ? chosen : undefined);
    if (keepsShape) this.isWhole = isWhole;
    else this.needsFraming = true;
  }

  updated(): void {
    if (!this.needsFraming) return;
    this.needsFraming = false;
    this.isCramped = this.twin !== undefined && this.box.clientWidth < NARROWEST_OUTLINED;
    this.stage.outline(this.isOutlined, this.showsHarm);
    this.travel(this.stops());
  }

  /** The chosen row as one of the two reports has it. */
  rowIn(findings: Findings | undefined): ConflictGroup | undefined {
    const { chosen, source } = this;
    if (!chosen || !source || !findings) return undefined;
    return findings === source ? chosen : counterpartOf(chosen, source.report, findings.report);
  }

  /** `counts` go under the model and its twin. */
  render(unit: Unit, counts: unknown): TemplateResult {
    const problem = this.stage.problem ?? this.twin?.problem;
    const key = html`<span><i class="key ${this.showsHarm ? '' : 'calm'}"></i>Outline ${this.showsHarm ? 'what flickers' : 'the overlap'}</span>`;
    const outline = (isOutlined: boolean): void => {
      this.wantsOutlines = isOutlined;
      this.stage.outline(isOutlined, this.showsHarm);
    };
    return html`<div class="stage">
        ${this.box}${this.twin?.box}${problem ? html`<p class="stage-problem" role="alert">${problem}</p>` : this.buttons()}
      </div>
      ${counts}
      <div class="caption" ?hidden=${problem !== undefined}>
        <p class="note">${this.caption(unit)}</p>
        ${this.chosen || this.showsHarm ? checkField(key, this.isOutlined, outline) : nothing}
      </div>`;
  }

  /** The findings that the chosen row is from. */
  private get source(): Findings | undefined {
    const others = this.twin?.findings;
    return this.chosen && others?.report.groups.includes(this.chosen) ? others : this.findings;
  }

  private get showsHarm(): boolean {
    return (this.chosen ?? this.findings?.report.groups[0])?.harmless === false;
  }

  private get isOutlined(): boolean {
    return this.wantsOutlines ?? !this.isCramped;
  }

  /** From outside, a ring around a place under the roof would show only roof. A comparison is about the place itself. */
  private get skipsRing(): boolean {
    return this.twin !== undefined || this.isIndoors;
  }

  private get isIndoors(): boolean {
    return !this.isWhole && (this.chosen ?? this.findings?.report.flicker)?.indoors === true;
  }

  private caption(unit: Unit): string {
    const { distance, isTravelling } = this.stage;
    if (this.chosen && !this.isMoved && (this.isWhole || (isTravelling && !this.skipsRing)))
      return 'The ring shows where it is.';
    if (!this.showsHarm || distance === undefined || isTravelling) return 'Drag to turn it.';
    if (this.isIndoors) return `${this.isMoved ? '' : 'The worst view, at eye level. '}Drag to see it flicker.`;
    const from = `${printLength(distance, 2, 'nearest', unit)} away`;
    return `${this.isWhole || this.isMoved ? 'Seen' : 'The worst view,'} from ${from}. Drag to see it flicker.`;
  }

  private buttons(): TemplateResult {
    const goesToWhole = this.chosen !== undefined || !this.isWhole;
    const go = (): void => {
      this.mark(undefined);
      this.isWhole = goesToWhole;
      this.travel(this.stops());
      // On a clean model, the button is about to go.
      if (!this.showsHarm) this.box.focus({ preventScroll: true });
    };
    const preview = this.isWhole || this.twin ? undefined : this.stage.overview;
    const other = { label: goesToWhole ? 'Whole model' : 'Worst view', preview, go };
    return cameraButtons(this.camera, goesToWhole || this.showsHarm ? other : undefined);
  }

  private mark(group: ConflictGroup | undefined): void {
    if (!this.findings) return;
    this.chosen = group;
    this.isWhole = !this.showsHarm;
    const spots = this.spotsIn(this.findings);
    this.stage.viewer.mark(spots);
    this.twin?.viewer.mark(this.spotsIn(this.twin.findings));
    if (this.showsHarm && !this.twin) this.stage.renewOverview(group && spots[0]);
    this.stage.outline(this.isOutlined, this.showsHarm);
  }

  private spotsIn(findings: Findings | undefined): Spot[] {
    const row = this.rowIn(findings);
    return findings && (row || !this.chosen) ? spotsOf(findings, this.geometry.origin, row) : [];
  }

  /** A row shows where it is on the whole model, and then its worst view. A harmless row has none. */
  private stops(): Stop[] {
    const { source: findings, chosen } = this;
    const { origin } = this.geometry;
    if (!findings) return [WHOLE];
    const pose = poseOf(chosen ?? findings.report.flicker, origin);
    const [spot] = chosen ? spotsOf(findings, origin, chosen) : [];
    if (!spot) return [this.isWhole ? WHOLE : (viewer) => viewer.aimFrom(pose)];
    const around: Stop = (viewer) => viewer.aimAround(spot, this.showsHarm ? pose : undefined);
    if (this.isWhole) return [around];
    const worst: Stop = (viewer) => viewer.aimAt(spot, pose);
    return this.skipsRing ? [worst] : [around, worst];
  }

  private configure(): void {
    if (!this.lens) return;
    this.stage.loop.screen.fit();
    const { width, height } = this.stage.loop.screen.size;
    this.stage.viewer.configure(toNativeSetup(this.module, this.lens.setup), this.lens.fov, width / height);
  }

  private travel(stops: Stop[], flies = true): void {
    if (!this.lens) return;
    this.isMoved = false;
    this.configure();
    this.stage.travel(stops, flies);
    this.changed();
  }

  private move(movement: Stop): void {
    if (!this.lens) return;
    this.isMoved = true;
    this.stage.move(movement);
  }
}
