import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { loadShadowScope, type ShadowBias, type ShadowFix, type ShadowScope } from '../../api/shadow.js';
import { SHADOW_CHANGES } from '../../generated/shadow-facts.js';
import type { DepthscopeElement, ElementView } from '../base/element.js';
import type { Form } from '../base/form.js';
import { CodeBox } from '../calculator/code-box.js';
import { lengthPrinter, type PrintLength } from '../widgets/lengths.js';
import { EngineSwitch } from './engine-switch.js';
import { foldedSummary, hasFoldedProblem, markMenus, renderFoldedFields, renderMainFields } from './fields.js';
import { PasteBox } from './paste-box.js';
import { ShadowPicture } from './picture.js';
import { ask } from './question.js';
import type { ShadowCount } from './results.js';
import { shadowStyles } from './styles.js';
import { renderCaveats, renderVerdict } from './verdict.js';
import { driftWords, fixTitle } from './wording.js';

export class ShadowView implements ElementView {
  readonly styles = shadowStyles;
  result?: ShadowBias;
  private scope?: ShadowScope;
  private form?: Form;
  private mustUnfold = false;
  private readonly life = new AbortController();
  private readonly picture: ShadowPicture;
  private readonly pasteBox: PasteBox;
  private readonly codeBox: CodeBox;
  private readonly engineSwitch: EngineSwitch;

  constructor(private readonly host: DepthscopeElement) {
    this.picture = new ShadowPicture(() => host.requestUpdate());
    this.codeBox = new CodeBox(host);
    this.pasteBox = new PasteBox(host);
    this.engineSwitch = new EngineSwitch(host);
    host.addEventListener('paste', (event) => this.takePastedLight(event), { signal: this.life.signal });
  }

  async start(): Promise<void> {
    this.scope = await loadShadowScope();
    // The answer does not wait for the picture.
    this.host.requestUpdate();
    await this.picture.start(this.scope);
  }

  measure(): Promise<ShadowCount[]> {
    return this.picture.measure();
  }

  takePastedLight(event: ClipboardEvent): void {
    this.pasteBox.divert(event);
  }

  render(form: Form): TemplateResult {
    const asked = ask(form, this.scope);
    const { result } = asked;
    [this.form, this.result, this.mustUnfold] = [form, result, hasFoldedProblem(form, asked)];
    const print = lengthPrinter(form.unit);
    const chosenId = form.isGiven('fix') && form.choice('fix', SHADOW_CHANGES);
    const chosen = result?.fixes.find(({ id }) => id === chosenId) ?? result?.fixes[0];
    const sides = result && { own: result.question, advised: chosen?.question };
    return html`<div class="ask">
        ${renderMainFields(form, asked, (id) => this.engineSwitch.choose(id))}
        <div class="folded">
          <details id="more">
            <summary>Your bias and more<span class="note">${foldedSummary(form)}</span></summary>
            <div class="panel">${renderFoldedFields(form, asked, this.scope)}</div>
          </details>
          ${this.pasteBox.render()}
        </div>
      </div>
      <div class="outcome">
        <div class="finding">${renderVerdict(form, asked)}${result ? renderCaveats(form, result, asked) : nothing}</div>
        ${result && chosen ? this.renderFixes(result.fixes, chosen, print) : nothing}
        <div class="picture ${result ? '' : 'waiting'}">${this.picture.render(sides, form.unit)}</div>
      </div>`;
  }

  updated(): void {
    const { form, host } = this;
    if (!form) return;
    markMenus(host.renderRoot, form);
    if (this.mustUnfold) host.renderRoot.querySelector('#more')?.setAttribute('open', '');
  }

  dispose(): void {
    this.life.abort();
    this.picture.dispose();
  }

  private renderFixes(fixes: ShadowFix[], chosen: ShadowFix, print: PrintLength): TemplateResult {
    const row = (fix: ShadowFix): TemplateResult => {
      const choose = (): void => this.host.commit({ fix: fix.id });
      return html`<div class="fix ${fix === chosen ? 'chosen' : ''}" data-fix=${fix.id}>
        <label><input type="radio" name="fix" .checked=${live(fix === chosen)} @change=${choose}>
          <span>${fixTitle(fix, print)}<span class="note">The shadow ${driftWords(fix, print)}.</span></span></label>
        ${fix === chosen ? this.codeBox.render(this.pasteBox.forPastedLight(fix)) : nothing}
      </div>`;
    };
    return html`<div class="fixes" role="radiogroup" aria-labelledby="fixes">
      <p class="label" id="fixes">Choose one fix to see it.</p>${fixes.map(row)}
    </div>`;
  }
}
