import { css } from 'lit';
import { calculatorStyles } from '../calculator/styles.js';
import { pictureStyles } from './picture.js';

// The verdict, the fixes and the disclosures are the calculator's, so that the two read as one instrument.
export const shadowStyles = css`
  ${calculatorStyles}${pictureStyles}
  .main { grid-template-columns: repeat(12, minmax(0, 1fr)); }
  .main > * { grid-column: span 4; }
  .main > :nth-child(-n + 2) { grid-column: span 6; }
  .cone > :nth-child(n + 3) { grid-column: span 3; }
  .panel .rest { grid-template-columns: repeat(auto-fill, minmax(124px, 1fr)); }
  .options { margin: 0; }
  textarea { display: block; resize: vertical; font-size: 12px; }
  .paste { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr)); gap: 6px 20px; }
  #read { display: grid; align-content: center; gap: 4px; overflow-wrap: anywhere; }
  .warning { font-size: 12.5px; color: var(--warning); }

  .outcome { display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px 20px; align-items: start; }
  .picture { grid-column: 1 / -1; }
  /* Without an answer it keeps its room, so that the page does not jump. */
  .picture.waiting { visibility: hidden; }
  .finding { display: grid; gap: 6px; }
  .verdict { grid-template-columns: minmax(0, 1fr); }
  .verdict > * { grid-column: 1; }
  [data-verdict='clean'] { --tone: var(--safe); }
  [data-verdict='detached'] { --tone: var(--warning); }

  @container (max-width: 439px) {
    .cone > :nth-child(n + 3) { grid-column: span 6; }
  }
  @container (max-width: 339px) {
    .main > :nth-child(n) { grid-column: span 6; }
  }
  @container (min-width: 640px) {
    .main { grid-template-columns: repeat(10, minmax(0, 1fr)); }
    .main > :nth-child(n) { grid-column: span 2; }
  }
  @container (640px <= width < 900px) {
    .cone { grid-template-columns: repeat(12, minmax(0, 1fr)); }
  }
  @container (640px <= width < 1080px) {
    .outcome:has(.fixes) { grid-template-columns: minmax(0, 4fr) minmax(0, 5fr); }
  }
  @container (min-width: 900px) {
    .cone > :is(:nth-child(3), :nth-child(4)) { grid-column: span 1; }
  }
  @container (min-width: 1080px) {
    .outcome { grid-template: auto 1fr / 422px minmax(0, 1fr); }
    .picture { grid-area: 1 / 2 / 3; }
  }
`;
