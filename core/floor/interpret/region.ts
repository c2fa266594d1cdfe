import type { Curve, Layer } from '../../drawing/drawing.ts';
import { interpolate, type Point, type Segment } from '../../geometry/point.ts';
import type { Region } from '../floor.ts';
import { linesOf } from '../../geometry/segments.ts';

/** What lies in the region. A line that leaves it is cut off at its edge, and a fill that leaves it is dropped. */
export function cropLayer(layer: Layer, region: Region): Layer {
  const holds = (point: Point): boolean => isInRegion(point, region);
  const curves = layer.curves.flatMap((curve): Curve[] => {
    if (curve.points.every(holds)) return [curve];
    return linesOf(curve).flatMap((line) => {
      const points = cropLine(line, region);
      return points
        ? [{ points, closed: false, kind: curve.kind === 'fill' ? 'line' : curve.kind, dashed: curve.dashed }]
        : [];
    });
  });
  return { ...layer, curves, texts: layer.texts.filter(({ at }) => holds(at)) };
}

export function isInRegion([x, y]: Point, [x0, y0, x1, y1]: Region): boolean {
  return x >= Math.min(x0, x1) && x <= Math.max(x0, x1) && y >= Math.min(y0, y1) && y <= Math.max(y0, y1);
}

function cropLine([from, to]: Segment, region: Region): Point[] | null {
  let [start, end] = [0, 1];
  for (const axis of [0, 1]) {
    const [a, b] = [region[axis], region[axis + 2]].map((edge) => (edge - from[axis]) / (to[axis] - from[axis]));
    [start, end] = [Math.max(start, Math.min(a, b)), Math.min(end, Math.max(a, b))];
  }
  return start < end ? [interpolate(from, to, start), interpolate(from, to, end)] : null;
}
