import type { Performance } from '../schedule/assemble.ts';
import type { SweepTree } from '../schedule/sweep-tree.ts';
import { timeAt, type Body } from './body.ts';
import type { Recording } from './network.ts';
import { greatest, statsOf, type NetworkStats, type Trace } from './trace.ts';

/** One execution of an algorithm. It is not proved: `verify` judges the schedule assembled from it. */
export interface Run {
  performance: Performance;
  trace: Trace;
  stats: NetworkStats;
}

/** `sweepers` is by UID. The sweeps of each sweeper must stand in the tree in the order of their running. */
export function runOf(tree: SweepTree, sweepers: number[], { agents: recorded, messages }: Recording): Run {
  const byMount: Body[] = [];
  sweepers.forEach((sweeper, uid) => (byMount[sweeper] = recorded[uid].body));
  const begun = tree.sweepers.map(() => 0);
  const passes = tree.sweeps.map(({ sweeper }) => byMount[sweeper].passes[begun[sweeper]++]);
  const keyframes = byMount.map((body) => body.keyframes);
  const duration = greatest(keyframes.map((frames) => frames[frames.length - 1].t));
  const agents = recorded.map(({ body, states }, uid) => ({ device: sweepers[uid], states, travel: body.travel }));
  const trace = { agents, messages };
  const performance: Performance = {
    tree,
    duration,
    keyframes,
    windows: passes.map((frames) => ({ start: frames[0].t, end: frames[frames.length - 1].t })),
    reaches: (sweep, angle) => timeAt(passes[sweep], angle),
  };
  return { performance, trace, stats: statsOf(trace, tree, duration) };
}
