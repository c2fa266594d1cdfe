import { builtAttempts } from '../placement/as-built/built-attempts.ts';
import type { Problem } from '../proof/problem.ts';
import { asPatrol } from '../schedule/patrol.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { InputError } from '../support/errors.ts';
import type { Job } from './job.ts';
import { strategiesWhere, STRATEGY_TRAITS } from './strategy-table.ts';

/** Under rvs, what a sweeper sees counts for this share once it has a cell, so that each cell has a sweeper of its own. */
const RVS_USED_SHARE = 0.1;

export const AS_BUILT = 'a standoff, a position error, shut doors, a blind patch, rules for rooms or a catalogue';

/** A strategy's plans for the site as built. The later ones mend what the proof checker found in the earlier. */
export function* builtSchedules(job: Job): Generator<Schedule, void, Problem[]> {
  const { strategy } = job;
  const { asBuilt, given, usesSolver } = STRATEGY_TRAITS[strategy];
  if (!asBuilt) {
    const able = strategiesWhere((traits) => traits.asBuilt).join(', ');
    throw new InputError(
      `The strategy ${strategy} plans for ideal mounts, and cannot honour ${AS_BUILT}: choose one of ${able}.`,
    );
  }
  if (job.leastAngle > 0) throw new InputError(`A least angle cannot be kept together with ${AS_BUILT}: set it to 0.`);
  if (given === 'only' && job.guards.length === 0)
    throw new InputError(`The strategy ${strategy} needs the places of the devices.`);
  const straddles = strategy === 'rvs';
  const attempts = builtAttempts(given === 'none' ? { ...job, guards: [] } : job, {
    design: strategy === 'cheapest' ? job.design : given === 'only' && job.catalogue ? 'mix' : 'sweep',
    straddles,
    manner: { usedShare: straddles ? RVS_USED_SHARE : 1, isOutward: job.timing === 'ptss' },
    solver: usesSolver ? job.solver : null,
    lacking: given !== 'only' ? 'add' : job.mend ? 'mend' : 'refuse',
  });
  for (let attempt = attempts.next([]); !attempt.done;) {
    const problems = yield job.patrol ? asPatrol(attempt.value) : attempt.value;
    attempt = attempts.next(problems);
  }
}
