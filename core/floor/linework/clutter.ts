import type { Curve, Insert } from '../../drawing/drawing.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { boundingBox, distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { signedArea, type Ring } from '../../geometry/ring.ts';
import { groupBy } from '../../geometry/union-find.ts';
import { lengthOf, linesOf, totalLength } from '../../geometry/segments.ts';
import { meaningOf } from '../interpret/names.ts';
import { wallFaces } from '../interpret/wall-faces.ts';
import { thicknessOf } from '../../geometry/polygon.ts';

/** Metres, and square metres. */
const LARGEST_FITTING = 2.5;
const LARGEST_COLUMN_AREA = 1;
const LONGEST_JAMB = 0.75;

/**
 * For a layer on which walls are mixed with everything else. Leaves out blocks that are named as furniture or are
 * small and rounded, and, unless walls are filled too, fills that are larger than a column.
 */
export function withoutFittings(curves: readonly Curve[], inserts: readonly Insert[]): Curve[] {
  const fittings = new Set(
    [...groupBy(curves, ({ insert }) => insert)].flatMap(([insert, members]) => {
      if (insert === undefined) return [];
      const meaning = meaningOf(inserts[insert].block);
      if (meaning !== null) return meaning === 'other' ? members : [];
      const { minX, minY, maxX, maxY } = boundingBox(members.flatMap(({ points }) => points));
      const isRounded =
        members.length > 3 && members.some(({ arcs = [] }) => arcs.some(({ sweepDegrees }) => sweepDegrees < 360));
      return isRounded && Math.max(maxX - minX, maxY - minY) < LARGEST_FITTING ? members : [];
    }),
  );
  const lengthOfKind = (wanted: Curve['kind']): number =>
    totalLength(curves.filter(({ kind }) => kind === wanted).flatMap(linesOf));
  const areWallsFilled = lengthOfKind('fill') > 0.1 * lengthOfKind('line');
  const isShading = ({ kind, points }: Curve): boolean =>
    kind === 'fill' &&
    !areWallsFilled &&
    Math.abs(signedArea(points)) > LARGEST_COLUMN_AREA &&
    thicknessOf([points]) > 0.5;
  return curves.filter((curve) => !fittings.has(curve) && !isShading(curve));
}

/** Among double-line walls, a lone line is a step or a counter's edge. Null if the walls are single lines. */
export function findLoneLines(lines: readonly Segment[], loops: readonly Ring[]): Set<Segment> | null {
  const faces = wallFaces(lines);
  if (totalLength([...faces]) < 0.5 * totalLength(lines)) return null;
  const index = new BoxIndex([...faces], (line) => line);
  const onFace = (point: Point): boolean =>
    index.near([point], 0.03).some((face) => distanceToSegment(point, ...face) < 0.03);
  const columns = new Set(loops.filter((loop) => thicknessOf([loop]) < 0.6).flat());
  const isJamb = (line: Segment): boolean => lengthOf(line) < LONGEST_JAMB && line.some(onFace);
  return new Set(lines.filter((line) => !faces.has(line) && !columns.has(line[0]) && !isJamb(line)));
}
