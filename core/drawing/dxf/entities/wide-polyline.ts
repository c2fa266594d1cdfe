import { distance, type Point } from '../../../geometry/point.ts';
import { coincide, joinCurves, line } from '../../arcs.ts';
import type { Curve } from '../../drawing.ts';

/** In half widths. A sharper corner is cut square rather than drawn out to a spike. */
const LONGEST_MITRE = 4;

export interface WideEdge {
  centre: Curve;
  startWidth: number;
  endWidth: number;
}

/** One filled outline an edge, mitred to its neighbours, so that a polyline that crosses itself stays solid there. */
export function outlineEdges(edges: WideEdge[]): Curve[] {
  return edges.map((edge, index) => {
    const { centre, startWidth, endWidth } = edge;
    if (startWidth === 0 && endWidth === 0) return centre;
    const { points } = centre;
    const last = points.length - 1;
    const before = neighbourPoints(edges[(index + edges.length - 1) % edges.length], edge)?.[0];
    const after = neighbourPoints(edge, edges[(index + 1) % edges.length])?.[1];
    const left: Point[] = [];
    const right: Point[] = [];
    points.forEach((point, step) => {
      const behind = step > 0 ? points[step - 1] : before;
      const ahead = step < last ? points[step + 1] : after;
      const own = step < last ? leftNormal(point, points[step + 1]) : leftNormal(points[step - 1], point);
      const [x, y] = (behind && ahead && mitre(leftNormal(behind, point), leftNormal(point, ahead))) ?? own;
      const half = (startWidth + ((endWidth - startWidth) * step) / last) / 2;
      left.push([point[0] + x * half, point[1] + y * half]);
      right.push([point[0] - x * half, point[1] - y * half]);
    });
    return {
      ...centre,
      points: joinCurves([line(right), line(left.reverse())], true).points,
      closed: true,
      kind: 'fill',
    };
  });
}

/** The points on either side of the joint, if the two edges meet at one width. */
function neighbourPoints(first: WideEdge, second: WideEdge): [Point, Point] | undefined {
  const into = first.centre.points;
  const out = second.centre.points;
  if (first.endWidth !== second.startWidth || !coincide(into[into.length - 1], out[0])) return undefined;
  return [into[into.length - 2], out[1]];
}

function leftNormal(from: Point, to: Point): Point {
  const length = distance(from, to);
  return [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
}

function mitre(a: Point, b: Point): Point | undefined {
  const sum = 1 + a[0] * b[0] + a[1] * b[1];
  return sum > 2 / LONGEST_MITRE ** 2 ? [(a[0] + b[0]) / sum, (a[1] + b[1]) / sum] : undefined;
}
