// Turns a report's rows into what the viewer takes, and into a question for the calculator.

import { lengthText, roundTo } from '../../api/print.js';
import type { Conflict, ConflictGroup, Findings, Flicker, PerConflict, Report } from '../../model/types.js';
import type { Pose, Spot } from './viewer-module.js';

/** A long, thin overlap is shown with this many of its widths around it, at most. */
const MOST_WIDTHS = 8;
/** In degrees. Edge on, the calculator has no answer. */
const STEEPEST_SLANT = 89;

const listOf = ({ starts, values }: PerConflict<Uint32Array>, index: number): Uint32Array =>
  values.subarray(starts[index], starts[index + 1]);

const minus = (to: number[], from: number[]): number[] => to.map((value, axis) => value - (from[axis] as number));
const dot = (a: number[], b: number[]): number => a.reduce((sum, value, axis) => sum + value * (b[axis] as number), 0);

/** The conflict that speaks for a row. */
export const worstOf = (report: Report, group: ConflictGroup): Conflict =>
  report.conflicts[group.conflicts[0] as number] as Conflict;

/** The harmful row of another report that is about the same two parts. */
export function counterpartOf(group: ConflictGroup, own: Report, other: Report): ConflictGroup | undefined {
  const { parts } = worstOf(own, group);
  const keyOf = (names: string[] = []): string => [...names].sort().join('\n');
  // A row can hold copies of its parts, and any of them can speak for it.
  const hasParts = (index: number): boolean => keyOf(other.conflicts[index]?.parts) === keyOf(parts);
  const alike = other.groups.filter(
    (row) => !row.harmless && row.crossing === group.crossing && row.conflicts.some(hasParts),
  );
  return alike.find(({ title }) => title === group.title) ?? alike[0];
}

export const poseOf = ({ position, target, indoors }: Flicker, origin: number[]): Pose => ({
  position: minus(position, origin),
  target: minus(target, origin),
  indoors,
});

/** A row's conflicts, or without a row the harmful ones. The worst comes first. */
export function spotsOf({ report, marks }: Findings, origin: number[], group?: ConflictGroup): Spot[] {
  const indices = group?.conflicts ?? report.conflicts.flatMap(({ harmless }, index) => (harmless ? [] : index));
  return indices.map((index) => {
    const { point, normal, extent, area, gap } = report.conflicts[index] as Conflict;
    return {
      front: listOf(marks.front, index),
      back: listOf(marks.back, index),
      point: minus(point, origin),
      normal,
      radius: Math.min(Math.max(extent, Math.sqrt(area)), MOST_WIDTHS * extent) / 2,
      gap,
    };
  });
}

/** A row in its worst view, in the attributes of a calculator. A harmless row has none, and is seen head on. */
export function questionOf(
  report: Report,
  group: ConflictGroup,
  inScene: (length: number) => number,
): Record<string, string> {
  const { near, far, worldOffset } = report.setup;
  const { point, normal, gap } = worstOf(report, group);
  const sight = group.harmless ? normal.map((share) => share * report.distance) : minus(group.position, point);
  const distance = Math.hypot(...sight);
  const slant = (Math.acos(Math.min(Math.abs(dot(sight, normal)) / distance, 1)) * 180) / Math.PI;
  return {
    distance: lengthText(Math.min(Math.max(roundTo(inScene(distance), 3), inScene(near)), inScene(far))),
    gap: lengthText(roundTo(inScene(gap), 3)),
    slant: String(Math.min(Math.round(slant), STEEPEST_SLANT)),
    'eye-height': '',
    'world-offset': lengthText(roundTo(inScene(worldOffset), 3)),
  };
}
