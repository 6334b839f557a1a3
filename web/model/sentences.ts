// The words of a report.

import { counted, printLength, type Rounding } from '../api/print.js';
import type { FullSetup } from '../api/setup.js';
import type { Unit } from '../api/units.js';
import type { FixId } from '../generated/facts.js';
import { plainName, quotedName } from './names.js';
import type { NativeMove, NativeRow } from './native.js';
import type { Conflict, ConflictGroup, Cure, Harmless } from './types.js';

/** A row of the report, before it has words. */
export interface Row extends NativeRow {
  worst: Conflict;
  isWithinPart: boolean;
  showsBackFace: boolean;
}

export interface Context {
  cure: Cure | null;
  unit: Unit;
  partNames: string[];
}

const WHY_HARMLESS: Record<Exclude<Harmless, false>, string> = {
  buried: 'Hidden inside solid geometry, so nothing flickers.',
  alike: 'Both shade the same, so it does not matter which wins.',
  unseen: 'Too small, too faint or too well hidden to be seen flickering.',
};

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const lengthIn =
  (unit: Unit) =>
  (length: number, digits = 3, rounding: Rounding = 'nearest'): string =>
    printLength(length, digits, rounding, unit);

function directionWords(normal: number[]): string {
  // Within 3 degrees, the axis itself will do.
  const axis = normal.findIndex((share) => Math.abs(share) > 0.9986);
  if (axis >= 0) return `along ${(normal[axis] as number) > 0 ? '+' : '−'}${'XYZ'[axis]}`;
  return 'straight out from the surface';
}

export function titleOf({ worst, isWithinPart, copies }: Row): string {
  const [front, back] = worst.parts.map(plainName);
  const parts = isWithinPart ? `${front}, with itself` : `${front} and ${back}`;
  return copies > 0 ? `${parts} (and ${counted(copies, 'pair')} like it)` : parts;
}

/** "move “picture” by 2 cm and “glass” by 4 cm along +Z", or nothing. */
function moveWords(moves: NativeMove[], { worst, isWithinPart, isDecal }: Row, { unit, partNames }: Context): string {
  // Moving a whole wall, and all that stands against it, would open gaps elsewhere.
  if (!isDecal && moves.length > 1) return '';
  const each = moves.map(([part, length]) => {
    const name = quotedName(partNames[part] as string);
    const what = isWithinPart
      ? `${worst.gap === 0 ? 'one layer' : 'the front layer'} of ${name}`
      : isDecal
        ? name
        : `those faces of ${name}`;
    return `${what} by ${lengthIn(unit)(length, 2, 'up')}`;
  });
  return each.length ? `move ${each.join(' and ')} ${directionWords(worst.normal)}` : '';
}

function changeToModel(row: Row, context: Context): string {
  const [front, back] = row.worst.parts.map(quotedName);
  if (row.worst.crossing)
    return row.isWithinPart
      ? `faces of ${front} pass through each other. Trim them to meet in an edge`
      : `they pass through each other. Trim ${front} or ${back} where they meet`;
  const withCure = moveWords(row.movesWithCure, row, context);
  const move = moveWords(row.moves, row, context) || (withCure && `with that camera, ${withCure}`);
  // Where neither lies on the other, the choice is the user's. A repair goes by the faces' sizes, and not the parts'.
  const isEven = row.worst.gap === 0 && !row.isDecal;
  const covered = isEven
    ? 'one of the two faces where they overlap'
    : `the part of ${back} that ${move && row.isDecal ? 'it' : front} covers`;
  const remove = row.isWithinPart ? `delete the covered faces of ${front}` : `cut away ${covered}`;
  let ways = row.isDecal ? [move, remove] : [remove, move];
  if (row.isDuplicate) ways = [`delete ${front}, which lies exactly on ${back}`];
  else if (row.showsBackFace) ways = [move || remove, 'turn double-sided off'];
  return ways.filter(Boolean).join(', or ');
}

export function adviceOf(row: Row, context: Context): string {
  if (row.worst.harmless) return WHY_HARMLESS[row.worst.harmless];
  const { cure, unit } = context;
  if (!cure || !row.isCuredByCamera) return `${capitalised(changeToModel(row, context))}.`;
  const move = moveWords(row.moves, row, context);
  return capitalised(move ? `${move}, if the camera must stay as it is.` : `${cureWords(cure, unit)} cures it.`);
}

export function linesWarning(parts: [number, number], { partNames }: Context): string {
  const [lines, face] = parts.map((part) => quotedName(partNames[part] as string));
  return `The lines of ${lines} lie on a face of ${face}, which hides about half of their pixels at a slant. Draw the face with a polygon offset that pushes it back.`;
}

function changeWords(change: FixId, setup: FullSetup, unit: Unit): string {
  const words: Partial<Record<FixId, string>> = {
    'raise-near': `a near plane of ${lengthIn(unit)(setup.near)}`,
    'tighten-range': `a far plane of ${lengthIn(unit)(setup.far)}`,
    'more-bits': 'a 24-bit depth buffer',
    'reversed-float': 'reversed-Z on a float depth buffer',
    'clip-control': 'a clip range of [0, 1]',
    'separate-matrices': 'separate view and projection matrices',
    'camera-relative': 'drawing relative to the camera',
  };
  return words[change] ?? change;
}

export const cureWords = ({ changes, setup }: Cure, unit: Unit): string =>
  changes.map((change) => changeWords(change, setup, unit)).join(' and ');

/** The verdict with its one count, and then what a change of camera can do. */
export function summaryOf(harmful: ConflictGroup[], distance: number, { cure, unit }: Context): string[] {
  const within = `within ${lengthIn(unit)(distance)}`;
  if (harmful.length === 0) return [`Nothing flickers ${within}.`];
  const headline = `Surfaces flicker in ${counted(harmful.length, 'place')} ${within}.`;
  if (!cure) return [headline, 'No camera can cure it. The model has to change.'];
  if (cure.curesAll) return [headline, `Nothing flickers with ${cureWords(cure, unit)}.`];
  return [headline, `${capitalised(cureWords(cure, unit))} ends some of it. The rest is listed.`];
}
