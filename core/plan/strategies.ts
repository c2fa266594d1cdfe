import { InputError, NoPlanError } from '../support/errors.ts';
import type { Job } from './job.ts';
import { leanAttempts, type Attempts } from './lean-attempts.ts';
import { withSecondTries } from './second-tries.ts';
import { runDowss } from '../network/dowss.ts';
import { equipFloor } from '../placement/given/assign-chords.ts';
import { runOwss } from '../placement/given/owss.ts';
import { placeQuad } from '../placement/paper/quad.ts';
import { placeRvs } from '../placement/paper/rvs.ts';
import { requireEnoughDevices } from '../placement/given/shortfall.ts';
import type { EquippedFloor } from '../placement/given/equipped-floor.ts';
import { perform } from '../schedule/assemble.ts';
import type { SweepTree } from '../schedule/sweep-tree.ts';
import { timeTree } from '../schedule/timing/timing.ts';

/** Each strategy's plans, best first. The later ones are made only if the proof checker rejects the earlier. */
export const ATTEMPTS: Record<Job['strategy'], (job: Job) => Attempts> = {
  lean: leanAttempts,
  fewest: leanAttempts,
  // It always has a catalogue, so its plans are for the site as built.
  *cheapest() {},
  rvs: withSecondTries(function* (job) {
    yield* timed(placeRvs(job), job);
    for (const retry of [1, 2, 3, 4]) yield* timed(placeRvs({ ...job, seed: job.seed + retry }, 3), job);
  }),
  *quad(job) {
    for (const rank of [0, 1] as const) yield* timed(placeQuad(job, rank), job);
  },
  owss: withSecondTries(function* (job) {
    const equipped = givenDevices(job);
    const fromOtherRoot = { ...equipped, devices: equipped.devices.toReversed() };
    for (const each of [equipped, fromOtherRoot]) {
      for (const choice of new Set([job.helper, 'first'] as const))
        yield* timed(runOwss(each, choice, job.progress).tree, job);
    }
  }),
  dowss: withSecondTries(function* (job) {
    yield dowssRun(job).performance;
  }),
};

export function dowssRun(job: Job): ReturnType<typeof runDowss> {
  if (job.margin > 0)
    throw new InputError('Agents wait for messages, not for a clock: a margin needs the strategy owss.');
  const runOn = (equipped: EquippedFloor): ReturnType<typeof runDowss> => {
    job.progress('Running the agents', 0);
    return runDowss(equipped, { ...job, choice: job.helper === 'first' ? 'first' : 'most' });
  };
  const equipped = givenDevices(job);
  let run = runOn(equipped);
  if (run.log.blind.length > 0 && job.mend)
    run = runOn(requireEnoughDevices({ ...equipped, isLocal: true }, job, true));
  const [missed] = run.log.blind;
  if (!missed) return run;
  throw new NoPlanError(
    `The agents found no helper for the space around ${job.describe(missed.room)}: only devices in the open see its ` +
      'edge. The strategy owss, which knows the whole floor, can clear it with these devices.',
  );
}

function givenDevices(job: Job): EquippedFloor {
  if (job.guards.length === 0) throw new InputError(`The strategy ${job.strategy} needs the places of the devices.`);
  // The first device on a wall is the root.
  const first = Math.floor((job.shake?.() ?? 0) * job.guards.length);
  const guards = [...job.guards.slice(first), ...job.guards.slice(0, first)];
  return requireEnoughDevices(equipFloor({ ...job, guards }), job, job.mend);
}

function* timed(tree: SweepTree, job: Job): Attempts {
  job.progress('Timing the sweep', 0);
  const result = timeTree(tree, job.timing, job);
  if (result) yield perform(result);
}
