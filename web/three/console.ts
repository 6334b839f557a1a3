// The summary for the console: what is wrong, the lines to paste, and the link.

import { counted, printInteger, printLength } from '../api/print.js';
import type { Unit } from '../api/units.js';
import { capitalised, cureWords } from '../model/sentences.js';
import type { Conflict } from '../model/types.js';
import type { SceneGroup, SceneReport } from './types.js';

const MOST_ROWS = 5;
const MOST_CODE_LINES = 40;

export interface Printing {
  unit?: Unit;
  /** The link leads to a page that the user has to serve first. */
  needsServer: boolean;
}

/** Advice stands only where the code does not mend the row, so that nobody is told two things. */
function flickerRow({ conflicts, cure }: SceneReport, group: SceneGroup<object>, unit: Unit): string {
  const { crossing, gap } = conflicts[group.conflicts[0] as number] as Conflict;
  const fault = crossing ? 'crossing' : gap === 0 ? 'in one plane' : `${printLength(gap, 2, 'nearest', unit)} apart`;
  const row = `${group.title}: ${fault}, about ${printInteger(group.pixels)} pixels.`;
  if (group.inCode) return row;
  return `${row} ${cure && group.curedByCamera ? `${capitalised(cureWords(cure, unit))} cures it.` : group.advice}`;
}

export function printSummary(report: SceneReport, { unit = 'm', needsServer }: Printing): void {
  const { summary, groups, lines, shadows, warnings, code, link } = report;
  const faults = [
    ...groups
      .filter(({ harmless }) => !harmless)
      .map((group) => ({ inCode: group.inCode, text: flickerRow(report, group, unit) })),
    ...lines
      .filter(({ verdict }) => verdict === 'fights')
      .map(({ title, inCode }) => ({
        inCode,
        text: `${title}: partly hidden.${inCode ? '' : ' Lift the lines off the surface.'}`,
      })),
  ];
  const rows = faults.slice(0, MOST_ROWS).map(({ text }) => text);
  if (faults.length > MOST_ROWS) rows.push(`and ${counted(faults.length - MOST_ROWS, 'other')} in the report`);

  const mended = faults.filter(({ inCode }) => inCode).length;
  const purpose = mended > 0 && mended < faults.length ? `To mend ${printInteger(mended)} of these, paste` : 'Paste';
  const paste =
    code.split('\n').length > MOST_CODE_LINES ? `${purpose} the report’s \`code\`.` : `${purpose} this:\n${code}`;
  const isClean = faults.length === 0 && shadows.every(({ verdict }) => verdict !== 'acne' && verdict !== 'detached');
  const invitation = isClean ? 'This camera on the page' : 'See why';
  const paragraphs = [
    [`Depthscope: ${summary.join(' ')}`, ...rows.map((row) => `- ${row}`)].join('\n'),
    code && paste,
    warnings.join('\n'),
    `${invitation}${needsServer ? ' (run `npx depthscope` first)' : ''}: ${link}`,
  ];
  // A name may hold a % sign, which the console would take for a format.
  console.log('%s', paragraphs.filter(Boolean).join('\n\n'));
}
