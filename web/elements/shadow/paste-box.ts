// "Paste a three.js light". What is read replaces the light's settings at once, and Undo brings the earlier ones back.

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { DepthscopeError } from '../../api/error.js';
import { type LightReading, readLight } from '../../api/light/read.js';
import type { ShadowFix } from '../../api/shadow.js';
import type { ShadowQuestion } from '../../api/shadow-case.js';
import type { DepthscopeElement } from '../base/element.js';
import { propertyName } from '../base/settings.js';
import { shadowAttributes } from './link.js';
import { filterName, LABELS, LIGHT_NAMES } from './wording.js';

const PLACEHOLDER =
  'const sun = new THREE.DirectionalLight();\nsun.shadow.mapSize.set(2048, 2048);\nsun.shadow.camera.left = -50; …\nor <directionalLight shadow-mapSize={2048} … />';
const LIGHT_WORDS = /(directional|spot|point)Light\b|\bshadow[.-]\w/i;
/** These are about the scene, so a light that is silent on them leaves them as they are. */
const KEPT = ['angle', 'back-faces', 'revision'];

function describe(question: ShadowQuestion): string {
  const { light = 'directional', filter, revision } = question;
  const numbers = Object.entries(LABELS).flatMap(([name, label]) => {
    const value = question[propertyName(name) as keyof ShadowQuestion];
    return typeof value === 'number' ? `${label.toLowerCase()} ${value}${name === 'fov' ? '°' : ''}` : [];
  });
  const parts = [...numbers, filter && `filter ${filterName(filter, 'three')}`, revision && `r${revision}`].filter(
    Boolean,
  );
  const kind = `Read a ${LIGHT_NAMES[light].toLowerCase()} light`;
  return parts.length ? `${kind}: ${parts.join(', ')}. The rest is the default.` : `${kind}, with its default shadow.`;
}

export class PasteBox {
  private text = '';
  private reading?: LightReading;
  private problem?: string;
  /** The settings from before the text was read. */
  private earlier?: Record<string, string>;

  constructor(private readonly host: DepthscopeElement) {}

  /** Takes a light that was pasted outside the box. Any other text goes where it was pasted. */
  divert(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const isInBox = event.composedPath()[0] instanceof HTMLTextAreaElement;
    if (event.defaultPrevented || isInBox || !LIGHT_WORDS.test(text) || /^\s*https?:\S*\s*$/.test(text)) return;
    event.preventDefault();
    this.host.renderRoot.querySelector('#paste-box')?.setAttribute('open', '');
    this.take(text);
  }

  /** The fix with the pasted light's variable in its code, for as long as the question is about such a light. */
  forPastedLight(fix: ShadowFix): ShadowFix {
    const { variable, question } = this.reading ?? {};
    if (!variable || question?.engine !== fix.question.engine || question.light !== fix.question.light) return fix;
    return { ...fix, code: fix.code.replace(/\blight(?=\.)/g, () => variable) };
  }

  render(): TemplateResult {
    const { reading, problem } = this;
    const undo = html`<button type="button" class="link" @click=${() => this.undo()}>Undo</button>`;
    return html`<details id="paste-box">
      <summary>Paste a light</summary>
      <div class="panel paste">
        <div class="field">
          <label for="paste">The code of a three.js light and its shadow</label>
          <textarea id="paste" rows="4" spellcheck="false" autocapitalize="off" placeholder=${PLACEHOLDER}
            aria-invalid=${problem ? 'true' : 'false'} aria-describedby="read" .value=${live(this.text)}
            @input=${(event: Event) => this.take((event.target as HTMLTextAreaElement).value)}></textarea>
        </div>
        <div id="read" role="status">
          ${problem ? html`<p class="problem">${problem}</p>` : nothing}
          ${reading ? html`<p>${describe(reading.question)} ${undo}</p>` : nothing}
          ${reading?.warnings.map((warning) => html`<p class="warning">${warning}</p>`)}
        </div>
      </div>
    </details>`;
  }

  private take(text: string): void {
    this.text = text;
    this.reading = this.problem = undefined;
    this.host.requestUpdate();
    if (!text.trim()) return;
    try {
      this.reading = readLight(text);
    } catch (error) {
      if (!(error instanceof DepthscopeError)) throw error;
      this.problem = error.message;
      return;
    }
    const { question } = this.reading;
    const changes = Object.entries(shadowAttributes(question)).filter(
      ([name]) => !KEPT.includes(name) || propertyName(name) in question,
    );
    this.earlier = { ...Object.fromEntries(changes.map(([name]) => [name, this.host.text(name)])), ...this.earlier };
    this.host.commit(Object.fromEntries(changes));
  }

  private undo(): void {
    this.host.commit(this.earlier ?? {});
    this.reading = undefined;
    this.earlier = undefined;
    this.host.requestUpdate();
    this.host.renderRoot.querySelector<HTMLElement>('#paste')?.focus();
  }
}
