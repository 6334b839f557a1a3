import { type CSSResult, css, unsafeCSS } from 'lit';
import { DARK, FONT, LIGHT, MONO_FONT, type Palette } from './palette.js';

function tokens(palette: Palette): CSSResult {
  return unsafeCSS(
    Object.entries(palette)
      .map(([name, colour]) => `--${name}:${colour};`)
      .join(''),
  );
}

const colours = css`.frame { ${tokens(LIGHT)} } .frame.dark { ${tokens(DARK)} }`;

/** What every element shares. `all: initial` on the frame, and no rem, keep the host page's styles out. */
export const baseStyles = css`
  ${colours}
  :host { display: grid; grid-template-columns: minmax(0, 1fr); container-type: inline-size; }
  :host([hidden]), [hidden] { display: none !important; }
  .frame {
    all: initial; --mono: ${unsafeCSS(MONO_FONT)};
    display: flex; flex-direction: column; gap: 14px; position: relative; direction: ltr; visibility: inherit;
    box-sizing: border-box; min-width: 0; padding: 16px;
    border: 1px solid var(--rule); border-radius: 12px; background: var(--surface); color: var(--text);
    font: 14px/1.45 ${unsafeCSS(FONT)}; color-scheme: light; overflow-wrap: break-word;
  }
  .frame.dark { color-scheme: dark; }
  :host([bare]) .frame { padding: 0; border: 0; background: none; }
  .frame *, .frame ::before { box-sizing: border-box; }
  p, h3, h4, ul, ol, dl, dd, figure { margin: 0; }
  a { color: var(--accent); }
  code, pre, textarea { font: 12.5px/1.5 var(--mono); }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }

  input, select, button { font: inherit; }
  input, select, textarea, button { color: inherit; accent-color: var(--accent); }
  input[type='text'], select, textarea, button {
    min-width: 0; min-height: 32px; padding: 4px 8px;
    border: 1px solid var(--border); border-radius: 6px; background: var(--surface);
  }
  input[type='text'], select, textarea { width: 100%; }
  input[type='text'], select { height: 32px; }
  select { padding-inline: 4px 0; text-overflow: ellipsis; }
  [aria-invalid='true'] { border-color: var(--wrong) !important; outline-color: var(--wrong); }
  button { padding-inline: 10px; font-size: 13px; font-weight: 500; cursor: pointer; }
  button:hover:enabled { border-color: var(--accent); }
  button.primary, button[aria-pressed='true'], button[aria-selected='true'] {
    border-color: var(--accent); background: var(--accent); color: var(--surface);
  }
  :disabled { opacity: 0.5; cursor: default; }
  summary { padding: 3px 0; font-size: 13px; font-weight: 500; color: var(--accent); cursor: pointer; }

  table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
  th, td { padding: 5px 8px; border-bottom: 1px solid var(--rule); text-align: right; }
  th { font-weight: 500; color: var(--muted); }
  th:first-child, td:first-child { padding-left: 0; text-align: left; }
  caption { text-align: left; }

  .fields { display: grid; grid-template-columns: repeat(auto-fit, minmax(120px, 1fr)); gap: 8px 10px; }
  .field { display: flex; flex-direction: column; gap: 2px; min-width: 0; }
  .field > label, .label { font-size: 12px; font-weight: 500; color: var(--muted); }
  .entry { position: relative; display: block; }
  .entry span { position: absolute; inset: 1px 1px 1px auto; padding: 0 7px 0 3px; border-radius: 0 5px 5px 0; background: var(--surface); color: var(--muted); font-size: 12.5px; line-height: 30px; pointer-events: none; }
  .entry span:empty { display: none; }
  .entry input:has(+ span:not(:empty)) { padding-right: 24px; }
  ::placeholder { color: var(--muted); opacity: 1; }
  .check { display: inline-flex; align-items: center; gap: 6px; min-height: 24px; font-size: 13px; cursor: pointer; }
  .check input { margin: 0; }
  .row { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 8px; }
  .answer { font-size: 17px; line-height: 1.35; }
  .note { font-size: 12.5px; color: var(--muted); }
  .problem { font-size: 12.5px; color: var(--wrong); overflow-wrap: anywhere; }
  .banner { padding: 8px 10px; border-left: 3px solid; background: var(--sunken); }
  .scroll { overflow-x: auto; }
  .for-readers { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
`;
