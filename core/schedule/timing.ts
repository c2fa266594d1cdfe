import { courseOf, type Course, type Motion } from './course.ts';
import { fastestDirections, outwardDirections } from './directions.ts';
import type { SweepTree } from './sweep-tree.ts';
import { timetableOf, type Timetable } from './timetable.ts';

export const TIMINGS = ['fastest', 'ptss'] as const;
export type Timing = (typeof TIMINGS)[number];

export interface TimedTree {
  course: Course;
  timetable: Timetable;
}

/** Chooses each sweep's direction and times it. Null if the meetings deadlock. */
export function timeTree(tree: SweepTree, timing: Timing, motion: Motion): TimedTree | null {
  const course = courseOf(tree);
  const starts = [outwardDirections(course)];
  if (timing === 'fastest') starts.unshift(fastestDirections(course, motion));
  const [timetable] = starts
    .map((directions) => timetableOf(course, directions, motion))
    .filter((result) => 'duration' in result)
    .sort((a, b) => a.duration - b.duration);
  return timetable ? { course, timetable } : null;
}
