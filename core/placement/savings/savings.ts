import type { Point } from '../../geometry/point.ts';
import { courseOf, type Directions, type Motion } from '../../schedule/timing/course.ts';
import type { SweepTree } from '../../schedule/sweep-tree.ts';
import { bestTimetable, type TimedTree, type Timing } from '../../schedule/timing/timing.ts';

/** After every so many rounds, one more saving is given up in each. */
const PATIENCE = 8;

/** A change to a sweep tree that spares one device, at some cost in waiting. */
export interface Saving {
  /** Where it acts. */
  at: Point;
  /** The sweeps that it makes wait. */
  sweeps: number[];
  /** The lists of the tree are its own to change, but their items are shared and must be replaced. */
  apply(tree: SweepTree): void;
}

export interface Pace extends Motion {
  timing: Timing;
}

/** Times the tree with as many of the savings as neither deadlock it nor make it last longer than `allowance` seconds. */
export function withSavings(base: SweepTree, savings: Saving[], pace: Pace, allowance: number): TimedTree | null {
  let kept = savings;
  let start: Directions | undefined;
  for (let round = 0; ; round++) {
    const course = courseOf(applied(base, kept));
    const timetable = bestTimetable(course, pace.timing, pace, start);
    const isDeadlock = 'circle' in timetable;
    const culprits = new Set(isDeadlock ? timetable.circle : timetable.longestChain());
    const blame = ({ sweeps }: Saving): number => sweeps.filter((sweep) => culprits.has(sweep)).length / sweeps.length;
    const blamed = kept.filter((saving) => blame(saving) > 0).sort((a, b) => blame(b) - blame(a));
    if (!isDeadlock && (timetable.duration <= allowance || blamed.length === 0)) return { course, timetable };
    if (kept.length === 0) return null;
    const dropped = blamed.length > 0 ? blamed.slice(0, isDeadlock ? 1 : 1 + round / PATIENCE) : kept;
    kept = kept.filter((saving) => !dropped.includes(saving));
    start = timetable.directions;
  }
}

function applied(base: SweepTree, savings: Saving[]): SweepTree {
  const { sweeps, meetings, pockets, fixedBeams } = base;
  const tree = {
    ...base,
    sweeps: [...sweeps],
    meetings: [...meetings],
    pockets: [...pockets],
    fixedBeams: [...fixedBeams],
  };
  for (const saving of savings) saving.apply(tree);
  const working = new Set(tree.sweeps.map(({ sweeper }) => sweeper));
  const needed = [...tree.sweepers.keys()].filter(
    (sweeper) => working.has(sweeper) || tree.sweepers[sweeper].id !== undefined,
  );
  const renumbered = new Map(needed.map((sweeper, index) => [sweeper, index]));
  tree.sweepers = needed.map((sweeper) => base.sweepers[sweeper]);
  tree.sweeps = tree.sweeps.map((sweep) => ({ ...sweep, sweeper: renumbered.get(sweep.sweeper) ?? 0 }));
  return tree;
}
