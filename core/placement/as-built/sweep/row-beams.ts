import { BoxIndex } from '../../../geometry/box-index.ts';
import { centreOf } from '../../../geometry/boxes.ts';
import { boundingBox, distance, distanceToSegment, type Point, type Segment } from '../../../geometry/point.ts';
import { edgesOf, perimeter, type Polygon, type Ring } from '../../../geometry/ring.ts';
import { across, bothWays } from '../../../geometry/segments.ts';
import { UnionFind } from '../../../geometry/union-find.ts';
import { PlacedDevice } from '../site/placed-device.ts';
import type { Survey } from '../site/survey.ts';
import { placesInLine } from './barriers.ts';

/** Metres round. A larger hole is a block of rooms, and a sweeper can often hold the way round it. */
const LARGEST_COLUMN = 8;
/** Metres within which the next column of a row is looked for, and how many of the nearest are tried. */
const FARTHEST_NEIGHBOUR = 15;
const NEIGHBOURS = 3;

/** Fixed beams that each run past two or more columns. Every column needs a beam to tie it to a wall, so these share. */
export function rowBeams(survey: Survey, region: readonly Polygon[]): PlacedDevice[] {
  const { built } = survey;
  const model = built.modelsOf('fixed').at(0);
  const rings = region.flat();
  const holes = new Set(region.flatMap((polygon) => polygon.slice(1)));
  const isColumn = rings.map((ring) => holes.has(ring) && perimeter(ring) <= LARGEST_COLUMN);
  const columns = rings.filter((_, ring) => isColumn[ring]);
  if (!model || columns.length < 2) return [];
  const edges = new BoxIndex(
    rings.flatMap((ring, index) => edgesOf(ring).map((edge) => ({ edge, ring: index }))),
    ({ edge }) => edge,
  );
  const offers = tangentsOf(columns).flatMap((tangent) => {
    const [at] = placesInLine(survey, model, tangent);
    const outlook = at && built.fanFrom(at, model.height);
    const angle = outlook?.aimAlong(tangent, built.margins.sure) ?? null;
    if (!outlook || angle === null) return [];
    const beam = new PlacedDevice(model, { at, height: model.height }, outlook, angle, built.margins);
    const ray = beam.fan.beam(angle);
    const touches = ({ edge }: { edge: Segment }): boolean =>
      edge.some((end) => beam.catches(end)) || ray.some((end) => distanceToSegment(end, ...edge) <= built.margins.sure);
    return {
      beam,
      rings: [
        ...new Set(
          edges
            .near(ray, built.margins.sure)
            .filter(touches)
            .map(({ ring }) => ring),
        ),
      ],
    };
  });
  const tied = new UnionFind(rings.length);
  // A row is tied once any ring that is no column has joined it, so such a ring always leads its group.
  const looseIn = (offer: { rings: number[] }): number =>
    new Set(offer.rings.map((ring) => tied.find(ring)).filter((leader) => isColumn[leader])).size;
  const beams: PlacedDevice[] = [];
  for (;;) {
    const [best] = offers.filter((offer) => looseIn(offer) >= 2).sort((a, b) => looseIn(b) - looseIn(a));
    if (!best) return beams;
    const leaders = best.rings.map((ring) => tied.find(ring)).sort((a, b) => Number(isColumn[a]) - Number(isColumn[b]));
    for (const leader of leaders) tied.join(leaders[0], leader);
    beams.push(best.beam);
  }
}

/** For each column and its nearest neighbours, the two lines that pass both on one side. */
function tangentsOf(columns: readonly Ring[]): Segment[] {
  const placed = columns.map((ring, rank) => ({ ring, rank, centre: centreOf(boundingBox(ring)) }));
  const index = new BoxIndex(placed, ({ centre }) => [centre]);
  return placed.flatMap(({ ring, rank, centre }) =>
    index
      .near([centre], FARTHEST_NEIGHBOUR)
      .filter((other) => other.rank > rank && distance(other.centre, centre) > 0)
      .sort((a, b) => distance(a.centre, centre) - distance(b.centre, centre))
      .slice(0, NEIGHBOURS)
      .flatMap((other) =>
        bothWays([centre, other.centre]).map((line): Segment => [leftmost(ring, line), leftmost(other.ring, line)]),
      ),
  );
}

function leftmost(ring: Ring, line: Segment): Point {
  return ring.reduce((a, b) => (across(line, b) > across(line, a) ? b : a));
}
