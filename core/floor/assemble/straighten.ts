import { BoxIndex } from '../../geometry/box-index.ts';
import { distance, distanceToSegment, interpolate, type Point, type Segment } from '../../geometry/point.ts';
import { crosses } from '../../geometry/predicates.ts';
import { contains, type Polygon } from '../../geometry/ring.ts';
import { across, lengthOf, pointBeside } from '../../geometry/segments.ts';

/** Metres: how far a face may move, and how large a blemish at a joint may be. */
const TOLERANCE = 0.011;
const BLEMISH = 0.05;
const TICK = { length: 0.12, width: 0.015 };
const KEEP_CLEAR = 0.0005;
const MOST_CORNERS_A_BLEMISH = 12;

/** A corner in a doubly linked ring. */
class Corner {
  point: Point;
  previous: Corner = this;
  next: Corner = this;
  isGone = false;
  /** The corners that were dropped from the edge to `next`. */
  dropped: Point[] = [];

  constructor(point: Point) {
    this.point = point;
  }
}

/** Drops the corners that overshoots, small steps and rounding made. No edge is moved across or against another. */
export function straighten(polygons: readonly Polygon[]): Polygon[] {
  const rings = polygons.map((polygon) => polygon.map(link));
  const corners = new BoxIndex(rings.flat(2), ({ point, next }) => [point, next.point]);
  for (const tolerance of [0.001, 0.004, TOLERANCE, TOLERANCE, TOLERANCE]) {
    for (const corner of corners.items) if (!corner.isGone) dropIfStraight(corner, tolerance, corners);
    for (const corner of corners.items) if (!corner.isGone) mendJoint(corner, corners);
    for (const corner of corners.items) if (!corner.isGone) dropTick(corner, corners);
  }
  return rings.map((polygon) => polygon.map((ring) => ring.filter(({ isGone }) => !isGone).map(({ point }) => point)));
}

function link(points: readonly Point[]): Corner[] {
  const ring = points.map((point) => new Corner(point));
  ring.forEach((corner, index) => {
    corner.next = ring[(index + 1) % ring.length];
    corner.next.previous = corner;
  });
  return ring;
}

function dropIfStraight(corner: Corner, tolerance: number, corners: BoxIndex<Corner>): void {
  const { previous, next } = corner;
  const dropped = [...previous.dropped, corner.point, ...corner.dropped];
  if (dropped.some((point) => distanceToSegment(point, previous.point, next.point) > tolerance)) return;
  // The end of a thin wall is within tolerance too, but dropping one of its two corners would leave a spike.
  const isWallEnd = [previous, next].some(
    (end) =>
      Math.min(openingAt(end), openingAt(corner)) > 1 &&
      distance(end.point, corner.point) < BLEMISH &&
      isHairpin(corner, end),
  );
  if (!isWallEnd && replace(previous, [corner], null, corners)) previous.dropped = dropped;
}

/** The turn at a corner, in radians, whichever way. */
function openingAt({ previous, point, next }: Corner): number {
  const [a, b] = [previous.point, next.point];
  const angle = Math.atan2(b[1] - point[1], b[0] - point[0]) - Math.atan2(point[1] - a[1], point[0] - a[0]);
  return Math.acos(Math.cos(angle));
}

function isHairpin(a: Corner, b: Corner): boolean {
  const side = ({ previous, point, next }: Corner): number => Math.sign(across([previous.point, point], next.point));
  return side(a) === side(b);
}

/** Replaces a cluster of tiny edges, from `first` on, by the meeting point of the long edges on either side. */
function mendJoint(first: Corner, corners: BoxIndex<Corner>): void {
  const before: Segment = [first.previous.point, first.point];
  if (lengthOf(before) <= BLEMISH) return;
  const run = [first];
  let last = first;
  while (distance(last.point, last.next.point) <= BLEMISH) {
    last = last.next;
    run.push(last);
    if (run.length > MOST_CORNERS_A_BLEMISH) return;
  }
  if (run.length < 2 || last === first.previous) return;
  const after: Segment = [last.point, last.next.point];
  const [start, end] = after.map((point) => across(before, point));
  const meeting = Math.abs(start - end) > 0.1 * lengthOf(after) ? interpolate(...after, start / (start - end)) : null;
  if (meeting && run.every(({ point }) => distance(point, meeting) <= BLEMISH)) {
    replace(first.previous, run, meeting, corners);
    return;
  }
  const straight: Segment = [before[0], after[1]];
  const isFlush = [first, last].every(({ point }) => distanceToSegment(point, ...straight) <= TOLERANCE);
  if (isFlush && run.every(({ point }) => distanceToSegment(point, ...straight) <= BLEMISH / 2))
    replace(first.previous, run, null, corners);
}

/** Cuts off a short, single line that sticks out of a wall: an overshoot, or a tick at a jamb. */
function dropTick(tip: Corner, corners: BoxIndex<Corner>): void {
  const { previous, next } = tip;
  const sides: Segment[] = [
    [tip.point, previous.point],
    [next.point, next.next.point],
  ];
  const [short, long] = sides.sort((a, b) => lengthOf(a) - lengthOf(b));
  const juts = across([previous.point, tip.point], next.point) < 0 && isHairpin(tip, next);
  if (!juts || distance(tip.point, next.point) > TICK.width || lengthOf(short) > TICK.length) return;
  if (distanceToSegment(short[1], ...long) > 2 * TICK.width) return;
  const isEven = lengthOf(long) - lengthOf(short) < TOLERANCE;
  replace(previous, [tip, next], isEven ? null : pointBeside(long, lengthOf(short), 0), corners);
}

/** Puts one corner, or none, in place of a run, unless that would sweep over another corner or flatten the ring. */
function replace(from: Corner, run: Corner[], point: Point | null, corners: BoxIndex<Corner>): boolean {
  const to = run[run.length - 1].next;
  if (to === from || to.next === from || run.includes(to)) return false;
  const path = point ? [from.point, point, to.point] : [from.point, to.point];
  const swept = [...path, ...run.map((corner) => corner.point).reverse()];
  const isInTheWay = (other: Corner): boolean =>
    !other.isGone &&
    other !== from &&
    other !== to &&
    !run.includes(other) &&
    (contains([swept], other.point) ||
      path.slice(1).some((end, index) => distanceToSegment(other.point, path[index], end) < KEEP_CLEAR));
  const near = corners.near(swept, 2 * TICK.length);
  // A new corner may also poke through an edge whose own corners are far away.
  const isPierced = (other: Corner): boolean => {
    while (other.isGone) other = other.previous;
    if (point === null || other === from || run.includes(other)) return false;
    const edge: Segment = [other.point, other.next.point];
    return (
      distanceToSegment(point, ...edge) < KEEP_CLEAR || [from, to].some((end) => crosses(edge, [end.point, point]))
    );
  };
  if (near.some(isInTheWay) || near.some(isPierced)) return false;
  for (const corner of run) corner.isGone = true;
  const [kept] = run;
  if (point) Object.assign(kept, { point, isGone: false, next: to, dropped: [] });
  from.next = point ? kept : to;
  to.previous = point ? kept : from;
  return true;
}
