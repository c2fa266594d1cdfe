import type { Arc, Curve } from '../../drawing/drawing.ts';
import type { DrawingPoint } from '../../geometry/frames.ts';
import { boundingBox, distance, type Point } from '../../geometry/point.ts';
import type { Frame } from '../local-frame.ts';

/** The curves in local metres, without dimensions, strays, and any that span less than `least` metres. */
export function localCurves(curves: readonly Curve<DrawingPoint>[], frame: Frame, least = 0): Curve[] {
  const { toLocal, metresPerUnit } = frame;
  const localArc = (arc: Arc): Arc => ({
    ...arc,
    centre: toLocal(arc.centre),
    from: toLocal(arc.from),
    to: toLocal(arc.to),
    radius: arc.radius * metresPerUnit,
  });
  return curves
    .filter(({ points }) => least === 0 || extentOf(points) * metresPerUnit >= least)
    .filter(({ kind, points }) => kind !== 'dimension' && points.every((point) => frame.isNear(point)))
    .map((curve) => {
      const points = curve.points.map(toLocal);
      const meets = points.length > 3 && distance(points[0], points[points.length - 1]) < 1e-3;
      return { ...curve, points, closed: curve.closed || meets, arcs: curve.arcs?.map(localArc) };
    });
}

/** The longer side of the box round the points. */
export function extentOf(points: readonly Point[]): number {
  const { minX, minY, maxX, maxY } = boundingBox(points);
  return Math.max(maxX - minX, maxY - minY);
}
