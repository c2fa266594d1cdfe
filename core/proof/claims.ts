import { INSTANT, type Device, type Schedule } from '../schedule/schedule.ts';
import type { Problem } from './problem.ts';
import { deviceProblem } from './timelines.ts';

/** What the tolerances and the patrol figures need, besides the proof of each sweep. */
export function* claimProblems(schedule: Schedule): Generator<Problem> {
  const { devices, duration, model, patrol, tolerances: { timing, pointing } = { timing: 0, pointing: 0 } } = schedule;
  if (schedule.version === 1 && pointing > (model?.beamWidth ?? 0) / 2) {
    yield { message: `A pointing error of ${pointing}° is more than half of the width of the beam.` };
  }
  for (const device of devices) {
    if (schedule.version === 1 || device.kind === 'contact') continue;
    const { pointingError = pointing, aimTolerance = 0 } = device;
    const error = device.kind === 'sweep' ? Math.max(pointingError, pointing) : pointingError;
    if (error <= aimTolerance) continue;
    yield deviceProblem(device, 0, `may point ${error}° off, but its proof covers only ${aimTolerance}°`);
  }
  // Whatever its clock says, a device must be still when a sweep begins and when it ends.
  for (const t of timing > 0 ? [0, ...(patrol ? [patrol.turnsAt] : []), duration] : []) {
    for (const device of devices.filter((each) => !isStill(each, t - timing, t + timing))) {
      yield deviceProblem(device, t, `leaves no time for a clock error of ${timing} s`);
    }
  }
  if (!patrol) return;
  const { turnsAt, longestUnseen } = patrol;
  const times = [...schedule.sweeps.map(({ end }) => end), ...schedule.pockets.map(({ t }) => t)];
  if (Math.abs(2 * turnsAt - duration) > INSTANT || times.some((t) => t > turnsAt + INSTANT)) {
    yield { message: 'The patrol must clear the floor in the first half of its duration, and turn back then.' };
  }
  if (longestUnseen < duration) {
    yield { message: `An intruder may stay unseen for ${duration} s, and not the ${longestUnseen} s stated.` };
  }
  for (const device of devices) {
    const { keyframes } = device;
    if (keyframes[0].angle === keyframes[keyframes.length - 1].angle) continue;
    yield deviceProblem(device, duration, 'does not end its patrol where it began');
  }
}

function isStill({ keyframes }: Device, from: number, to: number): boolean {
  return keyframes.slice(1).every((after, index) => {
    const before = keyframes[index];
    if (after.angle === before.angle && after.on === before.on) return true;
    const changesFrom = after.angle === before.angle ? after.t : before.t;
    return after.t <= from + INSTANT || changesFrom >= to - INSTANT;
  });
}
