import { formatPoint } from '../geometry/point.ts';
import { INSTANT, type Device, type Schedule } from '../schedule/schedule.ts';
import { formatTime, type Problem } from './problem.ts';

/** Degrees a second, and seconds. Within both, a beam turns by less than its width in a rounding error of the time. */
const FASTEST = 10_000;
const LONGEST = 1e8;
/** Degrees by which rounding may put a device ahead of its motor: at one keyframe, and over its whole timeline. */
const HEAD_START = { once: 1e-7, inAll: 1e-4 };

/** Each timeline starts at 0, runs forward and keeps to its device's speed, and all happens within the duration. */
export function* timelineProblems({ devices, sweeps, pockets, duration }: Schedule): Generator<Problem> {
  if (duration > LONGEST) yield { message: `The schedule lasts for more than the ${LONGEST} s that the proof covers.` };
  const ids = new Set<string>();
  for (const device of devices) {
    if (ids.has(device.id)) yield deviceProblem(device, 0, 'shares its id with another device');
    ids.add(device.id);
    const fault = keyframeFault(device, duration);
    if (fault) yield deviceProblem(device, ...fault);
  }
  for (const { device, start, end } of sweeps) {
    if (start >= 0 && start <= end && end <= duration + INSTANT) continue;
    yield deviceProblem(devices[device], start, 'has a sweep that does not fit in the duration');
  }
  for (const [index, { t }] of pockets.entries()) {
    if (!(t >= 0 && t <= duration + INSTANT)) yield { message: `Pocket ${index} is closed after the end.`, t };
  }
}

export function deviceProblem({ id, x, y }: Device, t: number, fault: string): Problem {
  return { message: `${id} at ${formatPoint([x, y])} ${fault} (${formatTime(t)}).`, at: [x, y], t, device: id };
}

function keyframeFault({ keyframes, maxSpeed }: Device, duration: number): [t: number, fault: string] | null {
  if (keyframes[0]?.t !== 0) return [0, 'has no keyframe at the start'];
  const speed = Math.min(maxSpeed, FASTEST);
  const limit = maxSpeed > FASTEST ? `the ${FASTEST}°/s that the proof covers` : `its ${maxSpeed}°/s`;
  let headStart = 0;
  for (const [index, { t, angle }] of keyframes.entries()) {
    const before = keyframes[Math.max(0, index - 1)];
    if (t < before.t) return [t, 'goes back in time'];
    if (t > duration + INSTANT) return [t, 'runs past the duration'];
    const excess = Math.abs(angle - before.angle) - speed * (t - before.t) * (1 + 1e-9);
    headStart += Math.max(0, excess);
    if (excess > HEAD_START.once || headStart > HEAD_START.inAll) return [t, `would have to turn faster than ${limit}`];
  }
  return null;
}
