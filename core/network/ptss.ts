import type { Point } from '../geometry/point.ts';
import { courseOf, type StopSpan } from '../schedule/timing/course.ts';
import { outwardDirections } from '../schedule/timing/directions.ts';
import { parentOf, type SweepTree } from '../schedule/sweep-tree.ts';
import { Body } from './body.ts';
import { runNetwork, type NetworkOptions } from './network.ts';
import { PtssAgent, type CellAngles } from './ptss-agent.ts';
import { runOf, type Run } from './run.ts';

/** A node of a PTSS tree. Its index is that of its sweep. */
export interface Post {
  sweeper: number;
  at: Point;
  cell: CellAngles;
  parent: number | null;
  /** For each gap of the cell. */
  children: number[];
}

/** PTSS by agents that already stand at the tree's sweepers, each aimed at the start of its one sweep. */
export function runPtss(tree: SweepTree, options: NetworkOptions): Run {
  const posts = postsOf(tree);
  const members = posts.map(({ at, cell, parent, children }) => ({
    agent: new PtssAgent(cell, { parent, children }),
    body: new Body(at, cell.start),
  }));
  const recording = runNetwork(members, options);
  const sweepers = posts.map(({ sweeper }) => sweeper);
  return runOf(tree, sweepers, recording);
}

export function postsOf(tree: SweepTree): Post[] {
  if (tree.sweeps.length !== tree.sweepers.length) throw new Error('A PTSS tree has one sweep for each device.');
  const course = courseOf(tree);
  const clockwise = outwardDirections(course);
  const inOrder = ({ sweep, low, high }: StopSpan): { first: number; last: number } => {
    const [first, last] = (clockwise[sweep] ? [high, low] : [low, high]).map((stop) => course.stops[sweep][stop]);
    return { first, last };
  };
  const meetings = tree.sweeps.map(({ entry }) => (entry === null ? [] : [course.meetings[entry]]));
  return tree.sweeps.map(({ sweeper }, sweep) => {
    const whole = inOrder({ sweep, low: 0, high: course.stops[sweep].length - 1 });
    const gaps = course.children[sweep]
      .flatMap((child) => meetings[child].map(({ host }) => ({ child, angles: inOrder(host) })))
      .sort((a, b) => (clockwise[sweep] ? -1 : 1) * (a.angles.first - b.angles.first));
    const [entry = null] = meetings[sweep].map(({ guest }) => inOrder(guest).last);
    return {
      sweeper,
      at: tree.sweepers[sweeper].at,
      cell: { start: whole.first, finish: whole.last, entry, gaps: gaps.map(({ angles }) => angles) },
      parent: parentOf(tree, sweep),
      children: gaps.map(({ child }) => child),
    };
  });
}
