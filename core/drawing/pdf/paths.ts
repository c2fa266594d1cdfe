import { uniteEvenOdd, unite } from '../../geometry/clip.ts';
import { distance, interpolate, type Point } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/ring.ts';
import { joinCurves, line } from '../arcs.ts';
import type { Curve } from '../drawing.ts';
import { apply, type Transform } from '../transform.ts';

/** The library's codes within a path. */
const [MOVE, LINE, CUBIC, QUADRATIC, CLOSE] = [0, 1, 2, 3, 4];
const POINTS_OF_STEP = { [MOVE]: 1, [LINE]: 1, [CUBIC]: 3, [QUADRATIC]: 2, [CLOSE]: 0 };
const FACETS = { least: 4, most: 16 };
/** Points. No page is this large, and Clipper's integers hold no more. */
const FARTHEST = 1e6;

/** The subpaths of a path, on the page. */
export function subpathsOf(numbers: ArrayLike<number>, transform: Transform): Curve[] {
  const subpaths: Curve[] = [];
  const within = (value: number): number => Math.max(-FARTHEST, Math.min(FARTHEST, value || 0));
  let at = 0;
  while (at < numbers.length) {
    const step = numbers[at++];
    const controls: Point[] = [];
    for (; controls.length < POINTS_OF_STEP[step]; at += 2) {
      const [x, y] = apply(transform, [numbers[at], numbers[at + 1]]);
      controls.push([within(x), within(y)]);
    }
    const last = subpaths.at(-1);
    if (step === CLOSE) {
      if (last) last.closed = true;
    } else if (step === MOVE || !last) subpaths.push(line(controls.slice(-1)));
    else {
      // After a close, the path goes on from where that subpath began.
      const current = last.closed ? line([last.points[0]]) : last;
      if (current !== last) subpaths.push(current);
      current.points.push(
        ...(step === LINE ? controls : facets([current.points[current.points.length - 1], ...controls])),
      );
    }
  }
  return subpaths
    .map((subpath) => joinCurves([subpath], subpath.closed))
    .filter(({ points }) => points.length > 1)
    .map((subpath) => (subpath.points.length === 2 ? line(subpath.points) : subpath));
}

/** The area that a path fills or clips to. Outer rings run counter-clockwise, and none cross. */
export function areaOf(subpaths: readonly Curve[], isEvenOdd: boolean): Ring[] {
  const rings = subpaths.map(({ points }) => points).filter(({ length }) => length > 2);
  return (isEvenOdd ? uniteEvenOdd(rings) : unite(rings)).flat();
}

/** The points of a Bézier curve after its first, by de Casteljau's rule. */
function facets(controls: Point[]): Point[] {
  const length = controls.slice(1).reduce((sum, control, index) => sum + distance(controls[index], control), 0);
  const count = Math.max(FACETS.least, Math.min(FACETS.most, Math.ceil(length)));
  return Array.from({ length: count }, (_, index) => {
    let points = controls;
    while (points.length > 1) {
      const before = points;
      points = before.slice(1).map((point, rank) => interpolate(before[rank], point, (index + 1) / count));
    }
    return points[0];
  });
}
