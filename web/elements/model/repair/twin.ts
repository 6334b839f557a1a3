import { FrameLoop, type Painter } from '../../../gpu/frame-loop.js';
import { Gestures } from '../../../gpu/gestures.js';
import type { Findings, Geometry } from '../../../model/types.js';
import type { Picture } from '../picture.js';
import { TOO_LARGE } from '../stage.js';
import type { NativeViewer, Overlay, ViewerModule } from '../viewer-module.js';

const LABEL = 'The repaired model, from the same eye.';

/** Paints the repaired model from wherever the original's camera is. A drag on either picture moves both. */
export class Twin implements Painter {
  readonly box = document.createElement('div');
  readonly viewer: NativeViewer;
  /** Nothing is read back from this picture. */
  readonly version = 0;
  private readonly loop: FrameLoop;
  private overlay?: Overlay;
  private hasFailed = false;

  /** `findings` are missing if nothing flickers. */
  constructor(
    module: ViewerModule,
    geometry: Geometry,
    readonly findings: Findings | undefined,
    private readonly leader: Picture,
    private readonly changed: () => void,
  ) {
    // The original's picture is the keyboard's one stop for both.
    Object.assign(this.box, { className: 'picture after', tabIndex: -1, role: 'img', ariaLabel: LABEL });
    this.viewer = new module.Viewer(geometry);
    this.loop = new FrameLoop(module, this.box, this, changed);
    new Gestures(this.loop, leader.camera);
  }

  get problem(): string | undefined {
    return this.hasFailed ? TOO_LARGE : undefined;
  }

  show(overlay: Overlay): void {
    this.overlay = overlay;
    if (this.loop.hasFrames) this.frame();
  }

  frame(): void {
    const { overlay, hasFailed, viewer } = this;
    if (!overlay) return;
    const { width, height } = this.loop.screen.size;
    viewer.follow(this.leader.stage.viewer);
    this.loop.screen.present(() => {
      this.hasFailed = !viewer.draw(width, height, overlay);
    });
    if (this.hasFailed !== hasFailed) this.changed();
  }

  invalidate(): void {
    this.loop.requestFrame();
  }

  poll(): boolean {
    return false;
  }

  contextLost(): void {
    this.viewer.release();
  }

  dispose(): void {
    this.viewer.delete();
    this.loop.dispose();
  }
}
