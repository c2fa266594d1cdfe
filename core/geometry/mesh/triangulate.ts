import Constrainautor from '@kninnug/constrainautor';
import cdt2d from 'cdt2d';
import Delaunator from 'delaunator';
import type { Point } from '../point.ts';
import { turn } from '../predicates.ts';

export type Edge = [from: number, to: number];

/** The constrained Delaunay triangles of the convex hull, counter-clockwise, three point indices each. */
export function triangulate(points: readonly Point[], edges: Edge[]): Int32Array {
  return quickly(points, edges) ?? Int32Array.from(surely(points, edges));
}

/** Twenty times faster, but not robust: null unless the result is sound. */
function quickly(points: readonly Point[], edges: Edge[]): Int32Array | null {
  let triangles: Int32Array;
  try {
    const delaunay = new Delaunator(Float64Array.from(points.flat()));
    if (!allTurn(points, delaunay.triangles, -1) || new Set(delaunay.triangles).size < points.length) return null;
    new Constrainautor(delaunay).constrainAll(edges);
    triangles = Int32Array.from(delaunay.triangles).reverse();
  } catch {
    return null;
  }
  if (!allTurn(points, triangles, 1)) return null;
  const key = (a: number, b: number): number => Math.min(a, b) * points.length + Math.max(a, b);
  const missing = new Set(edges.map(([a, b]) => key(a, b)));
  triangles.forEach((a, index) => missing.delete(key(a, triangles[index % 3 === 2 ? index - 2 : index + 1])));
  return missing.size === 0 ? triangles : null;
}

function surely(points: readonly Point[], edges: Edge[]): number[] {
  const distinct = new Map(edges.map(([a, b]) => [Math.min(a, b) * points.length + Math.max(a, b), [a, b] as const]));
  return cdt2d(points, [...distinct.values()]).flatMap(([a, b, c]) =>
    turn(points[a], points[b], points[c]) > 0 ? [a, b, c] : [a, c, b],
  );
}

function allTurn(points: readonly Point[], triangles: ArrayLike<number>, sign: number): boolean {
  for (let index = 0; index < triangles.length; index += 3) {
    const area = turn(points[triangles[index]], points[triangles[index + 1]], points[triangles[index + 2]]);
    if (Math.sign(area) !== sign) return false;
  }
  return true;
}
