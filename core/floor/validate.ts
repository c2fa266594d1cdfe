import Flatbush from 'flatbush';
import { InputError } from '../support/errors.ts';
import { formatPoint, interpolate, type Point } from '../geometry/point.ts';
import { turn } from '../geometry/predicates.ts';
import { edgesOf, type Polygon } from '../geometry/ring.ts';

/** Bounds the work on floors made of long edges whose boxes all overlap. Buildings need a few an edge. */
const MAX_COMPARISONS = 50_000_000;

interface Edge {
  from: Point;
  to: Point;
  part: number;
  /** Within its part: 0 is the outer ring. */
  ring: number;
}

type EdgesInBox = (minX: number, minY: number, maxX: number, maxY: number) => Edge[];

/**
 * Throws an InputError that names the place unless the parts bound a floor: rings may touch at points, but never
 * cross or run along each other; holes lie in their part; parts do not overlap. Rings must be oriented as `Polygon`
 * says and repeat no point in a row. Every decision is exact.
 */
export function validateParts(parts: readonly Polygon[]): void {
  const rings = parts.flatMap((polygon, part) =>
    polygon.map((points, ring) => edgesOf(points).map(([from, to]): Edge => ({ from, to, part, ring }))),
  );
  const edges = rings.flat();
  if (edges.length === 0) return;
  const edgesInBox = indexEdges(edges);
  for (const edge of edges) checkCrossings(edge, edgesInBox);
  for (const edge of edges) checkCorner(edge.from, edgesInBox);
  for (const [first] of rings) checkNesting(first, edgesInBox);
}

function indexEdges(edges: Edge[]): EdgesInBox {
  const index = new Flatbush(edges.length);
  for (const edge of edges) index.add(...boxOf(edge));
  index.finish();
  let comparisons = 0;
  return (...box) => {
    const found = index.search(...box);
    comparisons += found.length;
    if (comparisons > MAX_COMPARISONS) {
      throw new InputError(
        `The floor is too intricate: checking it passed the limit of ${MAX_COMPARISONS / 1e6} million pairs of edges.`,
      );
    }
    return found.map((position) => edges[position]);
  };
}

function boxOf({ from, to }: Edge): Parameters<EdgesInBox> {
  return [Math.min(from[0], to[0]), Math.min(from[1], to[1]), Math.max(from[0], to[0]), Math.max(from[1], to[1])];
}

function checkCrossings(edge: Edge, edgesInBox: EdgesInBox): void {
  for (const other of edgesInBox(...boxOf(edge))) {
    if (side(edge, other.from) * side(edge, other.to) >= 0) continue;
    if (side(other, edge.from) * side(other, edge.to) >= 0) continue;
    const [before, after] = [edge.from, edge.to].map((end) => turn(other.from, other.to, end));
    throw clash(edge, 'crosses', other, interpolate(edge.from, edge.to, before / (before - after)));
  }
}

/** Around a corner where rings touch, floor and wall alternate, so edges must arrive and leave by turns. */
function checkCorner(corner: Point, edgesInBox: EdgesInBox): void {
  const spokes = edgesInBox(...corner, ...corner)
    .filter((edge) => side(edge, corner) === 0)
    .flatMap((edge) => [
      { edge, tip: edge.from, leaves: false },
      { edge, tip: edge.to, leaves: true },
    ])
    .filter(({ tip }) => tip[0] !== corner[0] || tip[1] !== corner[1])
    .sort((a, b) => compareDirections(corner, a.tip, b.tip));
  const neighbours = spokes.map((spoke, index) => [spoke, spokes[(index + 1) % spokes.length]]);
  for (const [a, b] of neighbours) {
    if (compareDirections(corner, a.tip, b.tip) === 0) throw clash(a.edge, 'runs along', b.edge, corner);
  }
  for (const [a, b] of neighbours) {
    if (a.leaves === b.leaves) throw clash(a.edge, 'crosses', b.edge, corner);
  }
}

function compareDirections(origin: Point, a: Point, b: Point): number {
  const half = ([x, y]: Point): number => (y > origin[1] || (y === origin[1] && x > origin[0]) ? 0 : 1);
  return half(a) - half(b) || -turn(origin, a, b);
}

/**
 * Counts how the other rings wind round a point an instant along the ring's first edge. Rings only touch by now,
 * so that point lies on none of them, and speaks for the whole ring.
 */
function checkNesting(first: Edge, edgesInBox: EdgesInBox): void {
  const { from, to, part, ring } = first;
  const isAbove = ([, y]: Point): boolean => y > from[1] || (y === from[1] && to[1] < from[1]);
  let ownWinding = 0;
  let othersWinding = 0;
  for (const edge of edgesInBox(from[0], from[1], Infinity, from[1])) {
    const rise = Number(isAbove(edge.to)) - Number(isAbove(edge.from));
    if (rise === 0 || (side(edge, from) || side(edge, to)) !== rise) continue;
    if (edge.part !== part) othersWinding += rise;
    else if (edge.ring !== ring) ownWinding += rise;
  }
  if (ring > 0 && ownWinding !== 1) {
    throw new InputError(`In the floor, ${nameOf(first)} lies outside it or in another hole, at ${formatPoint(from)}.`);
  }
  if (ring === 0 && othersWinding > 0) {
    throw new InputError(`In the floor, polygon ${part + 1} overlaps another at ${formatPoint(from)}.`);
  }
}

/** 1 to the left of the edge, −1 to the right, 0 on its line. */
function side({ from, to }: Edge, point: Point): number {
  return Math.sign(turn(from, to, point));
}

function clash(edge: Edge, verb: string, other: Edge, at: Point): InputError {
  const object = edge.part === other.part && edge.ring === other.ring ? 'itself' : nameOf(other);
  return new InputError(`In the floor, ${nameOf(edge)} ${verb} ${object} at ${formatPoint(at)}.`);
}

function nameOf({ part, ring }: Edge): string {
  return `${ring === 0 ? 'the outer ring' : `hole ${ring}`} of polygon ${part + 1}`;
}
