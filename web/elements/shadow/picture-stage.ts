import { roundTo } from '../../api/print.js';
import type { ShadowScope } from '../../api/shadow.js';
import type { ShadowQuestion } from '../../api/shadow-case.js';
import { type NativeShadowCase, SHADOW_ENGINES } from '../../generated/shadow-facts.js';
import { type Camera, Gestures } from '../../gpu/gestures.js';
import { type Look, loadSceneModule, type SceneModule, type Viewpoint } from './picture-module.js';
import { Pane, type Showing } from './picture-pane.js';
import { BACKDROP, MARKS } from './picture-styles.js';

/** Radians for a drag across a pane. */
const TURN_PER_DRAG = 2.4;
/** After a slow frame the sun moves on by no more than this. */
const LONGEST_STEP_MS = 250;
const OPENING: Viewpoint = { yaw: 0, pitch: 0, zoom: 1 };

/** What one pane shows. */
export interface Subject {
  kind: 'own' | 'advised' | 'none' | 'excess';
  given: NativeShadowCase;
  /** The depth bias is polygon offset's factor. */
  isFactor: boolean;
}

const numberOf = (colour: string): number => Number.parseInt(colour.slice(1), 16);

/** The panes, under one sun and one camera. A drag on any of them moves all. */
export class Stage implements Showing {
  readonly panes: Pane[];
  subjects: Subject[] = [];
  /** In the user's unit. */
  wallHeight = 0;
  viewpoint = OPENING;
  look: Look = {
    backdrop: numberOf(BACKDROP),
    acne: numberOf(MARKS.acne),
    lostShadow: numberOf(MARKS.lost),
    marksFaults: true,
  };
  isPlaying = false;
  private seconds = 0;
  private frameAt?: number;
  private questionsKey?: string;

  static loadModule = loadSceneModule;

  constructor(
    private readonly module: SceneModule,
    private readonly scope: ShadowScope,
    boxes: HTMLElement[],
    changed: () => void,
  ) {
    this.panes = boxes.map((box) => new Pane(module, box, this, changed));
    for (const { loop } of this.panes) new Gestures(loop, this.cameraOn(loop.screen.box));
  }

  get problem(): string | undefined {
    return this.panes.find((pane) => pane.problem)?.problem;
  }

  show(own: ShadowQuestion, advised: ShadowQuestion | undefined): void {
    const key = JSON.stringify([own, advised]);
    if (key === this.questionsKey) return;
    this.subjects = this.subjectsOf(own, advised);
    this.questionsKey = key;
    const yardUnit = this.module.yardUnitFor(this.scope.nativeShadow(own));
    this.wallHeight = yardUnit * this.module.wallHeight;
    for (const [index, { given }] of this.subjects.entries()) this.panes[index]?.configure(given, yardUnit);
  }

  present(isPlaying: boolean, marksFaults: boolean): void {
    if (isPlaying === this.isPlaying && marksFaults === this.look.marksFaults) return;
    this.isPlaying = isPlaying;
    this.look = { ...this.look, marksFaults };
    this.redraw();
  }

  secondsAt(now: number, elapsed: number): number {
    if (this.isPlaying && now !== this.frameAt) this.seconds += Math.min(elapsed, LONGEST_STEP_MS) / 1000;
    this.frameAt = now;
    return this.seconds;
  }

  dispose(): void {
    for (const pane of this.panes) pane.dispose();
  }

  /** After the user's values and the advice comes the fault that they lack, so that both faults are always seen. */
  private subjectsOf(question: ShadowQuestion, advice: ShadowQuestion | undefined): Subject[] {
    const own = this.scope.nativeShadow(question);
    const isFactor = SHADOW_ENGINES[own.engine] === 'polygon-offset';
    const subject = (kind: Subject['kind'], given: NativeShadowCase): Subject => ({ kind, given, isFactor });
    // Back faces would hide the acne that this pane is there to show.
    const none = subject('none', { ...own, bias: 0, normalBias: 0, castsBackFaces: false });
    const excess = subject('excess', { ...own, bias: roundTo(this.module.excessiveBiasOf(own), 2), normalBias: 0 });
    if (!advice) return [subject('own', own), none, excess];
    const floats = this.scope.shadowBias(question).verdict === 'detached';
    return [subject('own', own), subject('advised', this.scope.nativeShadow(advice)), floats ? none : excess];
  }

  private cameraOn(box: HTMLElement): Camera {
    const move = (change: Partial<Viewpoint>): void => {
      this.viewpoint = this.module.confined({ ...this.viewpoint, ...change });
      this.redraw();
    };
    return {
      dragLength: () => box.clientHeight,
      turn: (right, down) =>
        move({ yaw: this.viewpoint.yaw - right * TURN_PER_DRAG, pitch: this.viewpoint.pitch + down * TURN_PER_DRAG }),
      zoom: (factor) => move({ zoom: this.viewpoint.zoom * factor }),
      reset: () => move(OPENING),
    };
  }

  private redraw(): void {
    for (const pane of this.panes) pane.invalidate();
  }
}
