// The words of a repair.

import { counted, printLength } from '../../api/print.js';
import type { Unit } from '../../api/units.js';
import { quotedName } from '../names.js';
import { capitalised, cureWords } from '../sentences.js';
import type { ConflictGroup, Report } from '../types.js';
import type { RowPlan } from './native.js';
import type { Change, Unmended } from './types.js';

/** A model's report, and what was planned for each of its rows. */
export interface Round {
  report: Report;
  rows: RowPlan[];
  partNames: string[];
}

const WHY_LEFT: Record<Exclude<Unmended['reason'], 'camera'>, string> = {
  crossing: 'A repair cannot tell where crossing faces should end.',
  locked: 'Its mesh holds data that an edit would make wrong.',
  uncuttable: 'A cut would leave a hole.',
  'lift-shows': 'It was not cut, and a lift that is large enough would show.',
  'no-better': 'A repair was tried, and flickered as much.',
};

/** The first sentence is about the row's worst overlap, and the others say where the rest of the row differs. */
function textOf({ outcome, winner, loser, lift, isMixed, pairs }: RowPlan, names: string[], unit: Unit): string {
  const [kept, covered] = [winner, loser].map((part) => quotedName(names[part] as string));
  const height = printLength(lift, 2, 'nearest', unit);
  const isOnePart = winner === loser;
  const [cut, lifted] = isOnePart
    ? [
        `Removed the covered layer where ${kept} overlaps itself.`,
        `Lifted the top layer by ${height} where ${kept} overlaps itself.`,
      ]
    : [`Removed the part of ${covered} that ${kept} covers.`, `Lifted ${kept} by ${height} off ${covered}.`];
  const sentences = [outcome === 'cut' ? cut : lifted];
  if (pairs > 1) sentences.push(`Did the same for ${counted(pairs - 1, 'pair')} like it.`);
  if (isMixed && !isOnePart) sentences.push('In some spots it is the other way round.');
  if (outcome === 'cut' && lift > 0) {
    const what = isOnePart || isMixed || pairs > 1 ? 'the kept face' : kept;
    sentences.push(`Where no cut was possible, lifted ${what} by ${height}.`);
  }
  return sentences.join(' ');
}

export function changesOf(rounds: Round[], unit: Unit): Change[] {
  const listed = rounds[0]?.report.groups ?? [];
  const changes: Change[] = [];
  const titles = new Set<string>();
  for (const [round, { report, rows, partNames }] of rounds.entries()) {
    for (const [at, row] of rows.entries()) {
      const { title } = report.groups[at] as ConflictGroup;
      if ((row.outcome !== 'cut' && row.outcome !== 'lift') || (round > 0 && titles.has(title))) continue;
      titles.add(title);
      // A row that was listed may give way only in a later round.
      const group = round === 0 ? at : listed.findIndex((each) => each.title === title && !each.harmless);
      changes.push({
        group: group < 0 ? null : group,
        method: row.outcome,
        winner: partNames[row.winner] as string,
        loser: partNames[row.loser] as string,
        area: row.area,
        lift: row.lift,
        precaution: listed[group]?.harmless !== false,
        text: textOf(row, partNames, unit),
      });
    }
  }
  return changes.sort((one, other) => (one.group ?? listed.length) - (other.group ?? listed.length));
}

/** How many overlaps were mended beyond the places that were listed, and why. */
export function precautionWords(precautions: Change[]): [count: string, why: string] {
  const subject = precautions.length === 1 ? 'It lies' : 'They lie';
  const later = precautions.some(({ group }) => group === null) ? ', or once the rest was mended' : '';
  return [
    `${counted(precautions.length, 'other overlap')} mended as a precaution`,
    `${subject} in one plane, and could flicker from a view that was not tried${later}.`,
  ];
}

export function leftOf({ report: { groups, cure }, rows }: Round, unit: Unit): Unmended[] {
  return groups.flatMap(({ harmless, advice, curedByCamera }, group): Unmended[] => {
    if (harmless) return [];
    const { outcome } = rows[group] as RowPlan;
    const reason = outcome === 'cut' || outcome === 'lift' ? 'no-better' : outcome;
    const byCamera = cure && curedByCamera ? `${capitalised(cureWords(cure, unit))} cures it.` : undefined;
    const why = reason === 'camera' ? 'The layers have a real gap.' : WHY_LEFT[reason];
    return [{ group, reason, text: reason === 'camera' && byCamera ? byCamera : `${why} ${byCamera ?? advice}` }];
  });
}

const placesOf = ({ groups }: Report): number => groups.filter(({ harmless }) => !harmless).length;

export function summaryOf(before: Report, after: Report, changes: Change[], unit: Unit): string[] {
  if (placesOf(before) === 0) return ['Nothing flickers, so nothing was changed.'];
  const mended = `Mended ${counted(changes.filter(({ precaution }) => !precaution).length, 'place')}.`;
  if (placesOf(after) === 0) return [`${mended} Nothing flickers now.`];
  const { cure } = after;
  const still = cure?.curesAll
    ? 'The rest needs another camera.'
    : `Surfaces still flicker in ${counted(placesOf(after), 'place')}.`;
  const untouched =
    before.groups.some(({ mendable }) => mendable) || !cure?.curesAll
      ? 'No repair makes this model better'
      : 'The camera is at fault';
  const outcome = changes.length > 0 ? `${mended} ${still}` : `${untouched}, so nothing was changed.`;
  if (!cure) return [outcome];
  const camera = cureWords(cure, unit);
  return [outcome, cure.curesAll ? `Nothing flickers with ${camera}.` : `${capitalised(camera)} ends some of it.`];
}
