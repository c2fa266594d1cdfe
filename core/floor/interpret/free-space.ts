import { BoxIndex } from '../../geometry/box-index.ts';
import { boundingBox, distance, distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { signedArea, type Polygon } from '../../geometry/ring.ts';
import { grow, strip, stroke, without } from '../../geometry/clip.ts';
import { along, areParallel, bothWays, lengthOf } from '../../geometry/segments.ts';

/** Lines are drawn this fat to each side, in metres, which closes sloppy joints of twice as much. */
const PEN = 0.016;
/** What is left of that in the end, so that a wall of one line keeps two faces. */
const SKIN = 0.003;
/** Open ground kept round the drawing: more than the widest gap that is ever closed. */
const MARGIN = 20;
const THICKEST_OPEN_END = 0.5;
const LEAST_AREA = 0.01;

/** The spaces between the lines. The first is the open ground, with all that is open to it. */
export function spacesBetween(lines: readonly Segment[], solids: readonly Polygon[]): Polygon[] {
  const { minX, minY, maxX, maxY } = boundingBox([...lines.flat(), ...solids.flat(2)]);
  const ground = strip(
    [
      [minX, minY],
      [maxX + 1, minY],
    ],
    -MARGIN,
    maxY - minY + MARGIN,
    MARGIN,
  );
  const ink = [...stroke(lines, PEN), ...solids.flatMap((solid) => grow(solid, PEN).flat())];
  return without([ground], ink)
    .filter(([outer]) => signedArea(outer) > LEAST_AREA)
    .flatMap((space) => grow(space, PEN - SKIN))
    .sort(([a], [b]) => signedArea(b) - signedArea(a));
}

/** Longer caps would only lie over these, and in hatching there would be hundreds. */
const MOST_CAPS_AN_END = 4;

/** The missing end caps of double-line walls: between two loose ends that lie side by side. */
export function endCaps(walls: readonly Segment[]): Segment[] {
  const index = new BoxIndex(walls, (line) => line);
  const isLoose = (end: Point, line: Segment): boolean =>
    !index.near([end], 2 * PEN).some((other) => {
      const isCopy = areParallel(line, other) && other.every((point) => distanceToSegment(point, ...line) < 2 * PEN);
      return !isCopy && distanceToSegment(end, ...other) < 2 * PEN;
    });
  const loose = walls
    .filter((line) => lengthOf(line) > 0.1)
    .flatMap(bothWays)
    .filter((line) => isLoose(line[0], line));
  const ends = new BoxIndex(loose, ([end]) => [end]);
  return loose.flatMap((line) =>
    ends
      .near([line[0]], THICKEST_OPEN_END)
      .filter(
        (other) => areParallel(line, other) && Math.abs(along(line, other[0])) < 0.05 && along(line, other[1]) > 0.05,
      )
      .map(([end]): Segment => [line[0], end])
      .filter(([a, b]) => (a[0] - b[0] || a[1] - b[1]) < 0 && distance(a, b) <= THICKEST_OPEN_END)
      .sort((a, b) => lengthOf(a) - lengthOf(b))
      .slice(0, MOST_CAPS_AN_END),
  );
}
