import type { Floor } from '../floor/floor.ts';
import { Landmarks } from './landmarks.ts';
import type { Schedule, Site } from './schedule.ts';

/**
 * Adds what an installer needs to know of the floor, so that every export can be made from the file alone. `heights` has
 * one for each device; where it has none, the device model's counts.
 */
export function withSite(bare: Schedule, floor: Floor, heights: readonly (number | undefined)[] = []): Schedule {
  const schedule = { ...bare, site: siteOf(floor) };
  const isRough = bare.version === 1 && floor.rooms.every(({ name }) => name === null);
  const landmarks = new Landmarks(schedule, { isRough });
  const devices = bare.devices.map((device, index) => ({
    ...device,
    mounting: landmarks.defaultMounting(index, heights[index]),
  }));
  return { ...schedule, devices };
}

/** The same plan, with the names and doubts that its floor has now. */
export function withNamesOf(schedule: Schedule, floor: Floor): Schedule {
  const site = siteOf(floor);
  if (JSON.stringify(site) === JSON.stringify(schedule.site)) return schedule;
  const landmarks = new Landmarks({ ...schedule, site });
  const devices = schedule.devices.map((device, index) => {
    const { mounting = landmarks.defaultMounting(index) } = device;
    const { room, place } = landmarks.placeOf(index);
    const landmark = landmarks.landmarkAt(index, mounting.height, mounting.landmark.at);
    return { ...device, mounting: { ...mounting, room, place, landmark } };
  });
  return { ...schedule, site, devices };
}

function siteOf({ rooms, doors, doubts }: Floor): Site {
  return {
    rooms: rooms.map(({ name, outline, wayIn, labels }) => ({
      name,
      outline,
      ...(wayIn && { wayIn }),
      ...(labels && { labels }),
    })),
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
}
