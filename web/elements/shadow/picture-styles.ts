import { css, unsafeCSS } from 'lit';
import { DARK } from '../look/palette.js';

// The scene is dark in both themes.
export const BACKDROP = '#212a3c';
export const MARKS = { acne: DARK.wrong, lost: DARK.accent };

export const pictureStyles = css`
  .yards { container-type: inline-size; }
  .yard-grid { position: relative; display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 8px 6px; }
  .yard { position: relative; min-width: 0; }
  .yard-box {
    position: relative; height: 316px; overflow: hidden; border-radius: 8px; background: ${unsafeCSS(BACKDROP)};
    cursor: grab; touch-action: pan-y; user-select: none; -webkit-user-select: none;
  }
  .yard-box:active { cursor: grabbing; }
  .yard-box canvas { position: absolute; width: 100%; height: 100%; pointer-events: none; }
  .yard figcaption { display: grid; gap: 1px; padding: 5px 2px 0; font-size: 13px; font-variant-numeric: tabular-nums; }
  .yard figcaption p { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; }
  .yard-name { font-size: 14px; font-weight: 650; }
  .yard-count { white-space: nowrap; color: var(--muted); }
  .yard-count.found { color: var(--text); }
  .yard-count b { font-weight: 650; }
  .yard-count::before {
    content: ''; display: inline-block; width: 10px; height: 10px; margin-right: 5px; border: 1.5px solid var(--mark); border-radius: 3px;
  }
  .yard-count.found::before { background: var(--mark); }
  .yard-acne { --mark: var(--wrong); }
  .yard-lost { --mark: ${unsafeCSS(MARKS.lost)}; }
  .yard-footer { grid-column: 1 / -1; display: flex; align-items: center; gap: 6px 14px; }
  .yard-footer .note { flex: 1; }
  .yard-footer .check { font-size: 12.5px; color: var(--muted); }
  .yard-footer button { min-height: 28px; min-width: 60px; padding-block: 0; }
  .yard-problem {
    position: absolute; inset: 0; display: grid; place-content: center; padding: 24px; border-radius: 8px;
    background: ${unsafeCSS(BACKDROP)}; color: ${unsafeCSS(DARK.text)}; text-align: center;
  }
  .yard .yard-title { flex-direction: column; }
  @container (max-width: 750px) {
    .yard-box { height: 240px; }
    .yard figcaption p { flex-direction: column; }
  }
  @container (max-width: 520px) {
    .yard-box { height: 200px; }
    .yard-grid { grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 12px 6px; }
    .yard-footer { grid-column: auto; flex-direction: column; align-items: start; padding-left: 6px; }
    .yard-footer .note { flex: none; }
  }
`;
