import { formatPoint } from '../geometry/point.ts';
import { INSTANT, type Device, type Schedule } from '../schedule/schedule.ts';
import { formatTime, type Problem } from './problem.ts';

/** Faults in the devices' own timelines, and references to devices or sweeps that are not there. */
export function* timelineProblems({ devices, sweeps, pockets, duration }: Schedule): Generator<Problem> {
  const ids = new Set<string>();
  for (const device of devices) {
    if (ids.has(device.id)) yield deviceProblem(device, 0, 'shares its id with another device');
    ids.add(device.id);
    const fault = keyframeFault(device, duration);
    if (fault) yield deviceProblem(device, ...fault);
  }
  for (const [index, { device, start, end }] of sweeps.entries()) {
    if (!devices[device]) yield { message: `Sweep ${index} is run by device ${device}, which is not in the schedule.` };
    else if (!(start >= 0 && start <= end && end <= duration + INSTANT)) {
      yield deviceProblem(devices[device], start, 'has a sweep that does not fit in the duration');
    }
  }
  for (const [index, { sweep, helpers = [], t }] of pockets.entries()) {
    const absent = [sweep, ...helpers].find((each) => !sweeps[each]);
    if (absent !== undefined)
      yield { message: `Pocket ${index} is closed by sweep ${absent}, which is not in the schedule.` };
    else if (!(t >= 0 && t <= duration + INSTANT)) yield { message: `Pocket ${index} is closed after the end.`, t };
  }
}

export function deviceProblem({ id, x, y }: Device, t: number, fault: string): Problem {
  return { message: `${id} at ${formatPoint([x, y])} ${fault} (${formatTime(t)}).`, at: [x, y], t, device: id };
}

function keyframeFault({ keyframes, maxSpeed, x, y }: Device, duration: number): [t: number, fault: string] | null {
  const numbers = [x, y, maxSpeed, ...keyframes.flatMap(({ t, angle }) => [t, angle])];
  if (!numbers.every(Number.isFinite)) return [0, 'has a value that is not a number'];
  if (keyframes[0]?.t !== 0) return [0, 'has no keyframe at the start'];
  for (const [index, { t, angle }] of keyframes.entries()) {
    const before = keyframes[Math.max(0, index - 1)];
    if (t < before.t) return [t, 'goes back in time'];
    if (t > duration + INSTANT) return [t, 'runs past the duration'];
    if (Math.abs(angle - before.angle) > maxSpeed * (t - before.t) * (1 + 1e-9) + 1e-7) {
      return [t, `would have to turn faster than its ${maxSpeed}°/s`];
    }
  }
  return null;
}
