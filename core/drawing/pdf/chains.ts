import { distance, subtract, cross, type Point } from '../../geometry/point.ts';
import { groupBy } from '../../geometry/union-find.ts';
import { DEGREE, joinCurves, line, TURN } from '../arcs.ts';
import type { Arc, Curve } from '../drawing.ts';

/** Points. Ends that round to the same place on this grid are one. */
const JOINT_GRID = 0.02;
/** Points. Printer drivers round to their dots, of which 600 make an inch. */
const DOT = 0.12;
const SHARPEST_FACET = 40 * DEGREE;
const LEAST_FACETS = 3;
const LEAST_SWEEP = 20 * DEGREE;
/** As a share of the radius. */
const ROUNDNESS = 0.015;

/** Joins the strokes of one pen wherever just two of them meet, drops repeats, and finds the arcs in the result. */
export function chainStrokes(strokes: readonly Curve[]): Curve[] {
  const keyOf = ([x, y]: Point): string => `${Math.round(x / JOINT_GRID)} ${Math.round(y / JOINT_GRID)}`;
  const endsOf = ({ points }: Curve): string[] => [points[0], points[points.length - 1]].map(keyOf);
  const shapeOf = (stroke: Curve): string => [...stroke.points.map(keyOf).sort(), stroke.closed, stroke.dashed].join();
  const distinct = [...groupBy(strokes, shapeOf).values()].map(([first]) => first);
  const ends = distinct.flatMap((stroke) => (stroke.closed ? [] : endsOf(stroke).map((key) => ({ key, stroke }))));
  const joints = groupBy(ends, ({ key }) => key);
  const taken = new Set<Curve>();

  /** The points that follow on from an end of a stroke. */
  const runOn = (first: Curve, end: Point): Point[] => {
    const points: Point[] = [];
    for (;;) {
      const key = keyOf(points.at(-1) ?? end);
      const met = joints.get(key) ?? [];
      const next = met.length === 2 ? met.find(({ stroke }) => !taken.has(stroke))?.stroke : undefined;
      if (!next || next.dashed !== first.dashed) return points;
      taken.add(next);
      for (const point of (endsOf(next)[0] === key ? next.points : next.points.toReversed()).slice(1))
        points.push(point);
    }
  };
  return distinct.flatMap((stroke) => {
    if (taken.has(stroke)) return [];
    taken.add(stroke);
    if (stroke.closed) return [withArcs(stroke)];
    const after = runOn(stroke, stroke.points[stroke.points.length - 1]);
    const points = [...runOn(stroke, stroke.points[0]).reverse(), ...stroke.points, ...after];
    const isLoop = points.length > 3 && keyOf(points[0]) === keyOf(points[points.length - 1]);
    return [withArcs({ ...stroke, ...joinCurves([line(isLoop ? points.slice(1) : points)], isLoop) })];
  });
}

/** Each smooth run of short steps that lies on a circle becomes an arc, and its points move on to that circle. */
function withArcs(curve: Curve): Curve {
  const count = curve.points.length;
  if (count <= LEAST_FACETS) return curve;
  const isCorner = (index: number): boolean => {
    const [before, here, after] = [-1, 0, 1].map((step) => curve.points[(index + step + count) % count]);
    const [a, b] = [distance(before, here), distance(here, after)];
    const bend = Math.abs(angleBetween(subtract(here, before), subtract(after, here)));
    return bend > SHARPEST_FACET + DOT / Math.min(a, b) || Math.max(a, b) > 3 * Math.min(a, b) + 4 * DOT;
  };
  const corners = [...curve.points.keys()].filter(
    (index) => isCorner(index) || (!curve.closed && index % (count - 1) === 0),
  );
  const stops = curve.closed ? [...(corners.length > 0 ? corners : [0]), (corners[0] ?? 0) + count] : corners;
  const points = [...curve.points];
  const arcs: Arc[] = [];
  for (const [rank, end] of stops.slice(1).entries()) {
    const run = Array.from({ length: end - stops[rank] + 1 }, (_, step) => (stops[rank] + step) % count);
    const arc = run.length > LEAST_FACETS ? fitArc(run.map((index) => points[index])) : null;
    if (!arc) continue;
    arcs.push(arc);
    for (const index of run.slice(1, -1)) {
      const [x, y] = subtract(points[index], arc.centre);
      const stretch = arc.radius / Math.hypot(x, y);
      points[index] = [arc.centre[0] + x * stretch, arc.centre[1] + y * stretch];
    }
  }
  return arcs.length > 0 ? { ...curve, points, arcs } : curve;
}

/** By Kåsa's least squares. Null if the points stray from the circle, or hardly bend. */
function fitArc(points: readonly Point[]): Arc | null {
  const sum = (of: (point: Point) => number, among: readonly Point[]): number =>
    among.reduce((total, point) => total + of(point), 0);
  const mean: Point = [sum(([x]) => x, points) / points.length, sum(([, y]) => y, points) / points.length];
  const near = points.map((point) => subtract(point, mean));
  const [xx, xy, yy] = [sum(([x]) => x * x, near), sum(([x, y]) => x * y, near), sum(([, y]) => y * y, near)];
  const [xr, yr] = [0, 1].map((axis) => sum((point) => point[axis] * (point[0] ** 2 + point[1] ** 2), near) / 2);
  const determinant = xx * yy - xy * xy;
  const centre: Point = [mean[0] + (xr * yy - yr * xy) / determinant, mean[1] + (yr * xx - xr * xy) / determinant];
  const radius = sum((point) => distance(point, centre), points) / points.length;
  const spokes = points.map((point) => subtract(point, centre));
  const sweep = spokes.slice(1).reduce((total, spoke, index) => total + angleBetween(spokes[index], spoke), 0);
  const slack = Math.min(DOT + ROUNDNESS * radius, 4 * ROUNDNESS * radius);
  const isRound = points.every((point) => Math.abs(distance(point, centre) - radius) < slack);
  if (!isRound || !(Math.abs(sweep) >= LEAST_SWEEP)) return null;
  const ends = [points[0], points[points.length - 1]];
  const [from, to] = sweep > 0 ? ends : ends.reverse();
  return { centre, radius, from, to, sweepDegrees: Math.min(TURN, Math.abs(sweep)) / DEGREE };
}

function angleBetween(a: Point, b: Point): number {
  return Math.atan2(cross(a, b), a[0] * b[0] + a[1] * b[1]);
}
