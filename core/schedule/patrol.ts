import type { Keyframe, Schedule } from './schedule.ts';

/** Forth and back. An intruder who comes in just after one sweep has begun is caught by the end of the next. */
export function asPatrol(schedule: Schedule): Schedule {
  const period = 2 * schedule.duration;
  return {
    ...schedule,
    duration: period,
    patrol: { turnsAt: schedule.duration, longestUnseen: period },
    devices: schedule.devices.map((device) => ({ ...device, keyframes: forthAndBack(device.keyframes, period) })),
  };
}

/** A patrol with the sweeps and pockets of its second half, which are those of the first in a mirror. */
export function wayBack(patrol: Schedule): Schedule {
  const { duration, sweeps, pockets } = patrol;
  return {
    ...patrol,
    sweeps: sweeps.map((sweep) => ({ ...sweep, start: duration - sweep.end, end: duration - sweep.start })),
    pockets: pockets.map((pocket) => ({ ...pocket, t: duration - pocket.t })),
  };
}

function forthAndBack(forth: Keyframe[], period: number): Keyframe[] {
  if (forth.length === 1) return forth;
  // `on` holds from a keyframe onward, so in the mirror it comes from the keyframe before.
  const back = forth.map(({ t, angle }, index) => ({ t: period - t, angle, on: forth[Math.max(0, index - 1)].on }));
  return [...forth, ...back.reverse()];
}
