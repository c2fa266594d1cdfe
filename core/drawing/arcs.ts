import { distance, interpolate, type Point } from '../geometry/point.ts';
import { thinOut } from '../geometry/segments.ts';
import type { Arc, Curve } from './drawing.ts';

export const TURN = 2 * Math.PI;
export const DEGREE = Math.PI / 180;
/** Facets are set by angle, since the unit is not known yet. At 5°, a chord strays 0.1% of the radius. */
export const COARSEST_FACET = 5 * DEGREE;
const FINEST_FACET = DEGREE;
const FACETS_PER_SHORT_ARC = 16;
const ANGLE_NOISE = 1e-9;
const STRAIGHT_BULGE = 1e-6;
const ROUND_RATIO = 0.02;
/** Enough to tell whether a hidden layer reaches a floor. */
export const MOST_PLACES = 500;

/** Short arcs get finer facets: they are the ones with large radii. */
export function facetCount(sweep: number): number {
  const angle = Math.abs(sweep);
  const step = Math.min(COARSEST_FACET, Math.max(FINEST_FACET, angle / FACETS_PER_SHORT_ARC));
  return Math.max(1, Math.ceil(angle / step - ANGLE_NOISE));
}

/** An end angle minus a start angle, as a sweep above 0 and up to one turn. */
export function anticlockwiseSweep(difference: number): number {
  const sweep = ((difference % TURN) + TURN) % TURN;
  if (sweep > ANGLE_NOISE && sweep < TURN - ANGLE_NOISE) return sweep;
  return Math.abs(difference) > Math.PI ? TURN : 0;
}

export function line(points: Point[], closed = false): Curve {
  return { points, closed, kind: 'line' };
}

export function circularArc(centre: Point, radius: number, start: number, sweep: number): Curve {
  return ellipticArc(centre, [radius, 0], [0, radius], start, sweep);
}

/** centre + major·cos t + minor·sin t, for t from `start` through `sweep`, which may be negative. */
export function ellipticArc(centre: Point, major: Point, minor: Point, start: number, sweep: number): Curve {
  const count = facetCount(sweep);
  const closed = Math.abs(sweep) === TURN;
  const points: Point[] = [];
  for (let step = 0; step < (closed ? count : count + 1); step++) {
    const cos = Math.cos(start + (sweep * step) / count);
    const sin = Math.sin(start + (sweep * step) / count);
    points.push([centre[0] + major[0] * cos + minor[0] * sin, centre[1] + major[1] * cos + minor[1] * sin]);
  }
  const curve = line(points, closed);
  const radius = Math.hypot(...major);
  if (Math.abs(Math.hypot(...minor) - radius) < ROUND_RATIO * radius) {
    const ends = [points[0], points[closed ? 0 : count]];
    const [from, to] = (major[0] * minor[1] - major[1] * minor[0]) * sweep > 0 ? ends : ends.reverse();
    curve.arcs = [{ centre, radius, from, to, sweepDegrees: Math.abs(sweep) / DEGREE }];
  }
  return curve;
}

/** One edge of a polyline. The bulge is the tangent of a quarter of its sweep. Both ends are kept exactly. */
export function bulgedEdge(from: Point, to: Point, bulge: number): Curve {
  if (Math.abs(bulge) < STRAIGHT_BULGE || distance(from, to) === 0) return line([from, to]);
  const [midX, midY] = interpolate(from, to, 0.5);
  const toCentre = (1 / bulge - bulge) / 4;
  const centre: Point = [midX - (to[1] - from[1]) * toCentre, midY + (to[0] - from[0]) * toCentre];
  const start = Math.atan2(from[1] - centre[1], from[0] - centre[0]);
  const { points, arcs } = circularArc(centre, distance(centre, from), start, 4 * Math.atan(bulge));
  return { ...line([from, ...points.slice(1, -1), to]), arcs };
}

/** Curves end to end as one, with no point repeated. */
export function joinCurves(pieces: Curve[], closed: boolean): Curve {
  const points: Point[] = [];
  const arcs: Arc[] = [];
  for (const piece of pieces) {
    for (const point of piece.points) {
      if (points.length === 0 || !coincide(point, points[points.length - 1])) points.push(point);
    }
    for (const arc of piece.arcs ?? []) arcs.push(arc);
  }
  const returns = points.length > 2 && coincide(points[0], points[points.length - 1]);
  if (returns) points.pop();
  const curve = line(points, closed || returns);
  if (arcs.length > 0) curve.arcs = arcs;
  return curve;
}

/** A point on each of the curves, or on an even share of them. */
export function placesOn(curves: readonly Curve[]): Point[] {
  const drawn = curves.filter(({ points }) => points.length > 1);
  return thinOut(drawn, MOST_PLACES).map(({ points }) => interpolate(points[0], points[1], 0.5));
}

/** The same point, but for rounding. */
export function coincide(a: Point, b: Point): boolean {
  return distance(a, b) <= 1e-13 * (Math.abs(a[0]) + Math.abs(a[1]) + 1);
}
