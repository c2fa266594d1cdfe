import { BoxIndex } from '../box-index.ts';
import { distance, type Point, type Segment } from '../point.ts';
import { turn } from '../predicates.ts';
import { edgesOf, type Polygon } from '../ring.ts';
import { triangulate, type Edge } from './triangulate.ts';

/** A triangulated floor. Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, counter-clockwise. */
export interface Mesh {
  points: readonly Point[];
  /** The same points, flat, for hot loops. */
  xy: Float64Array;
  /** The point at which each half-edge starts. */
  origin: Int32Array;
  /** The opposite half-edge, or WALL. */
  twin: Int32Array;
}

export const WALL = -1;

export function nextEdge(edge: number): number {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}

export function previousEdge(edge: number): number {
  return edge % 3 === 0 ? edge + 2 : edge - 1;
}

export function segmentOf({ points, origin }: Mesh, edge: number): Segment {
  return [points[origin[edge]], points[origin[nextEdge(edge)]]];
}

/** `diagonals` join corners across the floor, and become edges of the mesh. They may not cross. */
export function buildMesh(polygons: readonly Polygon[], diagonals: readonly Segment[] = []): Mesh {
  const points: Point[] = [];
  const indices = new Map<string, number>();
  const indexOf = (point: Point): number => {
    const key = `${point[0]},${point[1]}`;
    if (!indices.has(key)) indices.set(key, points.push(point) - 1);
    return indices.get(key) ?? 0;
  };
  const toEdge = ([from, to]: Segment): Edge => [indexOf(from), indexOf(to)];
  const drawn = polygons.flat().flatMap(edgesOf).map(toEdge);
  const corners = new BoxIndex([...points.keys()], (index) => [points[index]]);
  const split = (edge: Edge): Edge[] => splitAtCorners(edge, points, corners);
  const walls = drawn.flatMap(split);
  const hull = triangulate(points, [...walls, ...diagonals.map(toEdge).flatMap(split)]);
  const origin = floorTriangles(hull, walls, points.length);
  return { points, xy: Float64Array.from(points.flat()), origin, twin: link(origin, walls, points.length).twin };
}

/** Finds triangles, each by its first half-edge. */
export function trianglesOf({ points, origin }: Mesh): BoxIndex<number> {
  const firstEdges = Array.from({ length: origin.length / 3 }, (_, triangle) => 3 * triangle);
  return new BoxIndex(firstEdges, (edge) => [0, 1, 2].map((side) => points[origin[edge + side]]));
}

/** The first half-edge, counter-clockwise, among those that leave the same corner as `edge`: always a wall. */
export function wallLeaving({ twin }: Mesh, edge: number): number {
  while (twin[edge] !== WALL) edge = nextEdge(twin[edge]);
  return edge;
}

/** Where a corner of one ring lies on an edge of another, that edge gets a corner too. */
function splitAtCorners([from, to]: Edge, points: Point[], corners: BoxIndex<number>): Edge[] {
  if (from === to) return [];
  const [a, b] = [points[from], points[to]];
  const chain = corners
    .near([a, b])
    .filter((index) => index !== from && index !== to && turn(a, b, points[index]) === 0)
    .sort((p, q) => distance(a, points[p]) - distance(a, points[q]));
  return [from, ...chain].map((start, index) => [start, chain[index] ?? to]);
}

/** The triangles that can be reached from the left of a wall without crossing one. */
function floorTriangles(hull: Int32Array, walls: Edge[], pointCount: number): Int32Array {
  const { twin, wallEdges: open } = link(hull, walls, pointCount);
  const inside = new Uint8Array(hull.length / 3);
  for (let edge = open.pop(); edge !== undefined; edge = open.pop()) {
    if (edge === WALL || inside[Math.floor(edge / 3)]) continue;
    inside[Math.floor(edge / 3)] = 1;
    open.push(twin[nextEdge(edge)], twin[previousEdge(edge)]);
  }
  return hull.filter((_, edge) => inside[Math.floor(edge / 3)]);
}

function link(origin: Int32Array, walls: Edge[], pointCount: number): { twin: Int32Array; wallEdges: number[] } {
  const edges = new Map<number, number>();
  origin.forEach((from, edge) => edges.set(from * pointCount + origin[nextEdge(edge)], edge));
  const twin = origin.map((from, edge) => edges.get(origin[nextEdge(edge)] * pointCount + from) ?? WALL);
  const wallEdges = walls.map(([from, to]) => edges.get(from * pointCount + to) ?? WALL);
  for (const edge of wallEdges) {
    if (edge === WALL || twin[edge] === WALL) continue;
    twin[twin[edge]] = WALL;
    twin[edge] = WALL;
  }
  return { twin, wallEdges };
}
