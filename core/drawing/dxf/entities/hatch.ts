import { distance, type Point } from '../../../geometry/point.ts';
import { anticlockwiseSweep, circularArc, DEGREE, ellipticArc, joinCurves, line, TURN } from '../../arcs.ts';
import type { Curve } from '../../drawing.ts';
import type { Groups } from './groups.ts';
import { polylineCurves } from './polyline.ts';
import { splineCurve } from './spline.ts';

const POLYLINE_LOOP = 2;
const TEXT_BOX_LOOP = 8;
const EDGE = { line: 1, arc: 2, ellipse: 3, spline: 4 };

/** The boundary loops. Null if any cannot be read, since the rest would fill the wrong side. */
export function hatchLoops(groups: Groups): Curve[] | null {
  const patterned = groups.before(92).number(70) === 0;
  // The pattern (from 75) and the seed points (from 98) use the codes of the loops again.
  const loops = groups.before(75).before(98).split(92);
  const curves: Curve[] = [];
  for (const loop of loops) {
    if (loop.hasFlag(92, TEXT_BOX_LOOP)) continue;
    const edges = loop.hasFlag(92, POLYLINE_LOOP)
      ? polylineCurves(loop.split(10), true)
      : loop.split(72).map(edgeCurve);
    if (!edges.every((edge) => edge !== null)) return null;
    curves.push({
      ...joinCurves(headToTail(edges), true),
      kind: 'fill',
      fillGroup: 0,
      ...(patterned && { patterned }),
    });
  }
  return curves.length > 0 ? curves : null;
}

function edgeCurve(edge: Groups): Curve | null {
  switch (edge.number(72)) {
    case EDGE.line:
      return line([edge.point(10), edge.point(11)]);
    case EDGE.arc:
      return circularArc(edge.point(10), edge.number(40), ...startAndSweep(edge, 1));
    case EDGE.ellipse: {
      const [x, y] = edge.point(11);
      const ratio = edge.number(40, 1);
      return ellipticArc(edge.point(10), [x, y], [-y * ratio, x * ratio], ...startAndSweep(edge, ratio));
    }
    case EDGE.spline:
      return splineCurve(edge, edge.number(94, 3), edge.numbers(42), false);
    default:
      return null;
  }
}

/** A hatch gives true angles, not the ellipse's parameters, and measures a clockwise edge's angles clockwise. */
function startAndSweep(edge: Groups, ratio: number): [start: number, sweep: number] {
  const parameter = (angle: number): number => Math.atan2(Math.sin(angle) / ratio, Math.cos(angle));
  const start = edge.number(50) * DEGREE;
  const end = edge.number(51, 360) * DEGREE;
  const whole = anticlockwiseSweep(end - start) === TURN;
  const sweep = whole ? TURN : anticlockwiseSweep(parameter(end) - parameter(start));
  const sign = edge.number(73, 1) === 0 ? -1 : 1;
  return [sign * parameter(start), sign * sweep];
}

/** Exporters list a loop's edges in order, but not always each the right way round. */
function headToTail(edges: Curve[]): Curve[] {
  const pieces = edges.filter((edge) => edge.points.length > 0);
  const head = ({ points }: Curve): Point => points[0];
  const tail = ({ points }: Curve): Point => points[points.length - 1];
  const gap = (point: Point, curve: Curve): number =>
    Math.min(distance(point, head(curve)), distance(point, tail(curve)));
  if (pieces.length > 2 && gap(head(pieces[0]), pieces[1]) < gap(tail(pieces[0]), pieces[1]))
    pieces[0].points.reverse();
  for (let index = 1; index < pieces.length; index++) {
    const joint = tail(pieces[index - 1]);
    const piece = pieces[index];
    if (distance(joint, tail(piece)) < distance(joint, head(piece))) piece.points.reverse();
  }
  return pieces;
}
