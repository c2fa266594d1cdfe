import { distance, interpolate, type Point } from '../../../geometry/point.ts';
import { COARSEST_FACET, joinCurves, line, TURN } from '../../arcs.ts';
import type { Curve } from '../../drawing.ts';
import type { Groups } from './groups.ts';

const HIGHEST_DEGREE = 25;
export const MOST_FACETS_PER_SPAN = 36;
const CLOSED = 1;

export function splineEntity(groups: Groups): Curve[] | null {
  const curve = splineCurve(groups, groups.number(71, 3), groups.numbers(41), groups.hasFlag(70, CLOSED));
  return curve && [curve];
}

/** From the control points, or failing those the fit points. Null if neither makes a curve. */
export function splineCurve(groups: Groups, degree: number, weights: number[], closed: boolean): Curve | null {
  const controls = groups.points(10);
  const knots = groups.numbers(40);
  const sound =
    Number.isInteger(degree) &&
    degree >= 1 &&
    degree <= HIGHEST_DEGREE &&
    controls.length > degree &&
    knots.length === controls.length + degree + 1 &&
    knots.every((knot, index) => index === 0 || knot >= knots[index - 1]);
  if (sound) return joinCurves([line(nurbs(controls, weights, knots, degree))], closed);
  const fitted = joinCurves([line(groups.points(11))], closed);
  return fitted.points.length < 2 ? null : joinCurves(cubicsThrough(fitted), fitted.closed);
}

/** No fewer than the facets of the spline with these control points. */
export function mostSplineFacets(controls: Point[], degree: number): number {
  // Each corner of the control polygon bends `degree - 1` spans.
  const bent = (Math.max(0, degree - 1) * turning(controls)) / COARSEST_FACET;
  return Math.ceil(Math.min(controls.length + bent, controls.length * MOST_FACETS_PER_SPAN));
}

function nurbs(controls: Point[], weights: number[], knots: number[], degree: number): Point[] {
  const points: Point[] = [];
  for (let span = degree; span < controls.length; span++) {
    const width = knots[span + 1] - knots[span];
    if (width === 0) continue;
    const local = controls.slice(span - degree, span + 1);
    const localWeights = local.map((_, index) => weights.at(span - degree + index) ?? 1);
    const localKnots = knots.slice(span - degree, span + degree + 1);
    // A span turns no more than its control polygon does.
    const count = Math.min(MOST_FACETS_PER_SPAN, Math.ceil(turning(local) / COARSEST_FACET)) || 1;
    for (let step = 0; step <= count; step++) {
      points.push(deBoor(local, localWeights, localKnots, knots[span] + (width * step) / count));
    }
  }
  return points;
}

function deBoor(controls: Point[], controlWeights: number[], knots: number[], at: number): Point {
  const degree = controls.length - 1;
  const points = [...controls];
  const weights = [...controlWeights];
  for (let level = 1; level <= degree; level++) {
    for (let index = degree; index >= level; index--) {
      const fraction = (at - knots[index]) / (knots[index + degree + 1 - level] - knots[index]);
      const share = fraction * weights[index];
      weights[index] = (1 - fraction) * weights[index - 1] + share;
      points[index] = interpolate(points[index - 1], points[index], share / weights[index]);
    }
  }
  return points[degree];
}

function turning(points: Point[]): number {
  const headings = points.slice(1).map(([x, y], index) => Math.atan2(y - points[index][1], x - points[index][0]));
  const turns = headings.slice(1).map((heading, index) => Math.abs(heading - headings[index]));
  return turns.reduce((sum, turn) => sum + Math.min(turn, TURN - turn), 0);
}

/** Catmull–Rom cubics, with tangents scaled by chord length so that uneven spacing makes no loops. */
function cubicsThrough({ points, closed }: Curve): Curve[] {
  const count = points.length;
  const at = (index: number): Point =>
    points[closed ? (index + count) % count : Math.max(0, Math.min(count - 1, index))];
  const handle = (behind: Point, from: Point, to: Point): Point => {
    const scale = distance(from, to) / (distance(behind, from) + distance(from, to)) / 3;
    return [from[0] + (to[0] - behind[0]) * scale, from[1] + (to[1] - behind[1]) * scale];
  };
  return points.slice(closed ? 0 : 1).map((_, index) => {
    const [from, to] = [at(index), at(index + 1)];
    const controls = [from, handle(at(index - 1), from, to), handle(at(index + 2), to, from), to];
    return line(nurbs(controls, [], [0, 0, 0, 0, 1, 1, 1, 1], 3));
  });
}
