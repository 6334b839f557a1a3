import type { Case } from '../api/case.js';
import type { Scope } from '../api/load.js';
import { roundTo } from '../api/print.js';

const STEPS = 6;

/**
 * A row's point can be on a stretch of the overlap that is too near, or too slanted, to flicker. This is the closest
 * question that shows the row's fault: from farther away, and failing that, more head on.
 */
export function tellingCase(scope: Scope, seen: Case, farthest: number): Case {
  const ratio = Math.max(farthest / seen.distance, 1);
  for (const share of [1, 0.9, 0.6, 0]) {
    for (let step = 0; step <= STEPS; step++) {
      const distance = Math.min(
        Math.max(roundTo(seen.distance * ratio ** (step / STEPS), 3) || farthest, seen.setup.near),
        seen.setup.far,
      );
      const question = {
        ...seen,
        distance,
        view: { ...seen.view, slant: Math.round(share * (seen.view?.slant ?? 0)) },
      };
      if (scope.diagnose(question).verdict === 'fights') return question;
    }
  }
  return seen;
}

/** Surfaces that are not quite parallel flicker where they come closer than at the row's point. */
export function narrowedCase(scope: Scope, seen: Case): Case {
  for (let step = 0; step <= STEPS; step++) {
    const question = { ...seen, gap: roundTo(seen.gap / 3 ** step, 3) };
    if (scope.diagnose(question).verdict === 'fights') return question;
  }
  return seen;
}
