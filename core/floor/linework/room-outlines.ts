import { BoxIndex } from '../../geometry/box-index.ts';
import type { Segment } from '../../geometry/point.ts';
import { thicknessOf } from '../../geometry/polygon.ts';
import { edgesOf, perimeter, signedArea, type Ring } from '../../geometry/ring.ts';
import { along, lengthOf, pointBeside, sharedStretch, totalLength } from '../../geometry/segments.ts';

/** Metres. */
const THINNEST_ROOM = 0.7;
const NARROWEST_DOOR = 0.55;
const TOUCHING = 0.01;

/**
 * Where a layer holds only the outlines of rooms, and those mostly stand a wall apart, the stretches along which two of
 * them touch are the ways between them. If they touch nearly everywhere, the lines are the walls themselves.
 */
export function joinsOfOutlines(loops: readonly Ring[], lines: readonly Segment[]): Segment[] {
  const rooms = loops.filter((loop) => thicknessOf([loop]) > THINNEST_ROOM);
  const outline = rooms.reduce((sum, room) => sum + perimeter(room), 0);
  if (rooms.length < 3 || outline < 0.8 * totalLength(lines)) return [];
  const edges = rooms
    .flatMap((room) => edgesOf(signedArea(room) > 0 ? room : room.toReversed()))
    .filter((edge) => lengthOf(edge) >= NARROWEST_DOOR);
  const index = new BoxIndex(edges, (edge) => edge);
  // The edges of two rooms that lie side by side run opposite ways.
  const facing = (reach: number): Segment[] =>
    edges.flatMap((edge) =>
      index.near(edge, reach).flatMap((other): Segment[] => {
        const stretch = along(edge, other[1]) < along(edge, other[0]) ? sharedStretch(edge, other, reach) : null;
        return stretch ? [[pointBeside(edge, stretch[0], 0), pointBeside(edge, stretch[1], 0)]] : [];
      }),
    );
  const joins = facing(TOUCHING).filter((join) => lengthOf(join) >= NARROWEST_DOOR);
  return totalLength(joins) < 0.5 * totalLength(facing(0.6)) ? joins : [];
}
