import { BoxIndex } from '../../geometry/box-index.ts';
import { distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { holdsDisc, Locator } from '../../geometry/polygon.ts';
import { edgesOf, totalArea, type Polygon } from '../../geometry/ring.ts';
import { areParallel, lengthOf, pointBeside } from '../../geometry/segments.ts';
import type { Linework } from '../linework/linework.ts';
import { growChambers, seedChambers } from '../rooms/chambers.ts';
import { DOOR_WIDTH } from '../rooms/doorways.ts';
import { Passages } from '../rooms/passages.ts';
import { isEnclosed, mouthWidth, WIDEST_CORRIDOR, type Envelope } from './envelope.ts';
import { WallEnds } from './wall-ends.ts';

/** Metres. A narrower space is the inside of a wall or a frame, and is looked through. */
const NARROWEST_AREA = 0.7;
const DEPTHS = [0.04, 0.15, 0.3, 0.45, 0.6, 0.8, 1.1];
const SAMPLE_SPACING = 0.7;

/** A piece of free space with every door shut, as far as its doorways. It is indoors or outdoors as a whole. */
export interface Area {
  outline: Polygon;
  size: number;
  /** The space from which it was cut. */
  space: Polygon;
  /** The gaps at which it was parted from other areas. */
  necks: { line: Segment; isInWall: boolean }[];
}

/** A short stretch of an area's outline. */
export interface Border {
  length: number;
  /** What stands there. Nothing is drawn across a `gap` in a wall, or a `mouth` between two. A `line` is a step or a sill. */
  by: 'wall' | 'glass' | 'door' | 'line' | 'gap' | 'mouth';
  beyond: Area | 'outside' | null;
}

/** Cuts spaces at doorways and colonnades, and at any neck between a point that is `inside` and one that is `outside`. */
export function cutIntoAreas(spaces: readonly Polygon[], marks: { inside: Point[]; outside: Point[] }): Area[] {
  return spaces
    .filter((space) => holdsDisc(space, NARROWEST_AREA))
    .flatMap((space): Area[] => {
      if (totalArea([space]) < 8) return [{ outline: space, size: totalArea([space]), space, necks: [] }];
      const passages = new Passages([space], WIDEST_CORRIDOR);
      const wallEnds = new WallEnds([space]);
      const mouthOf = (link: number): number => mouthWidth(passages, wallEnds, link);
      const { groups, chamberAt } = growChambers(
        passages,
        seedChambers(passages, marks),
        (a, b, link) => {
          const neck = passages.width(link);
          if (a.side && b.side && a.side !== b.side && Math.min(a.width, b.width) > 1.1 * neck) return true;
          // A terrace also narrows, between a corner and its parapet, but no wall ends there.
          const isOpening =
            passages.jambs(link) === 2 || (neck <= DOOR_WIDTH.most && wallEnds.inLineWith(passages.segment(link)) > 0);
          return isOpening && isEnclosed(a, mouthOf(link)) && isEnclosed(b, mouthOf(link));
        },
        mouthOf,
      );
      return groups.list().map((members) => ({
        outline: passages.trace(members),
        size: chamberAt(members[0]).area,
        space,
        necks: members
          .flatMap((triangle) => passages.exits(triangle))
          .filter((edge) => new Set(passages.sides(edge).map(chamberAt)).size === 2)
          .map((edge) => passages.segment(edge))
          .map((line) => ({ line, isInWall: wallEnds.inLineWith(line) > 0 })),
      }));
    });
}

/** Looks out of each area, all along its outline. */
export function findBorders(areas: readonly Area[], linework: Linework, ground: Envelope): Map<Area, Border[]> {
  const locator = new Locator(areas, ({ outline }) => outline);
  const indexOf = (lines: readonly Segment[]): BoxIndex<Segment> => new BoxIndex(lines, (line) => line);
  const closing = (...materials: string[]): Segment[] =>
    linework.closures.filter(({ material }) => materials.includes(material)).map(({ line }) => line);
  const necks = areas.flatMap((area) => area.necks);
  const gaps = indexOf([...ground.seals, ...necks.map(({ line }) => line), ...closing('edge')]);
  const mouths = indexOf([...ground.mouths, ...necks.filter(({ isInWall }) => !isInWall).map(({ line }) => line)]);
  const doors = indexOf([...linework.leaves, ...linework.doorLines, ...closing('door')]);
  const glass = indexOf([...linework.glass, ...closing('glass')]);
  const passable = indexOf(closing('wall'));
  const look = (edge: Segment, ahead: number, length: number): Border => {
    const at = (depth: number): Point => pointBeside(edge, ahead, -depth);
    const lookAt = (depth: number): Border['beyond'] =>
      locator.at(at(depth)) ?? (ground.isOutside(at(depth)) ? 'outside' : null);
    const depth = DEPTHS.find(lookAt) ?? 0.3;
    const runs = (index: BoxIndex<Segment>, reach: number): boolean =>
      index.near([at(0)], reach).some((line) => areParallel(edge, line) && distanceToSegment(at(0), ...line) < reach);
    const tests: [Border['by'], BoxIndex<Segment>, number][] = [
      ['mouth', mouths, 0.03],
      ['gap', gaps, 0.03],
      ['door', doors, depth + 0.1],
      ['line', passable, depth === DEPTHS[0] ? 0.03 : 0],
      ['glass', glass, depth],
    ];
    return { length, by: tests.find(([, index, reach]) => runs(index, reach))?.[0] ?? 'wall', beyond: lookAt(depth) };
  };
  const bordersOf = ({ outline }: Area): Border[] =>
    outline
      .flatMap(edgesOf)
      .filter((edge) => lengthOf(edge) > 0.1)
      .flatMap((edge) => {
        const count = Math.min(40, Math.ceil(lengthOf(edge) / SAMPLE_SPACING));
        const piece = lengthOf(edge) / count;
        return Array.from({ length: count }, (_, step) => look(edge, (step + 0.5) * piece, piece));
      });
  return new Map(areas.map((area) => [area, bordersOf(area)]));
}
