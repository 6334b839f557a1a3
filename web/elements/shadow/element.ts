import type { ShadowBias } from '../../api/shadow.js';
import { DepthscopeElement } from '../base/element.js';
import { UNIT_SETTING } from '../base/settings.js';
import type { ShadowCount } from './results.js';
import { SHADOW_SETTINGS } from './settings.js';
import type { ShadowView } from './view.js';

/** The bias that ends shadow acne, in an engine's own terms. */
export class DepthscopeShadow extends DepthscopeElement<ShadowView> {
  static override settings = { ...SHADOW_SETTINGS, ...UNIT_SETTING };

  /** The answer on show. */
  get result(): ShadowBias | undefined {
    return this.view?.result;
  }

  /** Counts the picture's wrong pixels: with the values in use, and with the chosen fix. */
  async measure(): Promise<ShadowCount[]> {
    await this.ready;
    return this.view ? this.view.measure() : this.measure();
  }

  /** For a page that passes on what is pasted outside the element. */
  takePastedLight(event: ClipboardEvent): void {
    this.view?.takePastedLight(event);
  }

  protected override async createView(): Promise<ShadowView> {
    return new (await import('./view.js')).ShadowView(this);
  }
}
