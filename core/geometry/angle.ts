import type { Point } from './point.ts';

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** Degrees counter-clockwise from +x, in (−180, 180]. */
export function degreesToward(from: Point, to: Point): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0]) / RADIANS_PER_DEGREE;
}

export function pointAt(origin: Point, degrees: number, reach: number): Point {
  const radians = degrees * RADIANS_PER_DEGREE;
  return [origin[0] + reach * Math.cos(radians), origin[1] + reach * Math.sin(radians)];
}

/** The same direction as `degrees`, within half a turn of `reference`. */
export function unwrapNear(degrees: number, reference: number): number {
  return degrees + 360 * Math.round((reference - degrees) / 360);
}
