import type { Course, Directions, Motion } from './course.ts';
import { timetableOf, type Deadlock, type Timetable } from './timetable.ts';

/** The timetables tried, times the sweeps in each, stay under this. */
const BUDGET = 6000;
const LEAST_TRIES = 24;

/**
 * For trees in which devices also meet across chords or serve twice, which the choice of directions does not foresee.
 * Reverses one sweep at a time: first to break circles of waiting, then, with `shorten`, along the longest chain.
 */
export function tuned(course: Course, start: Directions, motion: Motion, shorten: boolean): Timetable | Deadlock {
  let tries = Math.max(LEAST_TRIES, BUDGET / start.length);
  const reversed = (directions: Directions, sweep: number): Directions => directions.with(sweep, !directions[sweep]);
  let breaks = 4 * tries;
  const reversals = start.map(() => 0);
  let directions = start;
  let best = timetableOf(course, directions, motion);
  while ('circle' in best) {
    const sweep = best.circle.reduce((least, each) => (reversals[each] < reversals[least] ? each : least));
    if (++reversals[sweep] > 3 || --breaks < 0) return best;
    directions = reversed(directions, sweep);
    best = timetableOf(course, directions, motion);
  }
  for (let improved = shorten; improved;) {
    improved = false;
    for (const sweep of best.longestChain()) {
      if (tries-- <= 0) break;
      const trial = timetableOf(course, reversed(best.directions, sweep), motion);
      if ('circle' in trial || trial.lateness >= best.lateness * (1 - 1e-9)) continue;
      [best, improved] = [trial, true];
    }
  }
  return best;
}
