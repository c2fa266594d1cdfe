import type { Door, Room } from '../../floor/floor.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { distance, type Segment } from '../../geometry/point.ts';
import { middleOf } from '../../geometry/segments.ts';
import { groupBy } from '../../geometry/union-find.ts';
import { floorOf, type Schedule } from '../schedule.ts';

/** Metres. Two spans whose middles are this near are one door. */
const SAME_DOOR = 0.15;
/** Metres. Doors are numbered from the north in rows up to this deep, and from the west within each. */
const ROW_DEPTH = 1.2;

export type NamedRoom = Room & { name: string };

export interface NamedDoor extends Door {
  /** "D1", as on the plan and in the door schedule. */
  tag: string;
  /** What the proof takes it for. A door that is `shut` need not be locked. */
  state: 'entrance' | 'secured' | 'contact' | 'shut' | 'held open';
  /** The id of the contact on it. */
  contact: string | null;
}

/**
 * Every room has a name of its own: two called "WC" become "WC (1)" and "WC (2)". A schedule that knows no rooms has one
 * for each part of its floor.
 */
export function roomsOf(schedule: Schedule): NamedRoom[] {
  const known = schedule.site?.rooms ?? [];
  if (known.length === 0) {
    const parts = floorOf(schedule);
    return parts.map((outline, index) => ({
      name: parts.length === 1 ? 'Floor' : `Unnamed part ${index + 1}`,
      outline,
    }));
  }
  return nameRooms(known);
}

export function nameRooms(known: readonly Room[]): NamedRoom[] {
  const namesakes = groupBy(known, ({ name }) => name);
  return known.map((room, index) => {
    const { name, outline, labels } = room;
    if (name === null) return { name: `Unnamed room ${index + 1}`, outline };
    const alike = namesakes.get(name) ?? [];
    return {
      name: alike.length > 1 ? `${name} (${alike.indexOf(room) + 1})` : name,
      outline,
      ...(labels && { labels }),
    };
  });
}

/** The doors of the site, and any other that the proof takes for shut, in reading order. */
export function doorsOf({ site, shutDoors = [], devices }: Schedule): NamedDoor[] {
  const drawn = site?.doors ?? [];
  const drawnAt = finderOf(drawn, ({ span }) => span);
  const shutAt = finderOf(shutDoors, (span) => span);
  const contacts = devices.filter((device) => device.kind === 'contact');
  const contactAt = finderOf(contacts, ({ span }) => span);
  const others = shutDoors.filter((span) => !drawnAt(span)).map((span) => ({ span, entrance: false, secured: false }));
  const stateOf = ({ span, entrance, secured }: Door): NamedDoor['state'] => {
    if (entrance) return 'entrance';
    if (secured) return 'secured';
    if (contactAt(span)) return 'contact';
    return shutAt(span) ? 'shut' : 'held open';
  };
  return inReadingOrder([...drawn, ...others]).map((door, index) => ({
    ...door,
    tag: `D${index + 1}`,
    state: stateOf(door),
    contact: contactAt(door.span)?.id ?? null,
  }));
}

function inReadingOrder(doors: readonly Door[]): Door[] {
  const [east, north] = [0, 1].map((axis) => (door: Door) => middleOf(door.span)[axis]);
  const rows: Door[][] = [];
  for (const door of doors.toSorted((a, b) => north(b) - north(a))) {
    const row = rows.at(-1);
    if (row && north(row[0]) - north(door) <= ROW_DEPTH) row.push(door);
    else rows.push([door]);
  }
  return rows.flatMap((row) => row.sort((a, b) => east(a) - east(b)));
}

/** Makes a function that finds the item which stands in the same doorway as a span. */
function finderOf<Item>(items: readonly Item[], spanOf: (item: Item) => Segment): (span: Segment) => Item | undefined {
  const index = new BoxIndex(items, (item) => [middleOf(spanOf(item))]);
  return (span) => {
    const away = (item: Item): number => distance(middleOf(spanOf(item)), middleOf(span));
    return index.near([middleOf(span)], SAME_DOOR).sort((a, b) => away(a) - away(b))[0];
  };
}
