import { perimeter, signedArea, totalArea } from '../geometry/ring.ts';
import { wayBack } from '../schedule/patrol.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { sliceArea } from '../schedule/slices.ts';
import { stepsOf } from '../schedule/steps.ts';
import { RestingBeams } from './beams.ts';
import { bordersOf } from './borders.ts';
import { claimProblems } from './claims.ts';
import { clocksWithin, STEP_CLOCKS, type Clocks } from './clocks.ts';
import { inSteps } from './in-steps.ts';
import { Pass } from './pass.ts';
import { pocketProblems } from './pockets.ts';
import type { Problem } from './problem.ts';
import { Scene, TOLERANCE } from './scene.ts';
import { seamProblems } from './seams.ts';
import { sightProblems } from './sight.ts';
import { deviceProblem, timelineProblems } from './timelines.ts';

const MOST_PROBLEMS = 10;

export interface Verdict {
  cleared: boolean;
  /** The first few. */
  problems: Problem[];
}

/**
 * Proves from the schedule alone that no intruder evades it. An intruder starts in the unswept part of some tile. It
 * cannot cross that tile's beam, and it can cross a border only into another unswept part. At the end there is none.
 * The proof covers the clock error that the schedule says it tolerates, and both ways of a patrol.
 */
export function verify(schedule: Schedule): Verdict {
  return verdictOf(stagesOf(schedule));
}

/** Proves the step list of a schedule that `verify` accepts, for motors of any speed and lag. Times count steps. */
export function verifySteps(schedule: Schedule): Verdict {
  const legs = stepsOf(schedule.devices);
  const prove = (way: Schedule): Verdict => verdictOf(motionStages(new Scene(inSteps(way, legs)), STEP_CLOCKS));
  const forth = prove(schedule);
  return forth.cleared && schedule.patrol ? prove(wayBack(schedule)) : forth;
}

function verdictOf(stages: Iterable<Iterable<Problem>>): Verdict {
  for (const stage of stages) {
    const problems = new Map<string, Problem>();
    for (const problem of stage) {
      problems.set(problem.message, problem);
      if (problems.size === MOST_PROBLEMS) break;
    }
    if (problems.size > 0) return { cleared: false, problems: [...problems.values()] };
  }
  return { cleared: true, problems: [] };
}

/** Each stage relies on those before it. */
function* stagesOf(schedule: Schedule): Generator<Iterable<Problem>> {
  yield timelineProblems(schedule);
  const scene = new Scene(schedule);
  yield sightProblems(scene);
  const clocks = clocksWithin(schedule.tolerances?.timing ?? 0);
  yield* motionStages(scene, clocks);
  yield claimProblems(schedule);
  if (schedule.patrol) yield* motionStages(new Scene(wayBack(schedule)), clocks);
}

function* motionStages(scene: Scene, clocks: Clocks): Generator<Iterable<Problem>> {
  const { devices, sweeps } = scene.schedule;
  const passes = sweeps.map((sweep) => new Pass(devices[sweep.device], sweep));
  yield passProblems(passes);
  const beams = new RestingBeams(scene, clocks);
  yield seamProblems(scene, bordersOf(scene, passes, beams), beams);
  yield areaProblems(scene);
  yield pocketProblems(scene, beams);
}

function* passProblems(passes: Pass[]): Generator<Problem> {
  for (const pass of passes) {
    const fault = pass.fault();
    if (fault) yield deviceProblem(pass.device, ...fault);
  }
}

/** Tiles that leave nothing out and add up to the floor do not overlap. */
function* areaProblems({ schedule: { sweeps, pockets }, parts }: Scene): Generator<Problem> {
  const areas = [
    ...sweeps.flatMap(({ slices }) => slices.map(sliceArea)),
    ...pockets.map(({ ring }) => signedArea(ring)),
  ];
  const tiled = areas.reduce((sum, area) => sum + Math.abs(area), 0);
  const floor = totalArea(parts);
  const rounding = 10 * TOLERANCE * parts.flat().reduce((sum, ring) => sum + perimeter(ring), 0);
  if (Math.abs(tiled - floor) <= rounding) return;
  yield { message: `The cells cover ${tiled.toFixed(3)} m², but the floor has ${floor.toFixed(3)} m².` };
}
