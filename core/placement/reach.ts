import { pointAt } from '../geometry/angle.ts';
import { nextEdge, previousEdge, segmentOf, WALL, type Mesh } from '../geometry/mesh.ts';
import { distanceToSegment, interpolate, type Point } from '../geometry/point.ts';

/** Metres. Every doubt of this size is settled toward a larger reach. */
const SLACK = 1e-7;

/** Lines are followed in this many fans. The disc counts as wider by up to 1 / cos(half a fan), 5%. */
const FANS = 10;
/** Degrees. Keeps the fans' edges off the directions of most walls. */
const FIRST_FAN = 7;

/** A convex piece of one triangle. */
export interface Patch {
  triangle: number;
  outline: readonly Point[];
}

/** Holds every place from which some part of a disc can be seen, and a little more. */
export interface Reach {
  patches: Patch[];
  /** The mesh points in it. Where rings touch, a device there looks into triangles that share no edge. */
  corners: Set<number>;
}

/** A directed line. The point (x, y), measured from the disc's centre, is to its left if ax + by + c > 0. */
type Line = readonly [a: number, b: number, c: number];

/** The convex hull of these lines: those that meet the disc and have passed through every edge so far. */
type Bundle = readonly Line[];

/**
 * Triangular expansion from a disc, not a point. `home` is the triangle of its centre, and it must lie on the floor.
 * Passing an edge is linear in a line's coefficients, so a bundle is clipped as a polygon is, and no line is lost
 * as it would be by looking from sample points. Null if it takes more than `mostPatches`.
 */
export function reachOf(mesh: Mesh, home: number, centre: Point, radius: number, mostPatches: number): Reach | null {
  const { points, origin, twin } = mesh;
  const reach: Reach = { patches: [], corners: new Set() };
  const sidesOf = (bundle: Bundle, corner: number): number[] => {
    const [x, y] = [points[corner][0] - centre[0], points[corner][1] - centre[1]];
    return bundle.map((line) => line[0] * x + line[1] * y + line[2]);
  };
  const keepingOn = (side: 1 | -1, corner: number, bundle: Bundle): Bundle =>
    clip(bundle, sidesOf(bundle, corner), side);
  const stretchOf = (bundle: Bundle, edge: number): Point[] => {
    const [right, left] = [origin[edge], origin[nextEdge(edge)]];
    const [from, to] = fractionsCrossed(sidesOf(bundle, right), sidesOf(bundle, left));
    if (from <= SLACK) reach.corners.add(right);
    if (to >= 1 - SLACK) reach.corners.add(left);
    return [interpolate(points[right], points[left], from), interpolate(points[right], points[left], to)];
  };

  const open: [edge: number, bundle: Bundle][] = [];
  const fans = fansThrough(radius + SLACK);
  const underDisc = new Set([home]);
  for (const triangle of underDisc) {
    const edges = [3 * triangle, 3 * triangle + 1, 3 * triangle + 2];
    reach.patches.push({ triangle, outline: edges.map((edge) => points[origin[edge]]) });
    for (const edge of edges) {
      reach.corners.add(origin[edge]);
      if (twin[edge] === WALL) continue;
      if (distanceToSegment(centre, ...segmentOf(mesh, edge)) <= radius + SLACK) {
        underDisc.add(Math.floor(twin[edge] / 3));
        continue;
      }
      for (const fan of fans) {
        const bundle = keepingOn(1, origin[nextEdge(edge)], keepingOn(-1, origin[edge], fan));
        if (bundle.length > 0) open.push([edge, bundle]);
      }
    }
  }
  for (let next = open.pop(); next; next = open.pop()) {
    const [edge, bundle] = next;
    const entry = twin[edge];
    const apex = origin[previousEdge(entry)];
    for (const side of [1, -1] as const) {
      const passing = keepingOn(side, apex, bundle);
      if (passing.length === 0) continue;
      const exit = side > 0 ? nextEdge(entry) : previousEdge(entry);
      const outline = [...stretchOf(passing, edge).reverse(), ...stretchOf(passing, exit)];
      if (reach.patches.push({ triangle: Math.floor(entry / 3), outline }) > mostPatches) return null;
      if (twin[exit] !== WALL) open.push([exit, passing]);
    }
  }
  return reach;
}

/** False only if a straight line parts them. */
export function mayMeet(one: Patch, other: Patch): boolean {
  return !hasPartingEdge(one.outline, other.outline) && !hasPartingEdge(other.outline, one.outline);
}

function hasPartingEdge(own: readonly Point[], other: readonly Point[]): boolean {
  for (let index = 0, from = own[own.length - 1]; index < own.length; from = own[index++]) {
    const [outX, outY] = [own[index][1] - from[1], from[0] - own[index][0]];
    let [farthest, nearest] = [-Infinity, Infinity];
    for (const point of own) farthest = Math.max(farthest, outX * point[0] + outY * point[1]);
    for (const point of other) nearest = Math.min(nearest, outX * point[0] + outY * point[1]);
    if (nearest - farthest > SLACK * (Math.abs(outX) + Math.abs(outY))) return true;
  }
  return false;
}

function fansThrough(radius: number): Bundle[] {
  return Array.from({ length: FANS }, (_, fan) => {
    const [first, last] = [fan, fan + 1].map((step) => pointAt([0, 0], FIRST_FAN + (360 * step) / FANS, 1));
    return [
      [...first, -radius],
      [...first, radius],
      [...last, radius],
      [...last, -radius],
    ];
  });
}

/** The part of a bundle whose `sides` have this sign. */
function clip(bundle: Bundle, sides: readonly number[], sign: 1 | -1): Bundle {
  const kept: Line[] = [];
  for (let index = 0, previous = bundle.length - 1; index < bundle.length; previous = index++) {
    const [before, here] = [sign * sides[previous] + SLACK, sign * sides[index] + SLACK];
    if (before >= 0 !== here >= 0) {
      const [from, to, share] = [bundle[previous], bundle[index], before / (before - here)];
      const between = (axis: number): number => from[axis] + share * (to[axis] - from[axis]);
      kept.push([between(0), between(1), between(2)]);
    }
    if (here >= 0) kept.push(bundle[index]);
  }
  return kept;
}

/** Where a bundle crosses an edge, from the sides on which its lines pass the edge's two ends. */
function fractionsCrossed(right: readonly number[], left: readonly number[]): [from: number, to: number] {
  let [from, to] = [1, 0];
  for (let index = 0; index < right.length; index++) {
    const width = left[index] - right[index];
    if (width <= 4 * SLACK) return [0, 1];
    from = Math.min(from, -right[index] / width);
    to = Math.max(to, -right[index] / width);
  }
  return [Math.max(0, from), Math.min(1, to)];
}
