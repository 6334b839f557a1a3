import { css, html, type TemplateResult } from 'lit';
import { DepthscopeError } from '../../api/error.js';
import type { ShadowScope } from '../../api/shadow.js';
import type { ShadowQuestion } from '../../api/shadow-case.js';
import type { Unit } from '../../api/units.js';

/** The pixels of one side that differ from the exact shadow, with the sun at the question's angle. */
export interface ShadowCount {
  /** Pixels that the sun reaches, and those of them that are drawn dark. */
  litPixels: number;
  acnePixels: number;
  /** Pixels in shadow, and those of them that are drawn lit. */
  shadowPixels: number;
  lostPixels: number;
}

/** Valid questions. With no advice, the user's own fills the picture. */
export interface ShadowSides {
  own: ShadowQuestion;
  advised?: ShadowQuestion;
}

/** The view's own styles must include these. */
export const pictureStyles = css`.shadow-stage { aspect-ratio: 2; }`;

/** A scene under a moving sun, drawn with the user's shadow settings and with the advised ones. */
export class ShadowPicture {
  /** `changed` is called when the element must render again. */
  constructor(readonly changed: () => void) {}

  /** Loads the scene's module. Without WebGL2 it still resolves, and the picture says why it is empty. */
  async start(_scope: ShadowScope): Promise<void> {}

  /** It may be called before `start`, and takes the same room. With no sides, the last picture stays, dimmed. */
  render(_sides: ShadowSides | undefined, _unit: Unit = 'm'): TemplateResult {
    return html`<div class="shadow-stage"></div>`;
  }

  /** The counts of the sides that were last rendered: the user's own first. */
  measure(): Promise<ShadowCount[]> {
    return Promise.reject(new DepthscopeError('webgl', 'Nothing is drawn yet.'));
  }

  dispose(): void {}
}
