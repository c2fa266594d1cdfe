import { BoxIndex } from '../../geometry/box-index.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import { Locator } from '../../geometry/polygon.ts';
import { edgesOf, type Polygon } from '../../geometry/ring.ts';
import { across, along, areParallel, lengthOf, middleOf, pointBeside, sharedStretch } from '../../geometry/segments.ts';
import type { Door } from '../floor.ts';
import type { Closure } from '../linework/linework.ts';
import { distinctSpans, DOOR_WIDTH, isDoorWide } from './doorways.ts';

/** Metres. */
const NARROWEST_GATE = 2.2;
const WIDEST_GATE = 8;
const FRAME = 0.2;
const PANELS_APART = 0.12;
const MOST_LIKE_ENTRANCES = 6;

export type FlatDoor = Omit<Door, 'secured'>;

/**
 * Doors that have no swing: sliding panels, garage doors, and bare lines on a door layer. Each runs across an opening
 * from jamb to jamb. It is an entrance if the outdoors lies just behind it.
 */
export function findFlatDoors(
  parts: readonly Polygon[],
  closures: readonly Closure[],
  isOutside: (point: Point) => boolean,
): FlatDoor[] {
  const floor = new Locator(parts, (part) => part);
  const faces = new BoxIndex(parts.flat().flatMap(edgesOf), (face) => face);
  const linesOf = (...materials: Closure['material'][]): Segment[] =>
    closures
      .filter(({ material, line }) => materials.includes(material) && lengthOf(line) >= DOOR_WIDTH.least)
      .map(({ line }) => line);
  const beside = (line: Segment, left: number): Point => pointBeside(line, lengthOf(line) / 2, left);
  // The panes of a sliding window are staggered too, but stand behind a sill, off the floor.
  const sliding = findSlidingPanels(linesOf('door', 'glass')).filter((span) =>
    [-0.02, 0.02].some((left) => floor.at(beside(span, left))),
  );
  const found = [...sliding, ...linesOf('door')]
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .flatMap((line): FlatDoor[] => {
      const entrance = [-0.3, 0.3].some((left) => isOutside(beside(line, left)) && floor.at(beside(line, -left)));
      if (lengthOf(line) > (entrance ? WIDEST_GATE : 2 * DOOR_WIDTH.most)) return [];
      // The floor stops just short of an entrance, so its jambs are also sought a little to either side.
      const shifted = (left: number): Segment => [pointBeside(line, 0, left), pointBeside(line, lengthOf(line), left)];
      const span = (entrance ? [0, -0.03, 0.03] : [0])
        .map((left) => toJambs(shifted(left), faces))
        .find((each) => each !== null);
      if (entrance)
        return span || (!sliding.includes(line) && lengthOf(line) > NARROWEST_GATE)
          ? [{ span: span ?? line, entrance }]
          : [];
      const isOnFloor = [-0.3, 0, 0.3].every((left) => floor.at(beside(line, left)));
      return span && isOnFloor && isInWall(span, faces) ? [{ span, entrance }] : [];
    });
  // Windows are often drawn on the door layer, and give themselves away by coming in rows.
  const narrow = new Set(
    distinctSpans(found.filter(({ span, entrance }) => entrance && isDoorWide(span)).map(({ span }) => span)),
  );
  const alike = (span: Segment): number =>
    [...narrow].filter((other) => Math.abs(lengthOf(other) - lengthOf(span)) < 0.1).length;
  return found.filter(({ span, entrance }) => !entrance || alike(span) <= MOST_LIKE_ENTRANCES);
}

/** The line with both ends moved along it onto the faces nearby, or null if one end finds none. */
export function toJambs(line: Segment, faces: BoxIndex<Segment>): Segment | null {
  const ends = [0, lengthOf(line)].map((ahead, rank) => {
    const hits = faces.near([line[rank]], FRAME).flatMap(([from, to]) => {
      const [a, b] = [across(line, from), across(line, to)];
      if (a * b > 0 || a === b) return [];
      return [along(line, from) + ((along(line, to) - along(line, from)) * a) / (a - b)];
    });
    return hits
      .filter((hit) => Math.abs(hit - ahead) <= FRAME)
      .sort((a, b) => Math.abs(a - ahead) - Math.abs(b - ahead))
      .at(0);
  });
  const [start, end] = ends;
  return start === undefined || end === undefined ? null : [pointBeside(line, start, 0), pointBeside(line, end, 0)];
}

/** An open leaf may reach across a narrow room as well, but no wall runs on in line with it. */
function isInWall(span: Segment, faces: BoxIndex<Segment>): boolean {
  return span.some((jamb) =>
    faces
      .near([jamb], FRAME)
      .some(
        (face) =>
          areParallel(span, face) && Math.abs(along(span, middleOf(face)) - lengthOf(span) / 2) > lengthOf(span) / 2,
      ),
  );
}

/** The whole width of each pair of like panels that lie side by side, one slid past the other. */
function findSlidingPanels(lines: readonly Segment[]): Segment[] {
  const index = new BoxIndex(lines, (line) => line);
  return lines.flatMap((panel) => {
    const length = lengthOf(panel);
    const other = index.near(panel, PANELS_APART).find((line) => {
      const [start, end] = sharedStretch(panel, line, PANELS_APART) ?? [0, 0];
      return Math.abs(lengthOf(line) - length) < 0.1 * length && end - start > 0.02 && end - start < 0.7 * length;
    });
    if (!other) return [];
    const reach = [0, length, ...other.map((end) => along(panel, end))];
    // Panels are often drawn part open, and shut they cover twice their length.
    const [low, high] = [Math.min(...reach), Math.max(...reach)];
    const slack = Math.max(0, 2 * length - (high - low));
    const spans = [
      [low, high],
      [low - slack, high],
      [low, high + slack],
      [low - slack / 2, high + slack / 2],
    ];
    return spans.map(([from, to]): Segment => [pointBeside(panel, from, 0), pointBeside(panel, to, 0)]);
  });
}
