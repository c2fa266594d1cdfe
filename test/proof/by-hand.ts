// Small schedules that no planner made, for tests to spoil.
import { degreesToward, unwrapNear } from '../../core/geometry/angle.ts';
import { distance } from '../../core/geometry/point.ts';
import { verify } from '../../core/proof/index.ts';
import { rectangle } from '../support/floors.ts';

export const closed = (ring) => [...ring, ring[0]];

export function scheduleOn(parts, fields = {}) {
  return {
    format: 'searchlight-schedule',
    version: 1,
    units: 'm',
    strategy: 'hand',
    timing: 'hand',
    duration: 20,
    intruderRadius: 0.25,
    source: { metresPerUnit: 1 },
    floor: { type: 'MultiPolygon', coordinates: parts.map((rings) => rings.map(closed)) },
    devices: [],
    sweeps: [],
    pockets: [],
    ...fields,
  };
}

/** The slices from an eye to a line of points that runs counter-clockwise round it. */
export function slicesTo(eye, rim) {
  let angle = degreesToward(eye, rim[0]);
  return rim.slice(1).map((point, index) => {
    const from = angle;
    angle = unwrapNear(degreesToward(eye, point), from);
    return [from, angle, distance(eye, rim[index]), distance(eye, point), 0, 0];
  });
}

/** Adds a device that is dark until `start`, crosses the slices at 30°/s, and then stays on. */
export function addSweep(schedule, [x, y], slices, start = 0) {
  const [from, to] = [slices[0][0], slices.at(-1)[1]];
  const end = start + (to - from) / 30;
  const keyframes = [
    { t: 0, angle: from, on: false },
    { t: start, angle: from, on: true },
    { t: end, angle: to, on: true },
  ];
  const device = schedule.devices.length;
  schedule.devices.push({ id: `S${device + 1}`, kind: 'sweep', x, y, maxSpeed: 30, range: null, keyframes });
  schedule.sweeps.push({ device, parent: null, start, end, slices });
  return schedule;
}

export function addFixedBeam(schedule, [x, y], angle) {
  const keyframes = [{ t: 0, angle, on: true }];
  schedule.devices.push({ id: 'F1', kind: 'fixed', x, y, maxSpeed: 30, range: null, keyframes });
  return schedule;
}

export const SQUARE = rectangle(0, 0, 4, 4);

/** A room of 4 m by 4 m, truly cleared from its corner at the origin. */
export const sweptSquare = () => addSweep(scheduleOn([[SQUARE]]), [0, 0], slicesTo([0, 0], SQUARE.slice(1)));

/** The checker's objections, a line each; empty if it finds the floor cleared. */
export const objectionsTo = (schedule) =>
  verify(schedule)
    .problems.map(({ message }) => message)
    .join('\n');
