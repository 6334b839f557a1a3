import { css, html, nothing, render, type TemplateResult } from 'lit';
import type { DepthscopeElement } from '../elements/base/element.js';
import { copyText } from '../elements/widgets/transfer.js';
import { elementSnippet, frameHeight, iframeSnippet } from './embed-snippets.js';
import { kindOf } from './state.js';

const TITLES: Record<string, string> = {
  calculator: 'Calculator, with its plot',
  demo: 'Scene',
  plot: 'Plot',
  'gpu-check': 'Check my GPU',
  code: 'Full code listing',
  model: 'Model check',
  shadow: 'Shadow bias',
  bounds: 'Choose your planes',
  inverse: 'Work backwards',
  diagram: 'Why reversed-Z works',
  roundoff: 'Round-off errors',
  formats: 'Depth formats',
};
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

const styles = css`
  dialog.embed {
    box-sizing: border-box; width: 680px; max-width: calc(100% - 16px); padding: 20px;
    border: 1px solid var(--rule); border-radius: 12px; background: var(--surface); color: var(--text);
    &[open] { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; }
    &::backdrop { background: rgb(14 18 25 / 0.6); }
    & h2, & p { margin: 0; }
    & p { color: var(--muted); font-size: 13px; }
    & label { font-weight: 600; }
    & .top { display: flex; justify-content: space-between; align-items: center; gap: 12px; }
    & .choices { display: grid; grid-template-columns: repeat(auto-fit, minmax(220px, 1fr)); gap: 10px; }
    & .part { display: grid; grid-template-columns: minmax(0, 1fr); gap: 4px; }
    & input, & textarea {
      box-sizing: border-box; min-height: 30px; padding: 4px 8px; border: 1px solid var(--border); border-radius: 6px;
      background: var(--surface); color: inherit; font: inherit;
    }
    & textarea { background: var(--sunken); font: 12px/1.5 ui-monospace, monospace; resize: vertical; }
    & .top button { flex: none; min-width: 68px; }
    & .top p { margin-left: auto; }
    & .top label { flex: none; }
  }
`;

class EmbedDialog {
  private readonly dialog = document.createElement('dialog');
  private folder = new URL('.', location.href).href;
  private theme = 'auto';
  private chosen = 0;
  /** Missing while it is being measured. */
  private height?: number;
  private copied?: { snippet: string; outcome: string };

  constructor(private readonly elements: DepthscopeElement[]) {
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, styles.styleSheet as CSSStyleSheet];
    this.dialog.className = 'embed';
    this.dialog.setAttribute('aria-labelledby', 'embed-title');
    this.dialog.setAttribute('closedby', 'any');
    document.body.append(this.dialog);
  }

  show(theme: string): void {
    this.theme = theme;
    this.copied = undefined;
    // Shadows shares nothing with the other elements, so on that destination nobody means one of them.
    const shadow = this.elements.findIndex((element) => kindOf(element) === 'shadow' && !element.closest('[hidden]'));
    void this.choose(shadow < 0 ? this.chosen : shadow);
    this.dialog.showModal();
  }

  private async choose(index: number): Promise<void> {
    this.chosen = index;
    this.height = undefined;
    this.update();
    const height = await frameHeight(this.elements[index] as DepthscopeElement);
    if (this.chosen !== index) return;
    this.height = height;
    this.update();
  }

  private update(): void {
    const folder = this.folder.trim().replace(/(?<=[^/])$/, '/');
    const embedding = { element: this.elements[this.chosen] as DepthscopeElement, theme: this.theme, folder };
    const isLocal = LOOPBACK.test(location.hostname) && folder.startsWith(location.origin);
    const choose = (event: Event): Promise<void> => this.choose((event.target as HTMLSelectElement).selectedIndex);
    const move = (event: Event): void => {
      this.folder = (event.target as HTMLInputElement).value;
      this.update();
    };
    const options = this.elements.map(
      (element, index) =>
        html`<option .selected=${index === this.chosen}>${TITLES[kindOf(element)] ?? kindOf(element)}</option>`,
    );
    render(
      html`<div class="top">
          <h2 id="embed-title">Embed this</h2>
          <button type="button" @click=${() => this.dialog.close()}>Close</button>
        </div>
        <div class="choices">
          <div class="part">
            <label for="embed-element">What to show</label>
            <select id="embed-element" autofocus @change=${choose}>${options}</select>
          </div>
          <div class="part">
            <label for="embed-folder">Where Depthscope is hosted</label>
            <input type="text" id="embed-folder" spellcheck="false" .value=${this.folder} @input=${move}>
          </div>
        </div>
        ${isLocal ? html`<p>That address works only on this computer. Copy Depthscope's folder to your site, and type its address.</p>` : nothing}
        ${this.snippet('element', 'As an element', elementSnippet(embedding), 'It takes the height that it needs. From another site, the folder must be served with CORS.')}
        ${this.snippet('iframe', 'In an iframe', this.height ? iframeSnippet(embedding, this.height) : '', "For pages that allow no scripts. Where they are allowed, embed-resize.js from the same folder fits the frame's height.")}`,
      this.dialog,
    );
  }

  private snippet(id: string, title: string, snippet: string, note: string): TemplateResult {
    const outcome = this.copied?.snippet === snippet ? this.copied.outcome : '';
    const copy = async (): Promise<void> => {
      this.copied = { snippet, outcome: await copyText(snippet) };
      this.update();
    };
    return html`<div class="part">
      <div class="top">
        <label for="embed-as-${id}">${title}</label>
        <p role="status">${outcome}</p>
        <button type="button" aria-label="Copy the ${id} snippet" ?disabled=${!snippet} @click=${copy}>Copy</button>
      </div>
      <textarea id="embed-as-${id}" readonly rows="4" .value=${snippet}></textarea>
      <p>${note}</p>
    </div>`;
  }
}

let dialog: EmbedDialog | undefined;

export function showEmbedDialog(elements: DepthscopeElement[], theme: string): void {
  dialog ??= new EmbedDialog(elements);
  dialog.show(theme);
}
