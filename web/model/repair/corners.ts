// The corners that edits make, and their coordinates as text. OBJ and STL share them.

import { FEWEST_ROUNDED } from '../read/scanner.js';
import type { Cut, Edits, Lift } from './editor.js';

/** Of the edge or triangle that a new corner lies on. A float has seven, so no renderer can show what is rounded off. */
const DIGITS_OF_CUT = 9;
const DIGITS_OF_LIFT = 6;
/** A corner with no more weight than this from one of the old ones lies on the edge between the others. */
const NEGLIGIBLE = 1e-9;

export const editsByTriangle = ({ cuts, lifts }: Edits): Map<number, Cut | Lift> =>
  new Map([...cuts, ...lifts].map((edit) => [edit.triangle, edit]));

/** The three numbers of each corner, from a cut's weights or a lift's shifts. */
export const triplesOf = (numbers: ArrayLike<number>): number[][] =>
  Array.from({ length: numbers.length / 3 }, (_, corner) => [0, 1, 2].map((k) => numbers[3 * corner + k] as number));

export const heaviestOf = (weights: number[]): number => weights.indexOf(Math.max(...weights));

/** Those of the old corners that a new one lies between. */
export const cornersUnder = (weights: number[]): number[] =>
  [0, 1, 2].filter((corner) => (weights[corner] as number) > NEGLIGIBLE);

/** Weighs three lists of numbers. A number that they share comes out exactly, so a level face stays level. */
export const blend = (values: number[][], weights: number[]): number[] =>
  (values[heaviestOf(weights)] as number[]).map((base, lane) =>
    values.reduce((sum, value, corner) => sum + (weights[corner] as number) * ((value[lane] as number) - base), base),
  );

function roundedWithin(size: number, digits: number, value: number): number {
  const decimals = digits - Math.floor(Math.log10(size));
  return Number(value.toFixed(Math.min(Math.max(decimals, 0), 100)));
}

/** The place of a new corner, without the digits that mean nothing. Both sides of an edge round alike. */
export function pointBetween(points: number[][], weights: number[]): number[] {
  const ends = cornersUnder(weights).map((corner) => points[corner] as number[]);
  const lanes = [0, 1, 2].map((axis) => ends.map((point) => point[axis] as number));
  const size = Math.max(...lanes.map((lane) => Math.max(...lane) - Math.min(...lane)));
  return lanes.map((lane, axis) => {
    if (lane.every((value) => value === lane[0])) return lane[0] as number;
    return roundedWithin(size, DIGITS_OF_CUT, blend(points, weights)[axis] as number);
  });
}

export function pointShifted(point: number[], shift: number[]): number[] {
  const size = Math.hypot(...shift);
  return shift.map((by, axis) =>
    by === 0 ? (point[axis] as number) : roundedWithin(size, DIGITS_OF_LIFT, (point[axis] as number) + by),
  );
}

/**
 * Writes a coordinate so that the file's `lastDecimal` stays as it is. A longer decimal would make all the old, rounded
 * coordinates pass for finer than they are. An exponent after three zeros marks a number as exact, and moves nothing.
 */
export function printCoordinate(value: number, lastDecimal: number): string {
  const places = lastDecimal > 0 ? Math.round(-Math.log10(lastDecimal)) : 0;
  if (places >= FEWEST_ROUNDED && places <= 100 && Number(value.toFixed(places)) === value)
    return value.toFixed(places);
  if (Number(value.toFixed(FEWEST_ROUNDED - 1)) === value) return String(value);
  const [digits = '', exponent] = value.toExponential().split('e');
  return `${digits}${digits.includes('.') ? '' : '.'}000e${exponent}`;
}

/** For a texture coordinate, a normal or a colour, which end up as floats. */
export const printAttribute = (value: number): string => String(Number(value.toFixed(8)));
