import { BoxIndex } from '../../geometry/box-index.ts';
import type { Segment } from '../../geometry/point.ts';
import { edgesOf, type Polygon } from '../../geometry/ring.ts';
import type { Unmountable } from '../floor.ts';
import { groupBy } from '../../geometry/union-find.ts';
import { across, lengthOf, middleOf, pointBeside, sharedStretch } from '../../geometry/segments.ts';

/** In metres, how far behind the floor's edge each may be drawn. A pane may stand at the back of its sill. */
const REACH = { glass: 0.35, door: 0.1, entrance: 0.35, forbidden: 0.2 };
const SHORTEST = 0.05;

/** The stretches of the floor's boundary along which those lines run. */
export function unmountableStretches(parts: readonly Polygon[], lines: readonly Unmountable[]): Unmountable[] {
  const index = new BoxIndex(lines, ({ span }) => span);
  return parts
    .flat()
    .flatMap(edgesOf)
    .flatMap((edge) => {
      const behind = index
        .near(edge, REACH.entrance)
        .filter(({ span, reason }) => reason === 'forbidden' || across(edge, middleOf(span)) < REACH.door);
      return [...groupBy(behind, ({ reason }) => reason)].flatMap(([reason, group]) =>
        covered(
          edge,
          group.map(({ span }) => span),
          REACH[reason],
        ).map((span) => ({ span, reason })),
      );
    });
}

function covered(edge: Segment, lines: readonly Segment[], reach: number): Segment[] {
  const stretches = lines.map((line) => sharedStretch(edge, line, reach)).filter((stretch) => stretch !== null);
  const merged: [number, number][] = [];
  for (const [start, end] of stretches.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start <= last[1] + SHORTEST) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged
    .map(([start, end]): Segment => [pointBeside(edge, start, 0), pointBeside(edge, end, 0)])
    .filter((span) => lengthOf(span) >= SHORTEST);
}
