import { html, nothing, type TemplateResult } from 'lit';
import { counted, roundTo } from '../../../api/print.js';
import type { Repair } from '../../../model/repair/types.js';
import type { Report } from '../../../model/types.js';

function count(label: string, { groups, flicker: { pixels } }: Report): TemplateResult {
  const places = groups.filter(({ harmless }) => !harmless).length;
  const verdict = places ? `${counted(places, 'place')} ${places > 1 ? 'flicker' : 'flickers'}` : 'Nothing flickers';
  // The check's counts are rough.
  const amount = html`<span class="note">Up to about ${counted(roundTo(pixels, 2), 'pixel')}</span>`;
  return html`<p><span class="for-readers">${label}</span> <strong class=${places ? 'wrong' : 'safe'}>${verdict}</strong>
    ${places ? amount : nothing}</p>`;
}

/** What goes under the two pictures. */
export const counts = ({ before, after }: Repair): TemplateResult =>
  html`<div class="counts">${count('Before:', before)}${count('After:', after)}</div>`;
