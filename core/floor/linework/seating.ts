import type { Curve } from '../../drawing/drawing.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { distance, distanceToSegment, type Point } from '../../geometry/point.ts';
import { pointInside, thicknessOf } from '../../geometry/polygon.ts';
import { contains } from '../../geometry/ring.ts';
import { linesOf, middleOf, thinOut } from '../../geometry/segments.ts';
import { UnionFind } from '../../geometry/union-find.ts';
import { extentOf } from '../interpret/local-curves.ts';

/** Metres. */
const LARGEST_SEAT = 0.8;
const LARGEST_TABLE = 2.5;
const THINNEST_COLUMN = 0.07;
const TOUCHING = 0.03;
const REACH_TO_TABLE = 0.15;
/** A rounded curve has more corners than a rectangle, and a seat has several such curves. */
const PLAIN_CORNERS = 5;
const LEAST_ROUNDED = 4;
/** The outlines that one round column may have. */
const MOST_CASINGS = 8;
const MOST_SAMPLES = 200;

/**
 * For a layer that holds everything. Chairs and appliances that were exploded are knots of small, rounded curves, as no
 * wall is. They are left out, with the tables at which they stand.
 */
export function withoutSeating(curves: readonly Curve[]): Curve[] {
  const lines = curves.filter(({ kind }) => kind === 'line');
  const small = lines.filter(({ points }) => extentOf(points) < LARGEST_SEAT);
  const knots = new BoxIndex(findKnots(small), ({ points }) => points);
  if (knots.items.length === 0) return [...curves];
  const joinsKnot = ({ points, closed }: Curve): boolean =>
    !closed && [points[0], points[points.length - 1]].every((end) => knots.near([end], TOUCHING).length > 0);
  const seats = new BoxIndex([...knots.items, ...small.filter(joinsKnot)], ({ points }) => points);
  const seating = new Set([...seats.items, ...lines.filter((curve) => isTable(curve, seats))]);
  return curves.filter((curve) => !seating.has(curve));
}

function findKnots(small: readonly Curve[]): Curve[] {
  const all = new BoxIndex(
    small.filter(({ points }) => points.length > PLAIN_CORNERS),
    ({ points }) => points,
  );
  const mayBeColumn = ({ closed, points }: Curve): boolean =>
    closed && thicknessOf([points]) > THINNEST_COLUMN && all.near([pointInside([points])]).length <= MOST_CASINGS;
  const rounded = all.items.filter((curve) => !mayBeColumn(curve));
  const index = new BoxIndex([...rounded.keys()], (rank) => rounded[rank].points);
  const knots = new UnionFind(rounded.length);
  rounded.forEach(({ points }, rank) => {
    for (const other of index.near(points, REACH_TO_TABLE)) knots.join(rank, other);
  });
  return knots
    .list()
    .filter((members) => members.length >= LEAST_ROUNDED)
    .flatMap((members) => members.map((rank) => rounded[rank]));
}

/** A seat may stand beside a column, but is not pushed under one, and seats seldom face each other across one. */
function isTable(curve: Curve, seats: BoxIndex<Curve>): boolean {
  const { points, closed } = curve;
  if (!closed || extentOf(points) > LARGEST_TABLE) return false;
  const edges = linesOf(curve);
  const gapTo = (point: Point): number => Math.min(...edges.map((edge) => distanceToSegment(point, ...edge)));
  const near = thinOut(
    seats.near(points, REACH_TO_TABLE).flatMap((seat) => seat.points),
    MOST_SAMPLES,
  );
  if (near.some((point) => contains([points], point) && gapTo(point) > TOUCHING)) return true;
  const around = near.filter((point) => gapTo(point) < REACH_TO_TABLE);
  const isAcross = (a: Point, b: Point): boolean => {
    const middle = middleOf([a, b]);
    return distance(a, b) > LARGEST_SEAT / 2 && contains([points], middle) && gapTo(middle) > 2 * REACH_TO_TABLE;
  };
  return around.some((a) => around.some((b) => isAcross(a, b)));
}
