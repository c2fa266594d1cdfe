import { InputError, NoPlanError } from './errors.ts';
import type { Job } from './job.ts';
import { leanAttempts, type Attempts } from './lean-attempts.ts';
import { runDowss } from './network/dowss.ts';
import { siteOf } from './placement/given.ts';
import { runOwss } from './placement/owss.ts';
import { placeQuad } from './placement/quad.ts';
import { placeRvs } from './placement/rvs.ts';
import { sufficient } from './placement/shortfall.ts';
import type { Site } from './placement/site.ts';
import { perform } from './schedule/assemble.ts';
import type { SweepTree } from './schedule/sweep-tree.ts';
import { timeTree } from './schedule/timing.ts';

/** Each strategy's plans, best first. The later ones are made only if the proof checker rejects the earlier. */
export const ATTEMPTS: Record<Job['strategy'], (job: Job) => Attempts> = {
  lean: leanAttempts,
  fewest: leanAttempts,
  *rvs(job) {
    yield* timed(placeRvs(job), job);
    for (const retry of [1, 2, 3, 4]) yield* timed(placeRvs({ ...job, seed: job.seed + retry }, 3), job);
  },
  *quad(job) {
    for (const rank of [0, 1] as const) yield* timed(placeQuad(job, rank), job);
  },
  *owss(job) {
    const site = givenSite(job);
    const fromOtherRoot = { ...site, stations: site.stations.toReversed() };
    for (const each of [site, fromOtherRoot]) {
      for (const choice of new Set([job.helper, 'first'] as const))
        yield* timed(runOwss(each, choice, job.progress).tree, job);
    }
  },
  *dowss(job) {
    yield dowssRun(job).performance;
  },
};

export function dowssRun(job: Job): ReturnType<typeof runDowss> {
  if (job.margin > 0)
    throw new InputError('Agents wait for messages, not for a clock: a margin needs the strategy owss.');
  const runOn = (site: Site): ReturnType<typeof runDowss> => {
    job.progress('Running the agents', 0);
    return runDowss(site, { ...job, choice: job.helper === 'first' ? 'first' : 'most' });
  };
  const site = givenSite(job);
  let run = runOn(site);
  if (run.log.blind.length > 0 && job.mend) run = runOn(sufficient({ ...site, isLocal: true }, job, true));
  const [missed] = run.log.blind;
  if (!missed) return run;
  throw new NoPlanError(
    `The agents found no helper for the space around ${job.describe(missed.room)}: only devices in the open see its ` +
      'edge. The strategy owss, which knows the whole floor, can clear it with these devices.',
  );
}

function givenSite(job: Job): Site {
  if (job.guards.length === 0) throw new InputError(`The strategy ${job.strategy} needs the places of the devices.`);
  return sufficient(siteOf(job), job, job.mend);
}

function* timed(tree: SweepTree, job: Job): Attempts {
  job.progress('Timing the sweep', 0);
  const result = timeTree(tree, job.timing, job);
  if (result) yield perform(result);
}
