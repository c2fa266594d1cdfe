import { NoPlanError } from '../../support/errors.ts';
import type { Slice } from '../../schedule/schedule.ts';
import type { Span, SweepTree } from '../../schedule/sweep-tree.ts';
import type { Cell } from './cell.ts';
import type { Outline } from '../holes/outline.ts';
import { crossesGap, type Pocket } from './pockets.ts';
import type { Spot } from './rim.ts';

/**
 * Adds a root's sweep to the tree, and one more sweep, breadth first, for each pocket that could hold an intruder.
 * Returns those pockets with their sweeps.
 */
export function grow(
  tree: SweepTree,
  outline: Outline,
  root: Cell,
  cellFor: (pocket: Pocket) => Cell,
): { sweep: number; pocket: Pocket }[] {
  const queue: { cell: Cell; host: Span | null }[] = [{ cell: root, host: null }];
  const charges: { sweep: number; pocket: Pocket }[] = [];
  const first = tree.sweeps.length;
  for (const { cell, host } of queue) {
    const sweep = tree.sweeps.length;
    let entry: number | null = null;
    if (host && cell.gap) {
      entry = tree.meetings.push({ host, guest: { sweep, from: cell.gap[0], to: cell.gap[1] } }) - 1;
      for (const { from, to, apex, angle } of cell.nooks) {
        const ring = [...outline.path(from, to), apex];
        const parent = { sweep: host.sweep, angle: host.from };
        tree.pockets.push({ ring, closers: [{ sweep, angle }, parent] });
      }
    }
    const slices = slicesOf(cell.spots);
    if (slices.length === 0) throw new NoPlanError('Part of the floor is a sliver, too thin for a beam to turn in.');
    tree.sweeps.push({ sweeper: tree.sweepers.push({ at: cell.eye.at }) - 1, entry, slices });
    for (const pocket of cell.pockets) {
      const span = spanOf(sweep, pocket);
      if (pocket.small) {
        tree.pockets.push({ ring: outline.path(pocket.from, pocket.to), closers: [{ sweep, angle: span.from }] });
      } else charges.push({ sweep: first + queue.push({ cell: cellFor(pocket), host: span }) - 1, pocket });
    }
  }
  return charges;
}

function spanOf(sweep: number, { from, to }: Pocket): Span {
  if (crossesGap({ from, to })) return { sweep, from: from.angle, to: to.angle };
  const middle = (from.angle + to.angle) / 2;
  return { sweep, from: middle, to: middle };
}

function slicesOf(spots: Spot[]): Slice[] {
  return spots.slice(1).flatMap((to, index): Slice[] => {
    const from = spots[index];
    return to.angle > from.angle ? [[from.angle, to.angle, from.reach, to.reach, 0, 0]] : [];
  });
}
