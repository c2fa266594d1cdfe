import { NoPlanError } from '../../support/errors.ts';
import { RADIANS_PER_DEGREE } from '../../geometry/angle.ts';
import { distance } from '../../geometry/point.ts';
import { verifySteps } from '../../proof/verify.ts';
import { Landmarks } from '../../schedule/landmarks.ts';
import type { Schedule, SweepingDevice } from '../../schedule/schedule.ts';
import { LONGEST_LEG } from '../../schedule/steps.ts';
import { installationOf, type Installation, type InstalledDevice } from '../installation/installation.ts';

/** Degrees. A shorter turn is hard to judge in a picture. */
const LEAST_TEST_TURN = 20;

/** What a controller needs of a schedule. */
export interface StepList {
  installation: Installation;
  /** The sweepers that the plan uses. No other device has a motor. */
  motors: Motor[];
  /** Step 0 aims every motor. Each later step turns some of them, by one leg each. */
  steps: Move[][];
  /** The step at which a repeat begins. A patrol ends where it began, and needs no aiming. */
  repeatFrom: 0 | 1;
}

export interface Motor {
  device: InstalledDevice;
  /** Into the schedule's devices. */
  index: number;
  /** Its first pan, and the end of each leg: degrees from its zero, in its sense, unwrapped. */
  pans: number[];
  /** Degrees above level, as ONVIF counts them, so a camera that looks down has a negative tilt. */
  tilt: number;
  /** Degrees a second, as planned. */
  speed: number;
  /** Degrees by which the pan that it reports may miss its target while the proof still holds. */
  slack: number;
}

export interface Move {
  motor: Motor;
  /** Index into the motor's `pans`. */
  stop: number;
}

/** Proves the step list of a schedule that is itself proved. `refusal` ends the message if that fails. */
export function stepListOf(schedule: Schedule, refusal: string): StepList {
  const installation = installationOf(schedule);
  const motors = installation.devices.flatMap((device, index): Motor[] => {
    const planned = schedule.devices[index];
    if (planned.kind !== 'sweep' || device.idle) return [];
    const pans = [device.timeline[0].pan, ...device.steps.map(({ to }) => to)];
    return [
      {
        device,
        index,
        pans,
        tilt: -Number(device.tilt.toFixed(1)),
        speed: planned.maxSpeed,
        slack: slackOf(planned, device, installation),
      },
    ];
  });
  const problem = motors.length > 0 ? verifySteps(schedule).problems.at(0) : undefined;
  if (problem) {
    throw new NoPlanError(`The step list is not proved, so ${refusal}. Counting t in steps: ${problem.message}`);
  }
  const steps = Array.from({ length: installation.stepCount + 1 }, (): Move[] => []);
  for (const motor of motors) {
    steps[0].push({ motor, stop: 0 });
    motor.device.steps.forEach(({ step }, leg) => steps[step].push({ motor, stop: leg + 1 }));
  }
  return { installation, motors, steps, repeatFrom: installation.patrol ? 1 : 0 };
}

/** For each motor, a pan well off its landmark, and what the beam meets there. That shows the sense, and the scale. */
export function testTurnsOf(schedule: Schedule, motors: readonly Motor[]): { pan: number; words: string }[] {
  const landmarks = new Landmarks(schedule);
  return motors.map(({ index, device: { height, pan: span, zeroBearing, sense } }) => {
    const farthest = span.greatest >= -span.least ? span.greatest : span.least;
    const pan = (farthest < 0 ? -1 : 1) * Math.min(LONGEST_LEG, Math.max(LEAST_TEST_TURN, Math.abs(farthest)));
    return {
      pan,
      words: landmarks.landmarkToward(index, height, zeroBearing + (sense === 'clockwise' ? pan : -pan)).words,
    };
  });
}

/**
 * A reading shows neither the error of setting zero from a misplaced lens nor the device's own, so both come off what
 * the proof covers. A miss within the device's own stated error is as planned, even where that leaves nothing over.
 */
function slackOf(
  planned: SweepingDevice,
  { at, landmark }: InstalledDevice,
  { model, tolerances }: Installation,
): number {
  const { position = 0 } = tolerances;
  const zeroError = position && Math.asin(Math.min(1, position / distance(at, landmark.at))) / RADIANS_PER_DEGREE;
  const covered = Math.max(0, (planned.aimTolerance ?? tolerances.pointing) - zeroError);
  const own = planned.pointingError ?? model.pointingError;
  return Math.max(covered - own, Math.min(own, covered));
}
