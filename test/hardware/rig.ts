// Simulated devices that run the exported files, and the judges of what they did.
import Papa from 'papaparse';
import { plan } from '../../core/index.ts';
import { FAMILIES, floorFrom, officeFloor, seededRandom } from '../support/floors.ts';

export const STRATEGIES = ['lean', 'rvs', 'owss'];
const SHAPES = [() => officeFloor(2), FAMILIES.simple, FAMILIES['orthogonal with holes'], FAMILIES.holed];

/** `owss` sweeps with the devices that `rvs` placed. */
export function planned(strategy, seed, options = {}) {
  const floor = floorFrom(SHAPES[seed % SHAPES.length](seededRandom(seed)));
  if (strategy !== 'owss') return plan(floor, { strategy, seed, ...options });
  const guards = plan(floor, { strategy: 'rvs' }).devices.map(({ id, x, y }) => ({ id, at: [x, y] }));
  return plan(floor, { strategy, guards, mend: true, ...options });
}

const attributesOf = (tag) => Object.fromEntries([...tag.matchAll(/(\w+)="([^"]*)"/g)].map((match) => match.slice(1)));

export function readStepList(xml) {
  const devices = [...xml.matchAll(/<device [^>]*>/g)].map(([tag]) => attributesOf(tag));
  const steps = [...xml.matchAll(/<step .*?<\/step>/gs)].map(([step]) =>
    [...step.matchAll(/<move .*?<\/move>/g)].map(([move]) => {
      const { device, x, y, space } = attributesOf(move);
      return { device, pan: Number(x), tilt: Number(y), space };
    }),
  );
  return { devices, steps };
}

export const shorterWay = (degrees) => degrees - 360 * Math.round(degrees / 360);

/** Each move has its own lag, speed and acceleration. With `waits` false, no device waits for another. */
export function runSteps(schedule, xml, random, waits = true) {
  const { devices, steps } = readStepList(xml);
  const anyUpTo = (least, most) => least * (most / least) ** random();
  const motors = new Map(
    devices.map(({ id, kind, zeroBearing, sense }) => {
      const angleOf = (pan) => 90 - Number(zeroBearing) + (sense === 'clockwise' ? -pan : pan);
      const pan = kind === 'fixed' ? 0 : steps[0].find(({ device }) => device === id).pan;
      return [id, { angleOf, keyframes: [{ t: 0, angle: angleOf(pan), on: true }] }];
    }),
  );
  let now = 0;
  for (const moves of steps.slice(1)) {
    const sent = now;
    for (const { device, pan } of moves) {
      const { angleOf, keyframes } = motors.get(device);
      const { t, angle } = keyframes.at(-1);
      const start = (waits ? sent : t) + anyUpTo(0.01, 3);
      const turn = shorterWay(angleOf(pan) - angle);
      for (const [seconds, share] of ramp(Math.abs(turn), anyUpTo(5, 300), anyUpTo(10, 1000))) {
        keyframes.push({ t: start + seconds, angle: angle + share * turn, on: true });
      }
      now = Math.max(now, keyframes.at(-1).t);
    }
  }
  const working = schedule.devices.filter(({ id }) => motors.has(id));
  const moved = working.map((device) => ({ ...device, maxSpeed: 301, keyframes: motors.get(device.id).keyframes }));
  return { ...schedule, duration: now, devices: moved };
}

/** Seconds and the share of the turn done by then, for a motor that speeds up, cruises and brakes. */
export function ramp(degrees, speed, acceleration) {
  if (degrees === 0) return [[0, 0]];
  const peak = Math.min(speed, Math.sqrt(degrees * acceleration));
  const [rise, total] = [peak / acceleration, degrees / peak + peak / acceleration];
  const up = [0, 0.33, 0.66, 0.99].map((part) => [part * rise, (acceleration * (part * rise) ** 2) / 2 / degrees]);
  return [...up, ...up.toReversed().map(([seconds, share]) => [total - seconds, 1 - share])];
}

/** What happens from true time 0 to the duration, if each device runs the table so many seconds late. */
export function runTimelines(schedule, csv, lateness) {
  const { data } = Papa.parse(csv, { header: true, skipEmptyLines: true });
  const { duration } = schedule;
  const devices = schedule.devices.map((device) => {
    const late = lateness();
    const frames = data
      .filter((row) => row.device === device.id)
      .map((row) => ({ t: Number(row.time_s) + late, angle: Number(row.angle_deg), on: row.on === '1' }));
    const at = (t) => {
      const index = frames.findLastIndex((frame) => frame.t <= t);
      const [before, after] = [frames[index], frames[index + 1]];
      if (!before || !after) return { ...(before ?? after), t };
      return {
        ...before,
        t,
        angle: before.angle + ((after.angle - before.angle) * (t - before.t)) / (after.t - before.t),
      };
    };
    return { ...device, keyframes: [at(0), ...frames.filter(({ t }) => t > 0 && t <= duration), at(duration)] };
  });
  return { ...schedule, devices };
}

/** Half of the clocks are as far off as they may be. */
export const offBy = (most, random) => () => most * Math.max(-1, Math.min(1, 4 * random() - 2));
