import type { Room, RoomLabel } from '../../floor/floor.ts';
import { BETWEEN_USES } from '../../floor/rooms/room-names.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { strip, without } from '../../geometry/clip.ts';
import { walkerFrom } from '../../geometry/mesh/walks.ts';
import { nearOrigin } from '../../geometry/origin.ts';
import { distance, subtract, type Point, type Segment } from '../../geometry/point.ts';
import { contains, edgesOf, totalArea, type Polygon } from '../../geometry/ring.ts';
import { across, along, lengthOf, pointBeside } from '../../geometry/segments.ts';
import type { NamedDoor, NamedRoom } from './site-names.ts';

/** All these are metres. A room is cut by a slit this far to either side of a span, and this far past its ends. */
const SLIT = { halfWidth: 0.002, overshoot: 0.1 };
/** What lies this far from a door's middle is on that side of it. */
const BESIDE_DOOR = 0.15;
const WIDEST_OPENING = 5;
/** The two faces beside an opening are this near to one line. */
const IN_LINE = 0.02;
/** Square metres. Less behind a door is its reveal. */
const LEAST_CLOSET = 0.3;

/** Names the part of a room that holds a point: one use of an open space, or a closet behind a door within the room. */
export class RoomParts {
  private readonly rooms: readonly NamedRoom[];
  private readonly doors: BoxIndex<NamedDoor>;
  private readonly namers = new Map<NamedRoom, (point: Point) => string>();

  constructor(rooms: readonly NamedRoom[], doors: BoxIndex<NamedDoor>) {
    this.rooms = rooms;
    this.doors = doors;
  }

  nameAt(point: Point, room: NamedRoom): string {
    const namer = this.namers.get(room) ?? this.namerOf(room);
    this.namers.set(room, namer);
    return namer(point);
  }

  private namerOf(room: NamedRoom): (point: Point) => string {
    const { origin, parts } = nearOrigin([room.outline]);
    const [outline] = parts;
    const local = (point: Point): Point => subtract(point, origin);
    const labels = labelsOf(room).map(({ text, at }) => ({
      text: this.isOwn(text, room) ? text : room.name,
      at: local(at),
    }));
    const doors = this.doors
      .near(room.outline[0])
      .map(({ tag, span: [from, to] }): Pick<NamedDoor, 'tag' | 'span'> => ({ tag, span: [local(from), local(to)] }))
      .filter(({ span }) => sidesOf(span).every((side) => contains(outline, side)));
    const spans = doors.map(({ span }) => span);
    const useAt = labels.length > 1 ? useFinder(outline, labels, spans) : () => null;
    const closets = cutAt(outline, spans)
      .sort((a, b) => totalArea([b]) - totalArea([a]))
      .slice(1)
      .filter((piece) => totalArea([piece]) >= LEAST_CLOSET && labels.every(({ at }) => !contains(piece, at)));
    return (point) => {
      const name = useAt(local(point)) ?? room.name;
      const closet = closets.find((piece) => contains(piece, local(point)));
      const door = closet && doors.find(({ span }) => sidesOf(span).some((side) => contains(closet, side)));
      return door ? `${name} (behind ${door.tag})` : name;
    };
  }

  /** A use that another room has too would not say which is meant. */
  private isOwn(use: string, room: NamedRoom): boolean {
    return this.rooms.every((other) => other === room || !usesOf(other).includes(use));
  }
}

/** Where an open space's uses are written. None, once the user has given it another name. */
export function labelsOf(room: Room): RoomLabel[] {
  const { labels = [] } = room;
  const uses = usesOf(room);
  return uses.length > 1 && uses.every((use) => labels.some(({ text }) => text === use))
    ? labels.filter(({ text }) => uses.includes(text))
    : [];
}

function usesOf({ name }: Room): string[] {
  return (name ?? '').replace(/ \(\d+\)$/, '').split(BETWEEN_USES);
}

/** The label that is nearest by walking, among those reached through no door or gap in a wall if there are any. */
function useFinder(outline: Polygon, labels: RoomLabel[], doors: Segment[]): (point: Point) => string | null {
  const bays = cutAt(outline, [...doors, ...openingsOf(outline)]);
  const walkers = labels.map((label) => ({ ...label, walkTo: walkerFrom(label.at, [outline]) }));
  return (point) => {
    const bay = bays.find((piece) => contains(piece, point));
    const inBay = walkers.filter(({ at }) => bay && contains(bay, at));
    const walks = (inBay.length > 0 ? inBay : walkers).flatMap(({ text, walkTo }) => {
      const metres = walkTo(point);
      return metres === null ? [] : [{ text, metres }];
    });
    return walks.sort((a, b) => a.metres - b.metres).at(0)?.text ?? null;
  };
}

/** The gaps after which a wall's face goes on in the same line. */
function openingsOf(outline: Polygon): Segment[] {
  const faces = outline.flatMap(edgesOf).filter((face) => lengthOf(face) > SLIT.overshoot);
  const starts = new BoxIndex(faces, ([from]) => [from]);
  return faces.flatMap((face): Segment[] => {
    const [, end] = face;
    const next = starts
      .near([end], WIDEST_OPENING)
      .filter((other) => other.every((point) => Math.abs(across(face, point)) < IN_LINE))
      .filter(([from, to]) => along(face, from) > lengthOf(face) - IN_LINE && along(face, to) > along(face, from))
      .sort(([a], [b]) => distance(end, a) - distance(end, b))
      .at(0);
    return next && distance(end, next[0]) > SLIT.overshoot ? [[end, next[0]]] : [];
  });
}

function sidesOf(span: Segment): Point[] {
  return [BESIDE_DOOR, -BESIDE_DOOR].map((offset) => pointBeside(span, lengthOf(span) / 2, offset));
}

function cutAt(outline: Polygon, spans: readonly Segment[]): Polygon[] {
  const slits = spans.map((span) => strip(span, -SLIT.halfWidth, SLIT.halfWidth, SLIT.overshoot));
  return slits.length > 0 ? without(outline, slits) : [outline];
}
