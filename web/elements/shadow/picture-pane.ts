import { DepthscopeError } from '../../api/error.js';
import type { NativeShadowCase } from '../../generated/shadow-facts.js';
import { FrameLoop, type Painter } from '../../gpu/frame-loop.js';
import type { Look, NativeYardView, SceneModule, Viewpoint } from './picture-module.js';
import type { ShadowCount } from './results.js';

const TOO_LARGE = 'This GPU could not draw the scene. Try a smaller window.';

/** What all panes have in common. */
export interface Showing {
  readonly viewpoint: Viewpoint;
  readonly look: Look;
  readonly isPlaying: boolean;
  /** The sun's time in the frame that starts at `now`. */
  secondsAt(now: number, elapsed: number): number;
}

/** Paints the yard with one set of shadow settings, and counts its wrong pixels once for each. */
export class Pane implements Painter {
  readonly loop: FrameLoop;
  version = 0;
  /** Of the present settings. */
  counted?: ShadowCount;
  private readonly view: NativeYardView;
  private counting?: Promise<ShadowCount>;
  private polled?: ShadowCount;
  private isAwaitingCount = false;
  private hasFailed = false;
  private settingsKey?: string;

  constructor(
    module: SceneModule,
    box: HTMLElement,
    private readonly showing: Showing,
    private readonly changed: () => void,
  ) {
    this.view = new module.YardView();
    this.loop = new FrameLoop(module, box, this, changed);
  }

  /** Why nothing is drawn. */
  get problem(): string | undefined {
    return this.loop.context.problem ?? (this.hasFailed ? TOO_LARGE : undefined);
  }

  configure(given: NativeShadowCase, yardUnit: number): void {
    const key = JSON.stringify([given, yardUnit]);
    if (key === this.settingsKey) return;
    this.settingsKey = key;
    this.view.configure(given, yardUnit);
    this.version++;
    this.counted = undefined;
    // Out of view it gets no frame, and would come back showing the earlier settings.
    if (!this.loop.screen.isSeen) this.loop.screen.clear();
    this.invalidate();
  }

  count(): Promise<ShadowCount> {
    if (this.counted) return Promise.resolve(this.counted);
    const start = (): void => {
      if (!this.view.requestCounts()) throw new DepthscopeError('webgl', TOO_LARGE);
      this.isAwaitingCount = true;
    };
    const finish = (): ShadowCount => {
      this.counted = this.polled;
      this.changed();
      return this.polled as ShadowCount;
    };
    this.counting ??= this.loop.read(start, finish).finally(() => {
      this.counting = undefined;
    });
    return this.counting;
  }

  invalidate(): void {
    this.loop.requestFrame();
  }

  frame(now: number, elapsed: number): void {
    if (!this.settingsKey) return;
    const { showing, hasFailed } = this;
    const { width, height } = this.loop.screen.size;
    const seconds = showing.secondsAt(now, elapsed);
    this.loop.screen.present(() => {
      this.hasFailed = !this.view.draw(width, height, showing.viewpoint, seconds, showing.look);
    });
    if (this.hasFailed !== hasFailed) this.changed();
    if (this.hasFailed) return;
    // What goes wrong here shows as `problem`.
    this.count().catch(() => {});
    if (showing.isPlaying) this.loop.requestFrame();
  }

  poll(): boolean {
    if (!this.isAwaitingCount) return false;
    this.polled = this.view.pollCounts();
    this.isAwaitingCount = !this.polled;
    return this.isAwaitingCount;
  }

  idle(): void {
    this.view.release();
  }

  contextLost(): void {
    this.view.release();
    this.isAwaitingCount = false;
    this.version++;
  }

  dispose(): void {
    this.view.delete();
    this.loop.dispose();
  }
}
