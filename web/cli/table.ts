import { counted, printInteger, roundTo } from '../api/print.js';
import { precautionWords } from '../model/repair/sentences.js';
import type { Repair } from '../model/repair/types.js';
import type { Bounds, Conflict, ConflictGroup, Report } from '../model/types.js';

const MOST_ROWS = 5;
const HEADINGS = ['Row', 'Pixels', 'At', 'Parts'];
const STRICT = 'With --strict it fails, for exposed overlaps that nobody would see flicker.';
const FIX = 'To mend the model, run “depthscope fix FILE --out NEW_FILE” with the same options.';
const CUT_SHORT = 'These are the worst. --json lists them all.';

/** To about a thousandth of the model's size. */
function placeOf(point: number[], { min, max }: Bounds): string {
  const size = Math.hypot(...max.map((high, axis) => high - (min[axis] as number)));
  const decimals = Math.min(Math.max(3 - Math.round(Math.log10(size)), 0), 12);
  return `(${point.map((value) => Number(value.toFixed(decimals)) + 0).join(', ')})`;
}

function rowsOf(groups: ConflictGroup[], { groups: all, conflicts, bounds }: Report): string[] {
  const cells = groups.map((group) => [
    String(all.indexOf(group) + 1),
    group.pixels > 0 ? `~${printInteger(roundTo(Math.ceil(group.pixels), 1))}` : '0',
    placeOf((conflicts[group.conflicts[0] as number] as Conflict).point, bounds),
    group.title,
  ]);
  const widthOf = (column: number): number => Math.max(...[HEADINGS, ...cells].map((row) => row[column]?.length ?? 0));
  const aligned = ([row = '', pixels = '', place = '', words]: string[]): string =>
    `${row.padStart(widthOf(0))}  ${pixels.padStart(widthOf(1))}  ${place.padEnd(widthOf(2))}  ${words}`;
  const rows = groups.flatMap(({ harmless, advice }, index) => [
    aligned(cells[index] as string[]),
    ...(harmless ? [] : [aligned(['', '', '', advice])]),
  ]);
  return [aligned(HEADINGS), ...rows];
}

const withWarnings = (lines: string[], { warnings }: Report): string =>
  [...lines, ...warnings.map((warning) => `Warning: ${warning}`)].join('\n').replaceAll('\u00a0', ' ');

/** The report for a terminal: the summary, and the worst rows that only a change to the model can cure. */
export function tableOf(file: string, report: Report, isStrict: boolean): string {
  const lines = [`${file}: ${counted(report.triangles, 'triangle')}`, ...report.summary];
  const harmful = report.groups.filter(({ harmless }) => !harmless);
  let listed = harmful.filter(({ curedByCamera }) => !curedByCamera);
  if (isStrict && harmful.length === 0) {
    listed = report.groups.filter(({ harmless }) => harmless === 'unseen');
    if (listed.length > 0) lines.push(STRICT);
  }
  if (listed.length > 0) lines.push('', ...rowsOf(listed.slice(0, MOST_ROWS), report));
  if (listed.length > MOST_ROWS) lines.push('', CUT_SHORT);
  if (listed.some(({ harmless, crossing }) => !harmless && !crossing)) lines.push('', FIX);
  return withWarnings(lines, report);
}

const shortList = (heading: string, items: string[]): string[] =>
  items.length === 0
    ? []
    : [
        '',
        heading,
        ...items.slice(0, MOST_ROWS).map((item) => `  ${item}`),
        ...(items.length > MOST_ROWS ? [`  ${CUT_SHORT}`] : []),
      ];

/** A repair for a terminal. `outcome` says what was written. */
export function accountOf(file: string, { summary, changes, left, before, after }: Repair, outcome: string): string {
  const mended = changes
    .filter(({ precaution }) => !precaution)
    .map(({ group, text }) => `Row ${(group as number) + 1}: ${text}`);
  const precautions = changes.filter(({ precaution }) => precaution);
  const unmended = left.map(({ group, text }) => `${after.groups[group]?.title}: ${text}`);
  const grown = after.triangles === before.triangles ? '' : `, and ${printInteger(after.triangles)} once mended`;
  const lines = [
    `${file}: ${counted(before.triangles, 'triangle')}${grown}`,
    ...summary,
    ...shortList('Changed', mended),
  ];
  if (precautions.length > 0) lines.push('', `${precautionWords(precautions).join('. ')} --json has the list.`);
  return withWarnings([...lines, ...shortList('Left', unmended), '', outcome], after);
}
