import { BoxIndex } from '../../geometry/box-index.ts';
import { distanceToSegment, type Point } from '../../geometry/point.ts';
import { Locator } from '../../geometry/polygon.ts';
import { contains, edgesOf } from '../../geometry/ring.ts';
import type { Doubt } from '../floor.ts';
import { phrase } from '../phrase.ts';
import type { Findings } from './findings.ts';

/** Metres from the floor. A nearer name may only start in a wall, and a farther one is a legend's or a title's. */
const REACH = { least: 1, most: 8 };

/** A room's name beside the floor is all that shows of a room whose walls were missed or leak. */
export function lostRooms({ frame, clues, parts, clusters, enclosure, edits }: Findings): Doubt[] {
  const boundary = new BoxIndex(parts.flat().flatMap(edgesOf), (edge) => edge);
  const isWithin = (point: Point, reach: number): boolean =>
    boundary.near([point], reach).some((edge) => distanceToSegment(point, ...edge) < reach);
  const refused = enclosure.verdicts
    .map(({ area }) => area.outline)
    .filter((outline) => edits.outside.some((point) => contains(outline, point)));
  const settled = [clusters.flatMap((cluster) => cluster.parts), refused].map(
    (some) => new Locator(some, (each) => each),
  );
  return clues.names
    .filter(({ kind, at }) => kind === 'room' && !settled.some((locator) => locator.at(at)))
    .filter(({ at }) => isWithin(at, REACH.most) && !isWithin(at, REACH.least))
    .map(({ text, at }) =>
      frame.doubt(
        'lost-room',
        at,
        (place) => phrase`"${text}" is written ${place}, which is not floor, so a room may be missing there.`,
        { mend: { inside: frame.toDrawing(at) } },
      ),
    );
}
