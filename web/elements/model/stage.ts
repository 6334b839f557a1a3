import { DepthscopeError } from '../../api/error.js';
import { FrameLoop, type Painter } from '../../gpu/frame-loop.js';
import type { Geometry } from '../../model/types.js';
import type { PixelCount } from './results.js';
import { Still } from './still.js';
import type { NativeViewer, Overlay, Spot, ViewerModule } from './viewer-module.js';

const FLIGHT_MS = 700;
/** Long enough to find the ring on the whole model. */
const STOPOVER_MS = 1100;
// On arrival the picture flickers by itself: under three times a second and for under five seconds, as WCAG asks.
const BEAT_MS = 340;
const BEATS = 14;
/** Counting reads the whole picture back, so it waits until a drag pauses this long. */
const REST_MS = 120;
/** The overview is drawn at the picture's size and shown small. Its ring is scaled as if it were this many pixels wide. */
const OVERVIEW_WIDTH = 300;
export const TOO_LARGE = 'This GPU could not draw the model. Try a smaller window.';

/** Aims the viewer at one stop of a journey. */
export type Stop = (viewer: NativeViewer) => void;

const easeInOut = (time: number): number => time * time * (3 - 2 * time);
const allowsMotion = (): boolean => !matchMedia('(prefers-reduced-motion: reduce)').matches;

/** Paints one model: takes its camera from stop to stop, and counts its pixels when asked. */
export class Stage implements Painter {
  readonly viewer: NativeViewer;
  readonly loop: FrameLoop;
  /** The whole model, to be shown small beside a view of some part. */
  readonly overview = document.createElement('canvas');
  version = 0;
  /** From the eye to what it looks at, once it has arrived. Nothing is drawn before the first journey. */
  distance?: number;
  /** Draws a second picture in the same frame. */
  follower?: { show(overlay: Overlay): void };
  private overlay = { outlines: false, isHarmful: false };
  private dueOverview?: { spot?: Spot };
  private stops: Stop[] = [];
  private flightStart?: number;
  private readonly still = new Still();
  /** Counted from the still one. */
  private beat = 0;
  private counting?: Promise<PixelCount[]>;
  /** For the end of a stopover, or for the next beat. */
  private timer?: ReturnType<typeof setTimeout>;
  private hasFailed = false;
  private isAwaitingCounts = false;
  private polledCounts?: PixelCount[];

  constructor(
    module: ViewerModule,
    geometry: Geometry,
    box: HTMLElement,
    private readonly changed: () => void,
  ) {
    this.viewer = new module.Viewer(geometry);
    this.loop = new FrameLoop(module, box, this, changed);
  }

  /** Why nothing is drawn. */
  get problem(): string | undefined {
    return this.loop.context.problem ?? (this.hasFailed ? TOO_LARGE : undefined);
  }

  get isTravelling(): boolean {
    return this.flightStart !== undefined || this.stops.length > 0;
  }

  outline(outlines: boolean, isHarmful: boolean): void {
    this.overlay = { outlines, isHarmful };
    this.invalidate();
  }

  renewOverview(spot: Spot | undefined): void {
    this.dueOverview = { spot };
    this.invalidate();
  }

  /** Goes to each stop in turn. With reduced motion it cuts from one to the next. */
  travel(stops: Stop[], flies = true): void {
    this.stops = [...stops];
    if (flies && this.loop.screen.isSeen) this.setOff();
    else this.land();
  }

  /** Runs a movement of the visitor's own, which ends any journey where it is. */
  move(movement: (viewer: NativeViewer) => void): void {
    this.stops = [];
    this.land();
    this.still.stop();
    movement(this.viewer);
    this.noteDistance();
  }

  measure(): Promise<PixelCount[]> {
    this.land();
    return this.count();
  }

  invalidate(): void {
    this.version++;
    this.isAwaitingCounts = false;
    this.loop.requestFrame();
  }

