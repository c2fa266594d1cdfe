import type { Curve, Insert } from '../../drawing/drawing.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { edgesOf, signedArea, type Ring } from '../../geometry/ring.ts';
import { groupBy } from '../../geometry/union-find.ts';
import {
  across,
  lengthOf,
  linesOf,
  middleOf,
  pointBeside,
  sharedStretch,
  totalLength,
} from '../../geometry/segments.ts';
import { extentOf } from '../interpret/local-curves.ts';
import { meaningOf, type Meaning } from '../interpret/names.ts';
import { areTooDense, cutsThrough, THICKNESS, THIN_WALL, wallFaces } from '../interpret/wall-faces.ts';
import { thicknessOf } from '../../geometry/polygon.ts';

/** Metres, and square metres. */
const LARGEST_FITTING = 2.5;
const LARGEST_NAMED_FITTING = 8;
const LARGEST_COLUMN_AREA = 1;
const LONGEST_JAMB = 0.75;
const ON_WALL = 0.05;
const SHORTEST_LONE_STRETCH = 1.2;
const BUILT: Meaning[] = ['wall', 'column', 'door', 'window', 'opening'];

/**
 * For a layer on which walls are mixed with everything else. Leaves out blocks that are named as furniture or are
 * small and rounded, and, unless walls are filled too, fills that are larger than a column.
 */
export function withoutFittings(curves: readonly Curve[], inserts: readonly Insert[]): Curve[] {
  const fittings = new Set(
    [...groupBy(curves, ({ insert }) => insert)].flatMap(([insert, members]) => {
      if (insert === undefined) return [];
      const meaning = meaningOf(inserts[insert].block);
      const extent = extentOf(members.flatMap(({ points }) => points));
      // A block that is named "Level 1" or "Kitchen" may hold the walls themselves.
      if (meaning !== null) return !BUILT.includes(meaning) && extent < LARGEST_NAMED_FITTING ? members : [];
      const isRounded =
        members.length > 3 &&
        members.some(({ arcs = [] }) =>
          arcs.some(({ sweepDegrees, radius }) => sweepDegrees < 360 && radius < LARGEST_FITTING),
        );
      return isRounded && extent < LARGEST_FITTING ? members : [];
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

/** Among double-line walls, a lone line is a step, a tile's joint or a counter's edge. Null if the walls are single lines. */
export function partLoneLines(
  drawn: readonly Segment[],
  loops: readonly Ring[],
  leaves: readonly Segment[],
): { walls: Segment[]; lone: Segment[] } | null {
  if (totalLength([...wallFaces(drawn)]) < 0.5 * totalLength(drawn)) return null;
  const doors = new BoxIndex(leaves, (leaf) => leaf);
  const holdsDoor = (edge: Segment): boolean =>
    doors.near(edge, ON_WALL).some((leaf) => leaf.every((end) => distanceToSegment(end, ...edge) < ON_WALL));
  // A thin outline is a wall or a column, and one in which a door hangs is a room.
  const built = new Set(loops.filter((loop) => thicknessOf([loop]) < 0.6 || edgesOf(loop).some(holdsDoor)).flat());
  const joints = new Set(findTileJoints(drawn).filter(([start]) => !built.has(start)));
  const lines = cutAtWallEnds(drawn.filter((line) => !joints.has(line)));
  const faces = wallFaces(lines);
  const index = new BoxIndex([...faces], (line) => line);
  const onFace = (point: Point): boolean =>
    index.near([point], 0.03).some((face) => distanceToSegment(point, ...face) < 0.03);
  const isJamb = (line: Segment): boolean => lengthOf(line) < LONGEST_JAMB && line.some(onFace);
  const sorted = groupBy(lines, (line) => faces.has(line) || built.has(line[0]) || isJamb(line));
  return { walls: sorted.get(true) ?? [], lone: [...joints, ...(sorted.get(false) ?? [])] };
}

/** The joints of floor tiles cross one another, and may run beside a wall as if they were its other face. */
function findTileJoints(lines: readonly Segment[]): Segment[] {
  const index = new BoxIndex(
    lines.filter((line) => lengthOf(line) > 1),
    (line) => line,
  );
  const crossing = index.items.filter(
    (line) => index.near(line).filter((other) => cutsThrough(line, other, 0.3)).length >= 2,
  );
  const paired = wallFaces(crossing, THIN_WALL);
  return crossing.filter((line) => !paired.has(line));
}

/** One line may be the face of a wall, and then run on alone as the edge of a floor finish. It is cut where that begins. */
function cutAtWallEnds(lines: readonly Segment[]): Segment[] {
  const index = new BoxIndex(lines, (line) => line);
  if (areTooDense(index)) return [...lines];
  return lines.flatMap((line): Segment[] => {
    const length = lengthOf(line);
    if (length < 2 * SHORTEST_LONE_STRETCH) return [line];
    const paired = index
      .near(line, THICKNESS.most)
      .filter((other) => Math.abs(across(line, middleOf(other))) >= THICKNESS.least)
      .flatMap((other) => [sharedStretch(line, other, THICKNESS.most)].filter((stretch) => stretch !== null))
      .sort((a, b) => a[0] - b[0]);
    const cuts = new Set([0]);
    let reached = 0;
    for (const [start, end] of [...paired, [length, length]]) {
      if (start - reached >= SHORTEST_LONE_STRETCH) cuts.add(reached).add(start);
      reached = Math.max(reached, end);
    }
    const points = [...cuts].filter((ahead) => ahead > 0 && ahead < length).map((ahead) => pointBeside(line, ahead, 0));
    return points.length > 0 ? linesOf({ points: [line[0], ...points, line[1]], closed: false }) : [line];
  });
}
