import type { Point, Segment } from '../../../geometry/point.ts';
import { Locator } from '../../../geometry/polygon.ts';
import type { Polygon } from '../../../geometry/ring.ts';
import { along, pointBeside } from '../../../geometry/segments.ts';
import { areasOf, type PlacedDevice } from '../site/placed-device.ts';
import { remainderOf } from '../site/regions.ts';
import type { Survey } from '../site/survey.ts';
import { UnseenError } from '../site/unseen.ts';
import { barPoints } from './barriers.ts';
import { Choreography } from './choreography.ts';
import { runsOf, type Run } from './meetings.ts';
import { Partition } from './partition.ts';
import type { Cut } from './tiles.ts';

const MOST_ROUNDS = 25;

/** Sweeps that clear a region, and the devices that had to be added for that. */
export interface Arrangement {
  runs: Run[];
  choreography: Choreography;
  barriers: PlacedDevice[];
}

/** How the sweepers share the work. */
export interface Manner {
  /** The weight of what a sweeper sees once it has a piece. Under 1, the work is spread over more of them. */
  usedShare: number;
  isOutward: boolean;
}

/**
 * Divides a region among sweepers that cover it, and times them. Where a cut cannot be held, a barrier is added and all
 * starts afresh. So the same sweepers and barriers always give the same sweeps, which lets a design stay put.
 */
export function arrange(
  survey: Survey,
  region: readonly Polygon[],
  doors: readonly Segment[],
  sweepers: readonly PlacedDevice[],
  { usedShare, isOutward }: Manner,
): Arrangement {
  const { margins, request } = survey.built;
  const inOrder = sweepers.toSorted(({ at: a }, { at: b }) => a[0] - b[0] || a[1] - b[1]);
  const barriers: PlacedDevice[] = [];
  let left = region;
  for (let round = 1; ; round++) {
    const partition = new Partition(survey, inOrder, usedShare);
    partition.divide(left, doors);
    const added = [...partition.barriers];
    const locator = new Locator(remainderOf(left, areasOf(added)), (part) => part);
    const { runs, encounters } = runsOf(partition.pieces, partition.cuts, locator, margins);
    const choreography = new Choreography(runs, encounters, request, isOutward);
    for (const cut of choreography.unheld) {
      const isBarred = cut.points.every((point) => barriers.some((barrier) => barrier.catches(point)));
      const points = isBarred ? rimOf(cut, margins.hold).filter((point) => locator.at(point)) : cut.points;
      const open = points.filter((point) => !added.some((barrier) => barrier.catches(point)));
      added.push(...barPoints(survey, open, [cut.sweeper.at]));
    }
    if (added.length === 0 && choreography.unheld.size === 0) return { runs, choreography, barriers };
    if (round === MOST_ROUNDS) throw new UnseenError(added[0]?.at ?? inOrder[0].at, 'bar');
    barriers.push(...added);
    left = remainderOf(left, areasOf(added));
  }
}

/** A cut's strip is a hair wider than a barrier's, so a cut that was barred may still be needed for the floor at its rim. */
function rimOf({ axis, points }: Cut, hold: number): Point[] {
  return [1, -1].flatMap((side) => points.map((point) => pointBeside(axis, along(axis, point), side * hold)));
}
