import { css, unsafeCSS } from 'lit';
import { DARK } from '../look/palette.js';

// The picture, and whatever lies over it, is dark in both themes. The key's colours are those of model_show.frag.
export const modelStyles = css`
  .model { display: flex; flex: 1; flex-direction: column; gap: 12px; border-radius: 8px; }
  .dragged-over { outline: 2px dashed var(--accent); outline-offset: 4px; }

  .invitation {
    display: flex; flex: 1; flex-direction: column; align-items: center; justify-content: center; gap: 8px;
    padding: 24px 16px 32px; border: 1.5px dashed var(--border); border-radius: 8px; background: var(--sunken); text-align: center;
  }
  .invitation svg { width: 132px; margin-bottom: -12px; stroke-linejoin: round; stroke-linecap: round; }
  .sheet { fill: var(--accent); fill-opacity: 0.12; stroke: var(--accent); stroke-width: 1.5; }
  .stripes { stroke: var(--wrong); stroke-width: 2.5; }
  .lead { font-size: 22px; font-weight: 650; line-height: 1.25; }
  .invitation .buttons { justify-content: center; margin: 10px 0 6px; }
  .invitation .buttons button { min-height: 40px; padding-inline: 18px; font-size: 14px; }
  .invitation :is(.banner, .progress) { width: min(100%, 520px); margin-top: 8px; background: var(--surface); text-align: left; }
  .model .banner { font-size: 14px; }

  .progress { display: flex; align-items: center; gap: 10px; padding: 6px 6px 6px 12px; border-radius: 8px; background: var(--sunken); }
  .progress button { flex: none; margin-left: auto; }
  progress { flex: 1; min-width: 40px; accent-color: var(--accent); }

  .file { display: flex; align-items: center; justify-content: space-between; gap: 12px; }
  .file p { min-width: 0; outline: none; overflow-wrap: anywhere; }
  .file strong { margin-right: 6px; font-size: 15px; }
  .file .buttons { flex: none; }

  .columns { display: grid; grid-template-columns: minmax(0, 1fr) clamp(300px, 34%, 420px); gap: 20px; align-items: start; }
  .left { position: sticky; top: calc(var(--depthscope-sticky-top, 0px) + 8px); display: grid; gap: 6px; }
  .stage {
    position: relative; height: min(46cqw, 66vh); min-height: 240px; overflow: hidden; border-radius: 8px;
    background: #212a3c; color: ${unsafeCSS(DARK.text)}; --glass: rgb(14 18 25 / 0.88);
  }
  .picture { position: absolute; inset: 0; cursor: grab; touch-action: none; user-select: none; -webkit-user-select: none; }
  .picture:active { cursor: grabbing; }
  .picture:focus-visible { outline: none; }
  .stage:has(.picture:focus-visible) { outline: 2px solid var(--accent); outline-offset: 2px; }
  canvas { display: block; width: 100%; height: 100%; pointer-events: none; }

  .camera { position: absolute; inset: auto 8px 8px; display: flex; align-items: end; gap: 4px; pointer-events: none; }
  .camera button { min-height: 28px; padding-block: 0; border-color: #ffffff30; background: var(--glass); font-size: 12px; white-space: nowrap; pointer-events: auto; }
  .camera .other { display: grid; align-content: center; margin-left: auto; padding: 0; overflow: hidden; }
  .other canvas { width: max(14cqw, 88px); height: auto; }
  .other span { padding: 2px 8px; }
  .other canvas + span { padding-inline: 0; }
  .camera .icon { width: 28px; padding: 0; }
  .camera svg { display: block; width: 14px; margin: auto; stroke: currentColor; stroke-width: 1.7; stroke-linecap: round; }
  .stage-problem { position: absolute; inset: 0; display: grid; place-content: center; padding: 24px; background: #212a3c; text-align: center; }

  .caption { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 0 16px; }
  .caption .check { font-size: 12.5px; color: var(--muted); }
  .key { display: inline-block; box-sizing: border-box; width: 16px; height: 12px; margin: 0 6px -1px 2px; border: 2px dashed #ff29cc; border-radius: 3px; }
  .key.calm { border-color: #1ab88c; }
  .settings { display: grid; gap: 4px; }
  .settings .fields { grid-template-columns: 1.7fr 1fr 1fr 1fr 1.2fr; }
  ::placeholder { color: var(--muted); opacity: 1; }

  .findings, .results, .summary { display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px; overflow-wrap: anywhere; }
  .results[inert] { opacity: 0.4; }
  .summary { gap: 4px; }
  .headline { font-size: 19px; font-weight: 650; line-height: 1.25; }
  .remedy { margin-top: 8px; font-size: 15px; font-weight: 500; }
  .headline.wrong { color: var(--wrong); }
  .headline.safe { color: var(--safe); }
  .warning { padding-left: 10px; border-left: 3px solid var(--warning); font-size: 13px; }
  .conflicts { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; padding: 0; list-style: none; }
  .conflicts li { border: 1px solid var(--rule); border-radius: 8px; }
  .conflicts li:hover { border-color: var(--accent); }
  .conflicts .chosen { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); background: var(--sunken); }
  button.conflict { display: grid; gap: 1px; width: 100%; padding: 8px 12px; border: 0; border-radius: 8px; background: none; font-weight: 400; text-align: left; }
  .conflict strong { font-size: 14px; font-weight: 600; }
  .figures { color: var(--muted); font-variant-numeric: tabular-nums; }
  .extras { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 2px 12px; padding: 0 12px 8px; }
  .coordinates { font-size: 13px; }
  .coordinates[open] { width: 100%; }
  .coordinates dl { display: grid; grid-template-columns: auto 1fr; gap: 0 12px; margin: 2px 0; font-variant-numeric: tabular-nums; }
  .coordinates dt { color: var(--muted); }
  .coordinates dd { margin: 0; }
  ::slotted(*) { font-size: 13px; font-weight: 500; color: var(--accent); }
  details :is(.conflicts, .more) { margin-top: 6px; }
  .conflicts.precautions li { padding: 0 0 0 10px; border: 0; border-left: 2px solid var(--rule); border-radius: 0; font-size: 13px; }
  .more { justify-self: start; }
  .actions button { min-height: 36px; padding-inline: 14px; font-size: 14px; }

  .compared { grid-template-columns: minmax(0, 1fr) clamp(280px, 28%, 380px); }
  .compared .stage { height: min(35cqw, 60vh); background: none; }
  .compared .picture { width: calc(50% - 2px); overflow: hidden; border-radius: 8px; background: #212a3c; }
  .compared .picture::before {
    content: 'Before'; position: absolute; inset: 0 auto auto 0; padding: 2px 9px; border-radius: 0 0 8px; background: var(--glass); font-size: 12px; font-weight: 600;
  }
  .picture.after { left: auto; }
  .compared .after::before { content: 'After'; }
  .stale :is(.after, .counts) { opacity: 0.4; }
  .counts { display: grid; grid-template-columns: 1fr 1fr; gap: 4px; font-variant-numeric: tabular-nums; }
  .counts strong { font-size: 15px; font-weight: 650; }
  .counts p { display: flex; flex-wrap: wrap; align-items: baseline; align-content: start; gap: 0 8px; }
  .counts .wrong { color: var(--wrong); }
  .counts .safe { color: var(--safe); }
  .headline[tabindex] { outline: none; text-wrap: balance; }
  .mended strong::before { content: '✓ ' / ''; color: var(--safe); }
  div.conflict { padding: 8px 12px; font-size: 13px; }
  button.link { min-height: 24px; padding: 0; border: 0; background: none; color: var(--accent); text-align: left; justify-self: start; }
  button.link:hover { text-decoration: underline; }
  .results .progress { padding-block: 2px; padding-right: 2px; }

  @container (max-width: 760px) {
    /* One column, in which the picture stays in sight above the rows. */
    .columns { display: flex; flex-direction: column; align-items: stretch; gap: 8px; }
    .left { display: contents; }
    .stage { position: sticky; top: var(--depthscope-sticky-top, 0px); z-index: 1; height: min(80cqw, 40vh); box-shadow: 0 0 0 6px var(--surface); }
    .compared .stage { height: min(56cqw, 40vh); min-height: 0; background: var(--surface); }
    .compared .caption .note { display: none; }
    .settings { order: 1; margin-top: 8px; }
    .settings .fields { grid-template-columns: 1fr 1fr; }
    .settings .fields > :first-child { grid-column: 1 / -1; }
    .file .note { display: block; }
    .conflict { scroll-margin-top: calc(var(--depthscope-sticky-top, 0px) + 40vh); }
  }
  @container (max-width: 480px) {
    .camera { inset: auto 4px 4px; }
  }
`;
