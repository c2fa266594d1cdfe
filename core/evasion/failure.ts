import { InputError } from '../support/errors.ts';
import { totalArea } from '../geometry/ring.ts';
import { silently, type Progress } from '../support/progress.ts';
import { verify } from '../proof/verify.ts';
import { Playback } from '../schedule/playback.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { contaminate } from './contamination.ts';
import { traceEscape } from './escape.ts';
import { areaOf, type Grid, type Runs } from './grid.ts';
import { Lights } from './lights.ts';
import type { Route } from './route.ts';

/** What happens if one device stays dark while the others keep to their timelines. */
export interface Failure {
  /** Index into the schedule's devices. */
  device: number;
  /** The proof checker accepts the schedule without it. */
  stillProved: boolean;
  /** Square metres that it was to sweep or watch. */
  unsweptArea: number;
  /** Square metres in which the centre of an intruder can be at the end, outside rooms left out, as far as the search found. */
  exposedArea: number;
  /** It touches no wall and no beam. Null if the search found none, which proves nothing. */
  escape: Route | null;
  grid: Grid;
  stepSeconds: number;
  /** For each step of time, where an intruder can be. There may be more such places. */
  exposed: Runs[];
}

export function studyFailure(schedule: Schedule, device: number, progress: Progress = silently): Failure {
  const failed = schedule.devices[device];
  if (!failed) throw new InputError(`The schedule has no device number ${device}.`);
  const dark = { ...failed, keyframes: failed.keyframes.map((keyframe) => ({ ...keyframe, on: false })) };
  const spoiled = { ...schedule, devices: schedule.devices.with(device, dark) };
  const contamination = contaminate(new Lights(spoiled), schedule.intruderRadius, progress, schedule.leftOut);
  const playback = new Playback(schedule);
  const duty = [
    ...playback.watched(device),
    ...schedule.sweeps.flatMap((sweep, index) => (sweep.device === device ? playback.cell(index) : [])),
    ...schedule.pockets.filter(({ sweep }) => schedule.sweeps[sweep].device === device).map(({ ring }) => ring),
  ];
  return {
    device,
    stillProved: isProvedWithout(schedule, device),
    unsweptArea: totalArea([duty]),
    exposedArea: areaOf(contamination.grid, contamination.left),
    escape: traceEscape(contamination, [failed.x, failed.y]),
    grid: contamination.grid,
    stepSeconds: contamination.stepSeconds,
    exposed: contamination.steps,
  };
}

function isProvedWithout(schedule: Schedule, device: number): boolean {
  if (schedule.sweeps.some((sweep) => sweep.device === device)) return false;
  const sweeps = schedule.sweeps.map((sweep) => ({ ...sweep, device: sweep.device - Number(sweep.device > device) }));
  return verify({ ...schedule, devices: schedule.devices.toSpliced(device, 1), sweeps }).cleared;
}
