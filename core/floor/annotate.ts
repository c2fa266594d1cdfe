import type { DrawingPoint, MetrePoint } from '../geometry/frames.ts';
import { distance } from '../geometry/point.ts';
import { contains } from '../geometry/ring.ts';
import type { Doubt, Floor, FloorNotes } from './floor.ts';

/** Metres. An edit nearby may move a doubt a little, and it is still the one that was checked. */
const SAME_DOUBT = 0.25;

/** Gives rooms the user's names, and marks the doubts that were checked. No geometry changes, so any floor will do. */
export function annotateFloor(floor: Floor, { roomNames = [], checkedDoubts = [] }: FloorNotes): Floor {
  if (roomNames.length + checkedDoubts.length === 0) return floor;
  const toMetres = ([x, y]: DrawingPoint): MetrePoint => [x * floor.metresPerUnit, y * floor.metresPerUnit];
  // A doubt that gains a place is open again.
  const isChecked = (doubt: Doubt): boolean =>
    placesOf(doubt).every((place) =>
      checkedDoubts.some(({ kind, at }) => kind === doubt.kind && isSameDoubt(toMetres(at), place)),
    );
  return {
    ...floor,
    rooms: floor.rooms.map((room) => {
      const given = roomNames.findLast(({ at }) => contains(room.outline, toMetres(at)));
      return given ? { ...room, name: given.name } : room;
    }),
    doubts: floor.doubts.map((doubt) => (isChecked(doubt) ? { ...doubt, checked: true } : doubt)),
  };
}

export function placesOf({ at, places }: Doubt): MetrePoint[] {
  return places?.length ? places.map((place) => place.at) : [at];
}

export function isSameDoubt(checked: MetrePoint, place: MetrePoint): boolean {
  return distance(checked, place) < SAME_DOUBT;
}
