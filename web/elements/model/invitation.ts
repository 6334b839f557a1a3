import { html, nothing, type TemplateResult } from 'lit';

export const PRIVACY = 'Your file never leaves this browser.';

export function openButtons(open: (files: File[]) => void, openSample: () => void, isFirst: boolean): TemplateResult {
  const pick = (event: Event): void => (event.target as Element).parentElement?.querySelector('input')?.click();
  const picked = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.files?.length) open([...input.files]);
    // Lets the same file be picked again after an edit.
    input.value = '';
  };
  // The input has no `accept`: iOS greys out files of types that it does not know.
  return html`<div class="row buttons">
    <input type="file" multiple hidden @change=${picked}>
    <button type="button" class=${isFirst ? 'primary' : ''} @click=${pick}>${isFirst ? 'Choose files' : 'Open another'}</button>
    ${isFirst ? html`<button type="button" @click=${openSample}>Try the sample</button>` : nothing}
  </div>`;
}

/** What shows until a model is open. */
export function invitation(buttons: TemplateResult, notice: unknown): TemplateResult {
  return html`<div class="invitation">
    <svg viewBox="0 0 120 84" aria-hidden="true">
      <path class="sheet" d="M4 44 48 22l44 22-44 22z"></path>
      <path class="sheet" d="M28 44 72 22l44 22-44 22z"></path>
      <path class="stripes" d="m33 44 27-14m-19 18 27-14m-19 18 27-14m-19 18 27-14"></path>
    </svg>
    <p class="lead">Drop a model here</p>
    <p>See where it flickers, and repair it.</p>
    ${buttons}
    <p class="note">GLB, glTF, OBJ or STL, with its textures and other files. ${PRIVACY}</p>
    ${notice}
  </div>`;
}
