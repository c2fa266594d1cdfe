import { wayBack } from '../schedule/patrol.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { stepsOf } from '../schedule/steps.ts';
import { siteProblems } from './as-built/site-claims.ts';
import { builtStages } from './as-built/stages.ts';
import { claimProblems } from './claims.ts';
import { clocksWithin, STEP_CLOCKS, type Clocks } from './clocks.ts';
import { TooIntricate } from './effort.ts';
import { floorProblems, formProblems } from './form.ts';
import { hardwareProblems } from './hardware.ts';
import { idealStages } from './ideal/stages.ts';
import { inSteps } from './in-steps.ts';
import type { Problem, Stages } from './problem.ts';
import { Scene } from './scene.ts';
import { timelineProblems } from './timelines.ts';

const MOST_PROBLEMS = 10;

export interface Verdict {
  cleared: boolean;
  /** The first few. */
  problems: Problem[];
}

/**
 * Proves from the schedule alone that no intruder evades it. The proof covers the errors that the schedule says it
 * tolerates, and both ways of a patrol.
 */
export function verify(schedule: Schedule): Verdict {
  return verdictOf(stagesOf(schedule));
}

/** Proves the step list of a schedule that `verify` accepts, for motors of any speed and lag. Times count steps. */
export function verifySteps(schedule: Schedule): Verdict {
  const legs = stepsOf(schedule.devices);
  const prove = (way: Schedule): Verdict => verdictOf(sweepStages(inSteps(way, legs), STEP_CLOCKS));
  const forth = prove(schedule);
  return forth.cleared && schedule.patrol ? prove(wayBack(schedule)) : forth;
}

function* stagesOf(schedule: Schedule): Stages {
  yield formProblems(schedule);
  yield floorProblems(schedule);
  yield timelineProblems(schedule);
  const clocks = clocksWithin(schedule.tolerances?.timing ?? 0);
  yield* sweepStages(schedule, clocks);
  yield claimProblems(schedule);
  const scene = new Scene(schedule);
  yield hardwareProblems(scene);
  if (schedule.version !== 1) yield siteProblems(scene);
  if (schedule.patrol) yield* sweepStages(wayBack(schedule), clocks);
}

/** The sweeps and pockets, which are one way of a patrol, clear the floor. */
function sweepStages(schedule: Schedule, clocks: Clocks): Stages {
  return schedule.version === 1 ? idealStages(schedule, clocks) : builtStages(schedule, clocks);
}

function verdictOf(stages: Stages): Verdict {
  const problems = new Map<string, Problem>();
  try {
    for (const stage of stages) {
      for (const problem of stage) {
        problems.set(problem.message, problem);
        if (problems.size === MOST_PROBLEMS) break;
      }
      if (problems.size > 0) break;
    }
  } catch (error) {
    if (!(error instanceof TooIntricate)) throw error;
    problems.set(error.message, { message: error.message });
  }
  return { cleared: problems.size === 0, problems: [...problems.values()] };
}
