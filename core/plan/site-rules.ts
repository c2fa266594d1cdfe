import { pointAt } from '../geometry/angle.ts';
import { interpolate, subtract } from '../geometry/point.ts';
import { Walls } from '../geometry/walls.ts';
import type { Job } from './job.ts';
import { STRATEGY_TRAITS } from './strategy-table.ts';
import { meetsAt } from '../placement/cells/trim-to-limits.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { NEEDLE } from '../geometry/tolerances.ts';

/** The first place where a schedule asks of a device what the site or the hardware rules out, as a sentence. */
export function brokenRule({ devices, sweeps }: Schedule, job: Job): string | null {
  const { panLimit, leastAngle } = job.limits;
  const mend = STRATEGY_TRAITS[job.strategy].given === 'none' ? 'choose the strategy lean' : 'pin one there';
  const given = new Set(job.guards.map(({ id }) => id));
  const places = devices.map(({ x, y }) => subtract([x, y], job.origin));
  for (const [index, { id, keyframes }] of devices.entries()) {
    const device = `A device at ${job.describe(places[index])}`;
    if (!given.has(id) && !job.mayMount(places[index])) {
      return `${device} would be mounted on glass, a door or a forbidden stretch: ${mend}, or allow mounting anywhere.`;
    }
    const angles = keyframes.map(({ angle }) => angle);
    const pan = Math.max(...angles) - Math.min(...angles);
    if (pan > panLimit + 1e-6) return `${device} would pan ${pan.toFixed(0)}°, past its limit of ${panLimit}°.`;
  }
  if (leastAngle === 0) return null;
  const walls = new Walls(job.parts);
  for (const { device, slices } of sweeps) {
    for (const [from, to, fromFar, toFar] of slices) {
      const eye = places[device];
      const [a, b] = [pointAt(eye, from, fromFar), pointAt(eye, to, toFar)];
      const angle = Math.min(meetsAt(eye, a, b), meetsAt(eye, b, a));
      const middle = interpolate(a, b, 0.5);
      if (angle >= leastAngle - 1e-6 || to - from <= NEEDLE || !walls.touches(middle)) continue;
      return `A beam would meet the wall at ${job.describe(middle)} at ${angle.toFixed(1)}°, under the least angle of ${leastAngle}°.`;
    }
  }
  return null;
}
