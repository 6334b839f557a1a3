import { counted, printInteger } from '../api/print.js';
import type { SceneReport } from './types.js';

const MOST_ROWS = 5;
const MOST_CODE_LINES = 40;

export function printSummary({ summary, groups, lines, warnings, code, link }: SceneReport): void {
  const rows = [
    ...groups
      .filter(({ harmless }) => !harmless)
      .map(({ title, pixels, advice }) => `${title}: about ${printInteger(pixels)} pixels. ${advice}`),
    ...lines.filter(({ verdict }) => verdict === 'fights').map(({ title }) => `${title}: the lines are partly hidden.`),
  ];
  const listed = [
    ...rows.slice(0, MOST_ROWS),
    ...(rows.length > MOST_ROWS ? [`and ${counted(rows.length - MOST_ROWS, 'other')} in the report`] : []),
  ];
  const paste =
    code.split('\n').length > MOST_CODE_LINES
      ? 'The lines to paste are in the report’s `code`.'
      : `Paste this:\n${code}`;
  const paragraphs = [
    [`Depthscope: ${summary.join(' ')}`, ...listed.map((row) => `- ${row}`)].join('\n'),
    code && paste,
    warnings.join('\n'),
    link,
  ];
  // A name may hold a % sign, which the console would take for a format.
  console.log('%s', paragraphs.filter(Boolean).join('\n\n'));
}
