import { pointAt } from '../../geometry/angle.ts';
import { nextEdge, previousEdge, segmentOf, WALL, type Mesh } from '../../geometry/mesh/mesh.ts';
import { distanceToSegment, type Point } from '../../geometry/point.ts';

/** Metres. Every doubt of this size is settled toward a larger reach. */
const SLACK = 1e-7;

/** Lines are followed in this many fans. The disc counts as wider by up to 1 / cos(half a fan), 5%. */
const FANS = 10;
/** Degrees. Keeps the fans' edges off the directions of most walls. */
const FIRST_FAN = 7;

/** The numbers in one patch: four corners, counter-clockwise. */
const PATCH = 8;

/** Convex patches that hold every place from which some part of a disc can be seen, and a little more. */
export interface Reach {
  /** The triangle in which each patch lies. */
  triangles: Int32Array;
  /** Their outlines, flat: a large floor has millions. */
  outlines: Float64Array;
  /** The mesh points in it. Where rings touch, a device there looks into triangles that share no edge. */
  corners: Int32Array;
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
  const { xy, origin, twin } = mesh;
  const triangles: number[] = [];
  const outlines: number[] = [];
  const corners = new Set<number>();
  const sidesOf = (bundle: Bundle, corner: number): number[] => {
    const x = xy[2 * corner] - centre[0];
    const y = xy[2 * corner + 1] - centre[1];
    return bundle.map((line) => line[0] * x + line[1] * y + line[2]);
  };
  const keepingOn = (side: 1 | -1, corner: number, bundle: Bundle): Bundle =>
    clip(bundle, sidesOf(bundle, corner), side);
  const addPoint = (from: number, to: number, share: number): void => {
    if (share <= SLACK) corners.add(from);
    if (share >= 1 - SLACK) corners.add(to);
    outlines.push(
      xy[2 * from] + share * (xy[2 * to] - xy[2 * from]),
      xy[2 * from + 1] + share * (xy[2 * to + 1] - xy[2 * from + 1]),
    );
  };
  const addCrossing = (bundle: Bundle, edge: number): void => {
    const from = origin[edge];
    const to = origin[nextEdge(edge)];
    for (const share of fractionsCrossed(sidesOf(bundle, from), sidesOf(bundle, to))) addPoint(from, to, share);
  };

  const open: [edge: number, bundle: Bundle][] = [];
  const fans = fansThrough(radius + SLACK);
  const underDisc = new Set([home]);
  for (const triangle of underDisc) {
    const edges = [3 * triangle, 3 * triangle + 1, 3 * triangle + 2];
    triangles.push(triangle);
    for (const edge of [...edges, edges[0]]) addPoint(origin[edge], origin[edge], 0);
    for (const edge of edges) {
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
      triangles.push(Math.floor(entry / 3));
      if (triangles.length > mostPatches) return null;
      addCrossing(passing, entry);
      addCrossing(passing, exit);
      if (twin[exit] !== WALL) open.push([exit, passing]);
    }
  }
  return {
    triangles: new Int32Array(triangles),
    outlines: new Float64Array(outlines),
    corners: Int32Array.from(corners),
  };
}

/** Patches that overlap are counted twice. */
export function areaOf({ outlines: xy }: Reach): number {
  let twice = 0;
  for (let at = 0; at < xy.length; at += PATCH)
    twice += (xy[at + 4] - xy[at]) * (xy[at + 7] - xy[at + 3]) - (xy[at + 5] - xy[at + 1]) * (xy[at + 6] - xy[at + 2]);
  return twice / 2;
}

/** False only if a straight line parts these two patches. */
export function mayMeet(one: Reach, patch: number, other: Reach, otherPatch: number): boolean {
  return (
    !hasPartingEdge(one.outlines, PATCH * patch, other.outlines, PATCH * otherPatch) &&
    !hasPartingEdge(other.outlines, PATCH * otherPatch, one.outlines, PATCH * patch)
  );
}

function hasPartingEdge(own: Float64Array, start: number, other: Float64Array, otherStart: number): boolean {
  for (let to = start, from = start + PATCH - 2; to < start + PATCH; from = to, to += 2) {
    const outX = own[to + 1] - own[from + 1];
    const outY = own[from] - own[to];
    let farthest = -Infinity;
    let nearest = Infinity;
    for (let at = 0; at < PATCH; at += 2) {
      farthest = Math.max(farthest, outX * own[start + at] + outY * own[start + at + 1]);
      nearest = Math.min(nearest, outX * other[otherStart + at] + outY * other[otherStart + at + 1]);
    }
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
    const before = sign * sides[previous] + SLACK;
    const here = sign * sides[index] + SLACK;
    if (before >= 0 !== here >= 0) kept.push(between(bundle[previous], bundle[index], before / (before - here)));
    if (here >= 0) kept.push(bundle[index]);
  }
  return kept;
}

function between(from: Line, to: Line, share: number): Line {
  const rest = 1 - share;
  return [rest * from[0] + share * to[0], rest * from[1] + share * to[1], rest * from[2] + share * to[2]];
}

/** Where a bundle crosses an edge, from the sides on which its lines pass the edge's two ends. */
function fractionsCrossed(atStart: readonly number[], atEnd: readonly number[]): [from: number, to: number] {
  let from = 1;
  let to = 0;
  for (let index = 0; index < atStart.length; index++) {
    const width = atStart[index] - atEnd[index];
    if (Math.abs(width) <= 4 * SLACK) return [0, 1];
    from = Math.min(from, atStart[index] / width);
    to = Math.max(to, atStart[index] / width);
  }
  return [Math.max(0, from), Math.min(1, to)];
}
