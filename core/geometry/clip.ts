import {
  booleanOp,
  ClipType,
  EndType,
  FillRule,
  inflatePaths,
  JoinType,
  simplifyPaths,
  type Path64,
} from 'clipper2-ts';
import { BoxIndex } from './box-index.ts';
import type { Point, Segment } from './point.ts';
import { contains, edgesOf, signedArea, type Polygon, type Ring } from './ring.ts';
import { lengthOf, pointBeside } from './segments.ts';

/** Clipper works in integers: tenths of a millimetre. */
const SCALE = 1e4;
const ROUNDING_NOISE = 3;
const MITRE_LIMIT = 3;

export function unite(rings: readonly Ring[]): Polygon[] {
  return combine(ClipType.Union, rings, [], FillRule.NonZero);
}

export function uniteEvenOdd(rings: readonly Ring[]): Polygon[] {
  return combine(ClipType.Union, rings, [], FillRule.EvenOdd);
}

export function without(rings: readonly Ring[], removed: readonly Ring[]): Polygon[] {
  return combine(ClipType.Difference, rings, removed, FillRule.NonZero);
}

export function overlapOf(rings: readonly Ring[], others: readonly Ring[]): Polygon[] {
  return combine(ClipType.Intersection, rings, others, FillRule.NonZero);
}

/** The points within a distance of the rings. Its arcs are cut by chords that sag by `sag` at most. */
export function surround(rings: readonly Ring[], metres: number, sag: number): Ring[] {
  return inflatePaths(rings.map(toPath), metres * SCALE, JoinType.Round, EndType.Polygon, 2, sag * SCALE).map(toRing);
}

/** What keeps at least this far from the outline. A corner that juts in is cut square, just outside its arc. */
export function inset(polygon: Polygon, metres: number): Polygon[] {
  return unite(inflatePaths(polygon.map(toPath), -metres * SCALE, JoinType.Square, EndType.Polygon).map(toRing));
}

/** Moves every edge outward, or inward for a negative distance. Corners stay sharp. */
export function grow(rings: readonly Ring[], metres: number): Polygon[] {
  const paths = simplifyPaths(rings.map(toPath), ROUNDING_NOISE, true);
  return unite(inflatePaths(paths, metres * SCALE, JoinType.Miter, EndType.Polygon, MITRE_LIMIT).map(toRing));
}

/** Where the centre of a disc can be. */
export function centresOfDisc(polygon: Polygon, diameter: number): Polygon[] {
  const radius = (diameter / 2) * SCALE;
  return unite(inflatePaths(polygon.map(toPath), -radius, JoinType.Round, EndType.Polygon, 2, radius / 50).map(toRing));
}

/** The outlines of lines drawn with a pen of this half-width. They may overlap. */
export function stroke(lines: readonly Segment[], halfWidth: number): Ring[] {
  const chains: Point[][] = [];
  for (const [from, to] of lines) {
    const chain = chains.at(-1);
    if (chain?.at(-1) === from) chain.push(to);
    else chains.push([from, to]);
  }
  return chains.flatMap((chain) =>
    chain.length === 2
      ? [strip([chain[0], chain[1]], -halfWidth, halfWidth, halfWidth)]
      : inflatePaths([toPath(chain)], halfWidth * SCALE, JoinType.Miter, EndType.Square, 2).map(toRing),
  );
}

/** The counter-clockwise rectangle between two offsets to the left of a line, running `overshoot` past its ends. */
export function strip([from, to]: Segment, right: number, left: number, overshoot: number): Ring {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const corner = ([x, y]: Point, along: number, across: number): Point => [
    x + along * cos - across * sin,
    y + along * sin + across * cos,
  ];
  return [
    corner(from, -overshoot, right),
    corner(to, overshoot, right),
    corner(to, overshoot, left),
    corner(from, -overshoot, left),
  ];
}

/** Nests the rings itself, because Clipper's tree takes quadratic time when there are many. */
function combine(operation: ClipType, subject: readonly Ring[], clip: readonly Ring[], rule: FillRule): Polygon[] {
  const rings = booleanOp(operation, subject.map(toPath), clip.map(toPath), rule)
    .map(toRing)
    .map((ring) => ({ ring, area: signedArea(ring) }));
  const outers = rings.filter(({ area }) => area > 0).map(({ ring, area }) => ({ polygon: [ring], area }));
  const index = new BoxIndex(outers, ({ polygon }) => polygon[0]);
  for (const { ring, area } of rings.filter(({ area }) => area < 0)) {
    const edge = edgesOf(ring).reduce((a, b) => (lengthOf(a) > lengthOf(b) ? a : b));
    const beside = pointBeside(edge, lengthOf(edge) / 2, 0.01 / SCALE);
    const around = index
      .near([beside])
      .filter((outer) => outer.area > -area)
      .sort((a, b) => a.area - b.area);
    around
      .find(({ polygon }, rank) => rank === around.length - 1 || contains([polygon[0]], beside))
      ?.polygon.push(ring);
  }
  return outers.map(({ polygon }) => polygon);
}

function toPath(ring: Ring): Path64 {
  return ring.map(([x, y]) => ({ x: Math.round(x * SCALE), y: Math.round(y * SCALE) }));
}

function toRing(path: Path64): Ring {
  return path.map(({ x, y }) => [x / SCALE, y / SCALE]);
}