  frame(): void {
    if (this.flightStart !== undefined) {
      const time = (performance.now() - this.flightStart) / FLIGHT_MS;
      if (time < 1) this.viewer.fly(easeInOut(time));
      else this.arrive();
      this.invalidate();
    }
    this.draw();
  }

  poll(): boolean {
    if (!this.isAwaitingCounts) return false;
    this.polledCounts = this.viewer.pollCounts();
    this.isAwaitingCounts = !this.polledCounts;
    return this.isAwaitingCounts;
  }

  async rest(): Promise<void> {
    for (let version = -1; version !== this.version || this.isTravelling; ) {
      version = this.version;
      await this.loop.pause(REST_MS);
      if (!this.loop.hasFrames) this.land();
    }
  }

  contextLost(): void {
    this.viewer.release();
    this.invalidate();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.viewer.delete();
    this.loop.dispose();
  }

  private setOff(): void {
    this.stopBeating();
    this.still.stop();
    this.stops.shift()?.(this.viewer);
    if (allowsMotion()) this.flightStart = performance.now();
    else this.arrive();
    this.invalidate();
    this.changed();
  }

  private arrive(): void {
    this.flightStart = undefined;
    this.viewer.fly(1);
    this.noteDistance();
    if (this.stops.length > 0) this.timer = setTimeout(() => this.setOff(), STOPOVER_MS);
    else if (this.overlay.isHarmful) this.showFlicker();
  }

  /** Goes to the journey's end at once, and holds still. */
  private land(): void {
    if (this.isTravelling) {
      this.stops.splice(0).at(-1)?.(this.viewer);
      this.arrive();
    }
    this.stopBeating();
  }

  private showFlicker(): void {
    this.still.seek();
    // What goes wrong here shows as `problem`.
    this.count().catch(() => {});
    if (allowsMotion()) this.awaitBeat();
  }

  private count(): Promise<PixelCount[]> {
    const start = (): void => {
      const { width, height } = this.loop.screen.size;
      if (!this.viewer.requestCounts(width, height, this.still.candidate))
        throw new DepthscopeError('webgl', TOO_LARGE);
      this.isAwaitingCounts = true;
    };
    const finish = (): PixelCount[] | undefined => {
      if (!this.still.consider(this.polledCounts?.[0] as PixelCount)) return undefined;
      this.loop.requestFrame();
      return this.polledCounts;
    };
    const untilChosen = async (): Promise<PixelCount[]> => (await this.loop.read(start, finish)) ?? untilChosen();
    this.counting ??= untilChosen().finally(() => {
      this.counting = undefined;
    });
    return this.counting;
  }

  private awaitBeat(): void {
    this.timer = setTimeout(() => {
      const { outlines, isHarmful } = this.overlay;
      this.beat = outlines && isHarmful ? (this.beat + 1) % BEATS : 0;
      this.loop.requestFrame();
      if (this.beat > 0) this.awaitBeat();
    }, BEAT_MS);
  }

  private stopBeating(): void {
    clearTimeout(this.timer);
    this.beat = 0;
    this.loop.requestFrame();
  }

  private noteDistance(): void {
    this.distance = this.viewer.distance();
    this.invalidate();
    this.changed();
  }

  private draw(): void {
    if (this.distance === undefined) return;
    const { width, height } = this.loop.screen.size;
    const overlay = { ...this.overlay, pixelRatio: Math.max(devicePixelRatio, 1), beat: this.still.beat + this.beat };
    if (this.dueOverview) {
      const { spot } = this.dueOverview;
      const ring = { ...overlay, outlines: false, pixelRatio: width / OVERVIEW_WIDTH };
      this.loop.screen.capture(() => this.viewer.drawOverview(width, height, ring, spot), this.overview);
      this.dueOverview = undefined;
    }
    const hadFailed = this.hasFailed;
    this.loop.screen.present(() => {
      this.hasFailed = !this.viewer.draw(width, height, overlay);
    });
    this.follower?.show(overlay);
    if (this.hasFailed !== hadFailed) this.changed();
  }
}
