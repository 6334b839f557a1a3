import { html, type TemplateResult } from 'lit';
import { counted, roundTo } from '../../../api/print.js';
import type { Repair } from '../../../model/repair/types.js';
import type { Report } from '../../../model/types.js';

// It counts pixels, because the number of places can rise while the flicker falls.
function count(label: string, { groups, flicker: { pixels } }: Report): TemplateResult {
  const amount = groups.every(({ harmless }) => harmless)
    ? html`<strong class="safe">Nothing flickers</strong>`
    : html`<strong class="wrong">About ${counted(roundTo(pixels, 2), 'pixel')}</strong> <span class="note">flicker in the worst view</span>`;
  return html`<p><span class="for-readers">${label}</span> ${amount}</p>`;
}

/** What goes under the two pictures. */
export const counts = ({ before, after }: Repair): TemplateResult =>
  html`<div class="counts">${count('Before:', before)}${count('After:', after)}</div>`;
