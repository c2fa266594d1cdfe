import { withSite } from '../../core/schedule/site.ts';
import { floorFrom } from '../support/floors.ts';

const ring = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));

/** A room of 6 by 4 m, and through a doorway in its east wall a hall of 14 by 4 m. */
export const TWO_ROOMS = {
  ...floorFrom([ring('0,0 6,0 6,1.5 6.2,1.5 6.2,0 20,0 20,4 6.2,4 6.2,2.5 6,2.5 6,4 0,4')]),
  doors: [{ span: ring('6.1,1.5 6.1,2.5'), entrance: false, secured: false }],
  rooms: [
    { name: 'Office', outline: [ring('0,0 6,0 6,1.5 6.1,1.5 6.1,2.5 6,2.5 6,4 0,4')] },
    { name: 'Hall', outline: [ring('6.1,1.5 6.2,1.5 6.2,0 20,0 20,4 6.2,4 6.2,2.5 6.1,2.5')] },
  ],
};
export const DOOR = TWO_ROOMS.doors[0].span;

/** An as-built schedule that proves nothing: it only holds these devices, each turning through its `angles`. */
export function sited(devices, { heights = [], ...fields } = {}) {
  const coordinates = TWO_ROOMS.parts.map((rings) => rings.map((each) => [...each, each[0]]));
  const bare = {
    version: 2,
    duration: 1,
    intruderRadius: 0.15,
    source: { metresPerUnit: 1 },
    floor: { type: 'MultiPolygon', coordinates },
    devices: devices.map(({ angles = [0], ...device }, index) => ({
      id: `N${index + 1}`,
      maxSpeed: 90,
      range: null,
      keyframes: angles.map((angle, t) => ({ t, angle, on: true })),
      ...device,
    })),
    sweeps: devices.flatMap(({ slices }, device) => (slices ? [{ device, slices }] : [])),
    pockets: [],
    tolerances: { timing: 0, pointing: 0, position: 0.05 },
    ...fields,
  };
  return withSite(bare, TWO_ROOMS, heights);
}
