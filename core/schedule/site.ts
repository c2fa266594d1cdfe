import type { Floor } from '../floor/floor.ts';
import { Landmarks } from './landmarks.ts';
import type { Schedule } from './schedule.ts';

/** Adds what an installer needs to know of the floor, so that every export can be made from the file alone. */
export function withSite(bare: Schedule, { rooms, doors, doubts }: Floor): Schedule {
  const site = {
    rooms: rooms.map(({ name, outline, wayIn }) => ({ name, outline, ...(wayIn && { wayIn }) })),
    doors: doors.map(({ span, entrance, secured }) => ({ span, entrance, secured })),
    doubts: doubts.map(({ kind, message, at, places = [], phrase, checked }) => ({
      kind,
      message,
      at,
      places: places.map((place) => place.at),
      ...(phrase && { phrase }),
      ...(checked && { checked }),
    })),
  };
  const schedule = { ...bare, site };
  const landmarks = new Landmarks(schedule);
  const devices = bare.devices.map((device, index) => ({ ...device, mounting: landmarks.defaultMounting(index) }));
  return { ...schedule, devices };
}
