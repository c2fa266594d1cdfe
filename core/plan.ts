import { NoPlanError } from './errors.ts';
import type { Floor } from './floor/floor.ts';
import { jobOf, scheduleOf } from './job.ts';
import { checkedOptions, type PlanOptions } from './plan-options.ts';
import { silently, type Progress } from './progress.ts';
import { verify } from './proof/verify.ts';
import type { Schedule } from './schedule/schedule.ts';
import { ATTEMPTS } from './strategies.ts';

/** Places devices on the floor and times their sweep. Returns only what the proof checker has accepted. */
export function plan(floor: Floor, options: Partial<PlanOptions> = {}, progress: Progress = silently): Schedule {
  const job = jobOf(floor, checkedOptions(options), progress);
  let fault = 'The devices would wait for each other in a circle.';
  for (const performance of ATTEMPTS[job.strategy](job)) {
    const schedule = scheduleOf(performance, job);
    progress('Proving the sweep', 0);
    const { cleared, problems } = verify(schedule);
    if (cleared) return schedule;
    fault = problems[0].message;
  }
  throw new NoPlanError(`No plan was proved. ${fault}`);
}
