import { boundingBox, distance, distanceToSegment, interpolate } from '../../geometry/point.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import { turn } from '../../geometry/predicates.ts';
import { edgesOf, type Ring } from '../../geometry/ring.ts';
import { across, along } from '../../geometry/segments.ts';
import type { Scene } from '../scene.ts';
import { halfWidthAt, TOLERANCE } from './tolerances.ts';

// Whether an intruder fits somewhere. The planner asks the same of other code, so that one mistake cannot fool both.

/** Metres from the start of a segment. */
export type Stretch = readonly [from: number, to: number];

/** Metres. A pocket is not searched for a smaller intruder, who is taken to fit. */
const SMALLEST_INTRUDER = 1e-3;
/** An intruder who misses fitting by this share of the radius is taken to fit. */
const NEAR_MISS = 1 / 400;

const CORNERS: Point[] = [
  [-1, -1],
  [-1, 1],
  [1, -1],
  [1, 1],
];

/** A point of the segment at which an intruder of this radius touches neither a wall nor one of the beams. */
export function wayAcross(scene: Scene, segment: Segment, beams: Segment[], intruderRadius: number): Point | null {
  const length = distance(...segment);
  if (length === 0) return null;
  const radius = Math.max(intruderRadius - TOLERANCE, 2 * TOLERANCE);
  const radiusOf = ([eye, tip]: Segment): number => {
    const farthest = Math.min(distance(eye, tip), Math.max(distance(eye, segment[0]), distance(eye, segment[1])));
    return Math.max(radius, 2 * (TOLERANCE + halfWidthAt(farthest)));
  };
  // The sides of a beam that is aimed into a sharp corner stop short of it. The rest is within its width of their walls.
  const endWalls = (beam: Segment): Segment[] =>
    scene.walls.near([beam[1]], radiusOf(beam)).filter((wall) => distanceToSegment(beam[1], ...wall) <= radiusOf(beam));
  const barred = [
    ...scene.walls.near(segment, radius).flatMap((wall) => stretchesNear(segment, wall, radius)),
    ...beams.flatMap((beam) =>
      [beam, ...endWalls(beam)].flatMap((line) => stretchesNear(segment, line, radiusOf(beam))),
    ),
  ].sort((a, b) => a[0] - b[0]);
  let reached = 0;
  for (const [from, to] of [...barred, [length, length]]) {
    if (reached >= length) break;
    if (from > reached) return interpolate(...segment, (reached + Math.min(from, length)) / 2 / length);
    reached = Math.max(reached, to);
  }
  return null;
}

/** Where the line of a segment is within `radius` of either end of an obstacle, and where of the rest of it. */
function stretchesNear(segment: Segment, obstacle: Segment, radius: number): Stretch[] {
  const stretches = obstacle.map((end): Stretch => {
    const half = Math.sqrt(radius ** 2 - across(segment, end) ** 2);
    return [along(segment, end) - half, along(segment, end) + half];
  });
  if (distance(...obstacle) > 0) {
    const between = (measure: typeof along, least: number, most: number): Stretch => {
      const start = measure(obstacle, segment[0]);
      const slope = (measure(obstacle, segment[1]) - start) / distance(...segment);
      if (slope === 0) return start >= least && start <= most ? [-Infinity, Infinity] : [Infinity, -Infinity];
      const [a, b] = [(least - start) / slope, (most - start) / slope];
      return [Math.min(a, b), Math.max(a, b)];
    };
    const [beside, close] = [between(along, 0, distance(...obstacle)), between(across, -radius, radius)];
    stretches.push([Math.max(beside[0], close[0]), Math.min(beside[1], close[1])]);
  }
  return stretches.filter(([from, to]) => from <= to);
}

/**
 * A place round which the ring winds, and where an intruder may touch no obstacle; null if there is surely none.
 * Squares are quartered until each is outside the ring or has all its corners within reach of one obstacle. The
 * distance to a segment is convex, so then all of the square is.
 */
export function roomIn({ schedule, effort }: Scene, ring: Ring, obstacles: Segment[]): Point | null {
  const radius = schedule.intruderRadius;
  if (radius < SMALLEST_INTRUDER) return ring[0];
  const outline = edgesOf(ring);
  const search = (centre: Point, half: number, inReach: Segment[], edges: Segment[]): Point | null => {
    effort.spend(5 + inReach.length + edges.length);
    const toCorner = half * Math.SQRT2;
    const within = (reach: number) => (line: Segment) => distanceToSegment(centre, ...line) <= reach;
    const offset = ([x, y]: Point, by: number): Point => [centre[0] + x * by, centre[1] + y * by];
    const crossing = edges.filter(within(toCorner));
    const near = inReach.filter(within(radius + toCorner));
    const touching = near.filter(within(radius));
    const covers = (line: Segment): boolean =>
      CORNERS.every((corner) => distanceToSegment(offset(corner, half), ...line) < radius);
    if (touching.some(covers)) return null;
    if (crossing.length === 0 || touching.length === 0) {
      effort.spend(outline.length);
      const isInside = windingAt(centre, outline) !== 0;
      if (!isInside && crossing.length === 0) return null;
      if (isInside && touching.length === 0) return centre;
    }
    if (2 * toCorner <= NEAR_MISS * radius) return centre;
    for (const corner of CORNERS.toReversed()) {
      const room = search(offset(corner, half / 2), half / 2, near, crossing);
      if (room) return room;
    }
    return null;
  };
  const { minX, minY, maxX, maxY } = boundingBox(ring);
  return search([(minX + maxX) / 2, (minY + maxY) / 2], Math.max(maxX - minX, maxY - minY) / 2, obstacles, outline);
}

function windingAt(point: Point, outline: Segment[]): number {
  let winding = 0;
  for (const [from, to] of outline) {
    const rise = Number(to[1] > point[1]) - Number(from[1] > point[1]);
    if (rise !== 0 && Math.sign(turn(from, to, point)) === rise) winding += rise;
  }
  return winding;
}
