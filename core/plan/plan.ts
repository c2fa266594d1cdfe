import { NoPlanError } from '../support/errors.ts';
import type { Floor } from '../floor/floor.ts';
import { isAsBuilt } from '../placement/site-options.ts';
import { builtSchedules } from './as-built.ts';
import { jobOf, scheduleOf, type Job } from './job.ts';
import { checkedOptions, type PlanOptions } from './plan-options.ts';
import { silently, type Progress } from '../support/progress.ts';
import { verify } from '../proof/verify.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { brokenRule } from './site-rules.ts';
import { ATTEMPTS } from './strategies.ts';

/** Places devices on the floor and times their sweep. Returns only what the proof checker has accepted. */
export function plan(floor: Floor, options: Partial<PlanOptions> = {}, progress: Progress = silently): Schedule {
  return planJob(jobOf(floor, checkedOptions(options), progress));
}

export function planJob(job: Job): Schedule {
  let fault = 'The devices would wait for each other in a circle.';
  const asBuilt = isAsBuilt(job);
  const attempts = asBuilt ? builtSchedules(job) : ATTEMPTS[job.strategy](job);
  for (let attempt = attempts.next([]); !attempt.done;) {
    const schedule = 'tree' in attempt.value ? scheduleOf(attempt.value, job) : attempt.value;
    const broken = asBuilt ? null : brokenRule(schedule, job);
    job.progress('Proving the sweep', 0);
    const problems = broken ? [{ message: broken }] : verify(schedule).problems;
    if (problems.length === 0) return schedule;
    fault = problems[0].message;
    attempt = attempts.next(problems);
  }
  throw new NoPlanError(`No plan was found. ${fault}`);
}
