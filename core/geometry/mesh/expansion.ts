import { orient2d } from 'robust-predicates';
import { nextEdge, previousEdge, WALL, type Mesh } from './mesh.ts';
import type { Point } from '../point.ts';

/** Told of the outline of a view, counter-clockwise. `ray` is the mesh point through which the line of sight passes. */
export interface OutlineVisitor {
  /** The corner at which the half-edge starts. */
  corner(edge: number, ray: number): void;
  /** The line of sight ends inside this wall. */
  wall(edge: number, ray: number): void;
  /** True if nothing behind this half-edge is of interest. The outline then has a break there. */
  ignores?(edge: number): boolean;
}

const CORNER = -1;
let stack = new Int32Array(768);

/**
 * Triangular expansion: looks from `eye` through each of the `seeds` (consecutive half-edges that face it), and on
 * through the triangles behind. Costs one step for each triangle in view. A window of no width is never entered.
 * A hidden corner within `graze` of a line of sight is reported as lying on it.
 */
export function expand(mesh: Mesh, eye: Point, seeds: number[], graze: number, visitor: OutlineVisitor): void {
  const { xy, origin, twin } = mesh;
  const [x, y] = eye;
  const grazes = (area: number, ray: number): boolean =>
    area * area < graze * graze * ((xy[2 * ray] - x) ** 2 + (xy[2 * ray + 1] - y) ** 2);
  let top = 0;
  const push = (edge: number, right: number, left: number): void => {
    if (top === stack.length) {
      const full = stack;
      stack = new Int32Array(2 * top);
      stack.set(full);
    }
    stack[top++] = edge;
    stack[top++] = right;
    stack[top++] = left;
  };

  for (const seed of seeds) {
    visitor.corner(seed, origin[seed]);
    push(seed, origin[seed], origin[nextEdge(seed)]);
    while (top > 0) {
      let left = stack[--top];
      const right = stack[--top];
      let edge = stack[--top];
      if (left === CORNER) {
        visitor.corner(edge, right);
        continue;
      }
      let ignored = false;
      while (twin[edge] !== WALL && !(ignored = visitor.ignores?.(edge) === true)) {
        const leftEdge = previousEdge(twin[edge]);
        const apex = origin[leftEdge];
        const apexX = xy[2 * apex];
        const apexY = xy[2 * apex + 1];
        const pastRight = -orient2d(xy[2 * right], xy[2 * right + 1], apexX, apexY, x, y);
        if (pastRight <= 0) {
          if (graze > 0 && grazes(pastRight, right)) visitor.corner(leftEdge, right);
          edge = leftEdge;
          continue;
        }
        const shortOfLeft = orient2d(xy[2 * left], xy[2 * left + 1], apexX, apexY, x, y);
        if (shortOfLeft > 0) {
          push(leftEdge, apex, left);
          push(leftEdge, apex, CORNER);
          left = apex;
        } else if (graze > 0 && grazes(shortOfLeft, left)) push(leftEdge, left, CORNER);
        edge = previousEdge(leftEdge);
      }
      if (ignored) continue;
      if (right !== origin[edge]) visitor.wall(edge, right);
      if (left !== origin[nextEdge(edge)]) visitor.wall(edge, left);
    }
  }
  const end = nextEdge(seeds[seeds.length - 1]);
  visitor.corner(end, origin[end]);
}

/** The seeds for an eye at the start of this wall. */
export function seedsAtCorner({ twin }: Mesh, wall: number): number[] {
  const seeds: number[] = [];
  for (let edge = wall; edge !== WALL; edge = twin[previousEdge(edge)]) seeds.push(nextEdge(edge));
  return seeds;
}

/** The seeds for an eye inside this wall. */
export function seedsOnWall(wall: number): number[] {
  return [nextEdge(wall), previousEdge(wall)];
}

/** How far along the wall, from 0 to 1, the line from `eye` through the mesh point `ray` meets it. */
export function hitFraction({ xy, origin }: Mesh, eye: Point, wall: number, ray: number): number {
  const from = 2 * origin[wall];
  const to = 2 * origin[nextEdge(wall)];
  const dx = xy[2 * ray] - eye[0];
  const dy = xy[2 * ray + 1] - eye[1];
  const fromSide = dx * (xy[from + 1] - eye[1]) - dy * (xy[from] - eye[0]);
  const toSide = dx * (xy[to + 1] - eye[1]) - dy * (xy[to] - eye[0]);
  const fraction = fromSide / (fromSide - toSide);
  return fraction > 0 ? Math.min(fraction, 1) : 0;
}
