import { courseOf, type Course, type Directions, type Motion } from './course.ts';
import { fastestDirections, outwardDirections } from './directions.ts';
import type { SweepTree } from '../sweep-tree.ts';
import { timetableOf, type Deadlock, type Timetable } from './timetable.ts';
import { tuned } from './tuning.ts';

export const TIMINGS = ['fastest', 'ptss'] as const;
export type Timing = (typeof TIMINGS)[number];

export interface TimedTree {
  course: Course;
  timetable: Timetable;
}

/** Chooses each sweep's direction and times it. Null if the meetings deadlock. */
export function timeTree(tree: SweepTree, timing: Timing, motion: Motion): TimedTree | null {
  const course = courseOf(tree);
  const timetable = bestTimetable(course, timing, motion);
  return 'circle' in timetable ? null : { course, timetable };
}

/** `start` has directions that suited a tree much like this one. */
export function bestTimetable(
  course: Course,
  timing: Timing,
  motion: Motion,
  start?: Directions,
): Timetable | Deadlock {
  const { sweeps, meetings } = course.tree;
  const outward = outwardDirections(course);
  if (timing === 'ptss') return tuned(course, start ?? outward, motion, false);
  const isPlainTree =
    meetings.length === sweeps.filter(({ entry }) => entry !== null).length &&
    new Set(sweeps.map(({ sweeper }) => sweeper)).size === sweeps.length;
  const fastest = tuned(course, start ?? fastestDirections(course, motion), motion, !isPlainTree);
  const wave = timetableOf(course, outward, motion);
  return 'circle' in wave || ('duration' in fastest && fastest.duration <= wave.duration) ? fastest : wave;
}
