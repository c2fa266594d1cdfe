import type { Point } from '../geometry/point.ts';
import type { Arc, Curve } from './drawing.ts';

/** An affine map: (x, y) goes to (a·x + c·y + e, b·x + d·y + f). */
export type Transform = readonly [a: number, b: number, c: number, d: number, e: number, f: number];
export type Vector3 = readonly [x: number, y: number, z: number];

export const IDENTITY: Transform = [1, 0, 0, 1, 0, 0];
/** Door blocks are often stretched a little to fit; their swings still count as arcs. */
const ROUND_STRETCH = 0.1;

export function apply(map: Transform, point: Point): Point {
  return [map[0] * point[0] + map[2] * point[1] + map[4], map[1] * point[0] + map[3] * point[1] + map[5]];
}

/** `inner` first, then `outer`. */
export function compose(outer: Transform, inner: Transform): Transform {
  const [a, b, c, d] = outer;
  const [p, q, r, s, x, y] = inner;
  return [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, ...apply(outer, [x, y])];
}

export function translation(x: number, y: number): Transform {
  return [1, 0, 0, 1, x, y];
}

export function unitNormal([x, y, z]: Vector3): Vector3 {
  const length = Math.hypot(x, y, z);
  return length > 0 ? [x / length, y / length, z / length] : [0, 0, 1];
}

export function cross(u: Vector3, v: Vector3): Vector3 {
  return [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
}

/** From an entity's own plane to the plan, by DXF's arbitrary axis rule. */
export function planeToPlan(normal: Vector3, elevation: number): Transform {
  const [x, y, z] = normal;
  if (x === 0 && y === 0 && z > 0) return IDENTITY;
  const nearZ = Math.abs(x) < 1 / 64 && Math.abs(y) < 1 / 64;
  const xAxis = unitNormal(cross(nearZ ? [0, 1, 0] : [0, 0, 1], normal));
  const yAxis = cross(normal, xAxis);
  return [xAxis[0], xAxis[1], yAxis[0], yAxis[1], x * elevation, y * elevation];
}

/** Always a new curve, though it may share its points with the old. Spreading it would take several times as long. */
export function transformCurve(transform: Transform, curve: Curve): Curve {
  const still = transform === IDENTITY;
  const points = still ? curve.points.slice() : curve.points.map((point) => apply(transform, point));
  const moved: Curve = { points, closed: curve.closed, kind: curve.kind };
  const arcs = still ? curve.arcs : curve.arcs && transformArcs(transform, curve.arcs);
  if (arcs) moved.arcs = arcs;
  if (curve.fillGroup !== undefined) moved.fillGroup = curve.fillGroup;
  if (curve.patterned) moved.patterned = true;
  return moved;
}

/** Null where circles become ellipses. */
function transformArcs(transform: Transform, arcs: Arc[]): Arc[] | null {
  const [a, b, c, d] = transform;
  // Every linear map is a turn plus a mirroring; it keeps circles when one of the two vanishes.
  const turning = Math.hypot(a + d, b - c) / 2;
  const mirroring = Math.hypot(a - d, b + c) / 2;
  const scale = Math.max(turning, mirroring);
  if (2 * Math.min(turning, mirroring) >= ROUND_STRETCH * scale) return null;
  return arcs.map(({ centre, radius, from, to, sweepDegrees }) => ({
    centre: apply(transform, centre),
    radius: radius * scale,
    from: apply(transform, mirroring > turning ? to : from),
    to: apply(transform, mirroring > turning ? from : to),
    sweepDegrees,
  }));
}
