import { BoxIndex } from '../../geometry/box-index.ts';
import { boundingBox, cross, distance, interpolate, subtract, type Point, type Segment } from '../../geometry/point.ts';
import { crosses, turn } from '../../geometry/predicates.ts';
import { edgesOf, type Polygon } from '../../geometry/ring.ts';

/** Metres. Even on an exact floor, a cut that would end this near to a corner ends on it. */
const LEAST_SLACK = 1e-6;

export interface Partition {
  /** The floor, with a corner added wherever a cut ends on a wall. */
  part: Polygon;
  cuts: Segment[];
}

interface Hit {
  wall: Segment;
  at: Point;
}

/**
 * Divides an orthogonal floor into rectangles: from each reflex corner, its wall along `axis` is carried on to the
 * next wall. `drift` is how far rounding may have moved corners out of line.
 */
export function cutIntoRectangles(part: Polygon, axis: Point, drift: number): Partition {
  const rings = part.map(edgesOf);
  const walls = new BoxIndex(rings.flat(), (wall) => wall);
  const { minX, minY, maxX, maxY } = boundingBox(part[0]);
  const diameter = distance([minX, minY], [maxX, maxY]);
  const hits: (Hit & { cut: Segment })[] = [];
  for (const [corner, way] of reflexCorners(part, axis)) {
    // Where two rings touch, the floor has two convex corners.
    if (walls.near([corner]).filter(([from]) => distance(from, corner) === 0).length > 1) continue;
    let hit: Hit | null = null;
    for (let reach = diameter / walls.items.length; !hit && reach < 4 * diameter; reach *= 2) {
      hit = firstHit(walls, corner, way, reach, 2 * drift + LEAST_SLACK);
    }
    if (hit) hits.push({ ...hit, cut: [corner, hit.at] });
  }

  // Two corners in line find the same cut. Cuts clash otherwise only at details as small as the rounding.
  const rivals = new BoxIndex(hits, ({ cut }) => cut);
  const ends = new Set<Point>();
  const cuts = new Set<Segment>();
  const feet = new Map<Segment, Point[]>();
  for (const { wall, at, cut } of hits) {
    if (cut.some((end) => ends.has(end))) continue;
    if (walls.near(cut).some((other) => other !== wall && crosses(cut, other))) continue;
    if (rivals.near(cut).some((rival) => cuts.has(rival.cut) && crosses(cut, rival.cut))) continue;
    cuts.add(cut);
    ends.add(cut[0]).add(at);
    if (!wall.includes(at)) feet.set(wall, [...(feet.get(wall) ?? []), at]);
  }
  const cornersOf = (wall: Segment): Point[] =>
    [wall[0], ...(feet.get(wall) ?? [])].sort((a, b) => distance(wall[0], a) - distance(wall[0], b));
  return { part: rings.map((ring) => ring.flatMap(cornersOf)), cuts: [...cuts] };
}

/** Each with the way, along the axis or against it, in which its cut runs. */
function* reflexCorners(part: Polygon, axis: Point): Generator<[corner: Point, way: Point]> {
  const isAlong = (step: Point): boolean => Math.abs(along(axis, step)) > Math.abs(cross(axis, step));
  for (const ring of part) {
    for (const [index, [corner, next]] of edgesOf(ring).entries()) {
      const before = ring[(index + ring.length - 1) % ring.length];
      const steps = [subtract(corner, before), subtract(corner, next)].filter(isAlong);
      if (steps.length !== 1 || turn(before, corner, next) >= 0) continue;
      yield [corner, along(axis, steps[0]) > 0 ? axis : [-axis[0], -axis[1]]];
    }
  }
}

/** The nearest wall within reach that faces the ray. One that ends within `slack` of the ray is hit at that end. */
function firstHit(walls: BoxIndex<Segment>, from: Point, way: Point, reach: number, slack: number): Hit | null {
  let [first, nearest]: [Hit | null, number] = [null, reach];
  for (const wall of walls.near([from, [from[0] + reach * way[0], from[1] + reach * way[1]]], slack)) {
    const [right, left] = wall.map((end) => cross(way, subtract(end, from)));
    const faces = left - right > Math.abs(along(way, subtract(...wall)));
    if (!faces || right > slack || left < -slack) continue;
    const end = Math.abs(right) < Math.abs(left) ? 0 : 1;
    const at = Math.min(-right, left) <= slack ? wall[end] : interpolate(...wall, right / (right - left));
    const ahead = along(way, subtract(at, from));
    if (ahead > 0 && ahead < nearest) [first, nearest] = [{ wall, at }, ahead];
  }
  return first;
}

function along(way: Point, step: Point): number {
  return way[0] * step[0] + way[1] * step[1];
}
