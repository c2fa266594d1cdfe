import type { Slice } from '../../schedule/schedule.ts';
import { endsOf } from '../../schedule/slices.ts';
import type { Span, SweepTree } from '../../schedule/sweep-tree.ts';
import type { Limits } from '../request.ts';
import type { Saving } from './savings.ts';

/** Two sweeps from the two sides of a chord's end need only one device. */
export function twinSavings({ sweepers, sweeps }: SweepTree, limits: Limits): Saving[] {
  const firstAt = new Map<string, number>();
  return sweeps.flatMap(({ sweeper, slices }, sweep): Saving[] => {
    const { at } = sweepers[sweeper];
    const twin = firstAt.get(String(at)) ?? sweep;
    firstAt.set(String(at), twin);
    const [own, other] = [endsOf(slices), endsOf(sweeps[twin].slices)];
    const shift = 360 * Math.round((other[0] + other[1] - own[0] - own[1]) / 720);
    const span = Math.max(own[1] + shift, other[1]) - Math.min(own[0] + shift, other[0]);
    if (sweeps[twin].sweeper === sweeper || span > limits.panLimit) return [];
    const apply = (tree: SweepTree): void => {
      shiftAngles(tree, sweep, shift);
      tree.sweeps[sweep] = { ...tree.sweeps[sweep], sweeper: sweeps[twin].sweeper };
    };
    return [{ at, sweeps: [sweep, twin], apply }];
  });
}

/** By whole turns, so that a device does not go the long way round between two sweeps. */
function shiftAngles(tree: SweepTree, sweep: number, shift: number): void {
  if (shift === 0) return;
  const span = (each: Span): Span =>
    each.sweep === sweep ? { sweep, from: each.from + shift, to: each.to + shift } : each;
  const slices = tree.sweeps[sweep].slices.map(([from, to, ...reaches]): Slice => [
    from + shift,
    to + shift,
    ...reaches,
  ]);
  tree.sweeps[sweep] = { ...tree.sweeps[sweep], slices };
  tree.meetings = tree.meetings.map(({ host, guest }) => ({ host: span(host), guest: span(guest) }));
  tree.pockets = tree.pockets.map(({ ring, closers }) => ({
    ring,
    closers: closers.map((closer) => (closer.sweep === sweep ? { sweep, angle: closer.angle + shift } : closer)),
  }));
}
