import { NoPlanError } from '../support/errors.ts';
import { distance, interpolate, subtract, type Segment } from '../geometry/point.ts';
import { pointAt } from '../geometry/angle.ts';
import type { Job } from './job.ts';
import { fewestDraft } from '../placement/lean/fewest.ts';
import { compare, leanPlans, openFloorOf, type Finished } from '../placement/lean/lean.ts';
import { NO_LIMITS } from '../placement/cells/trim-to-limits.ts';
import type { Saving } from '../placement/savings/savings.ts';
import type { Problem } from '../proof/problem.ts';
import { perform, type Performance } from '../schedule/assemble.ts';
import type { SweepTree } from '../schedule/sweep-tree.ts';

/** Gives plans, best first, and is told after each why it was rejected. */
export type Attempts = Generator<Performance, void, Problem[]>;

/** How often the savings nearest to the proof's objections are withdrawn, before all are. */
const WITHDRAWALS = 5;

export function* leanAttempts(job: Job): Attempts {
  const floor = job.memo.lean?.floor ?? openFloorOf(job);
  job.memo.lean ??= { floor, plans: leanPlans(floor, job, job) };
  const plans = [...job.memo.lean.plans];
  if (plans.length === 0) return yield* beyondLimits(job);
  const { range, panLimit, leastAngle } = job.limits;
  if (job.strategy === 'fewest' && range === Infinity && panLimit >= 360 && leastAngle === 0) {
    const draft = fewestDraft(floor, plans[0].draft.layout, job, job, job.solver ?? undefined);
    const timed = draft?.finish(() => true);
    if (draft && timed) plans.push({ draft, timed });
  }
  yield* bestFirst(plans, job);
}

/** A rejected plan goes back into the queue without the savings that lie nearest to what was wrong with it. */
function* bestFirst(plans: Finished[], { origin }: Job): Attempts {
  const queue = plans.map((plan) => ({ ...plan, withdrawn: new Set<string>(), rounds: 0 }));
  for (let next = queue.sort(compare).shift(); next; next = queue.sort(compare).shift()) {
    const problems = yield perform(next.timed);
    const { draft, withdrawn, rounds } = next;
    const taken: Saving[] = [];
    const allows = (saving: Saving): boolean => !withdrawn.has(String(saving.at));
    draft.finish((saving) => {
      if (!allows(saving)) return false;
      taken.push(saving);
      return true;
    });
    if (taken.length === 0) continue;
    for (const { at } of problems) {
      const away = (saving: Saving): number => (at ? distance(saving.at, subtract(at, origin)) : 0);
      withdrawn.add(String(taken.reduce((nearest, saving) => (away(saving) < away(nearest) ? saving : nearest)).at));
    }
    const timed = draft.finish(rounds < WITHDRAWALS ? allows : () => false);
    if (timed && rounds <= WITHDRAWALS) queue.push({ draft, timed, withdrawn, rounds: rounds + 1 });
  }
}

/** No plan keeps the limits. Names the range that would do, or gives a plan without limits, whose faults will be named. */
function* beyondLimits(job: Job): Attempts {
  const planWithin = (limits: Job['limits'], anywhere = false): Finished | undefined => {
    const relaxed: Job = { ...job, limits, ...(anywhere && { mayMount: () => true }) };
    return leanPlans(openFloorOf(relaxed), relaxed, job, false).at(0);
  };
  const { range } = job.limits;
  const unranged = range < Infinity && planWithin({ ...job.limits, range: Infinity });
  if (unranged) {
    let [tooShort, enough] = [range, Math.ceil(distance(...longestBeam(unranged.draft.tree)))];
    let { tree } = unranged.draft;
    while (enough > 1.05 * tooShort + 0.1) {
      const middle = Math.ceil(10 * Math.sqrt(tooShort * enough)) / 10;
      const plan = middle < enough && planWithin({ ...job.limits, range: middle });
      if (plan) [enough, tree] = [middle, plan.draft.tree];
      else tooShort = middle;
    }
    const space = job.describe(interpolate(...longestBeam(tree), 0.5));
    throw new NoPlanError(`No beam of ${range} m can span the space around ${space}. A range of ${enough} m would do.`);
  }
  const unlimited = planWithin(NO_LIMITS) ?? planWithin(NO_LIMITS, true);
  if (unlimited) yield perform(unlimited.timed);
}

function longestBeam({ sweepers, sweeps, fixedBeams }: SweepTree): Segment {
  const throws = sweeps.flatMap(({ sweeper, slices }) => {
    const { at } = sweepers[sweeper];
    return slices.flatMap(([from, to, fromFar, toFar]): Segment[] => [
      [at, pointAt(at, from, fromFar)],
      [at, pointAt(at, to, toFar)],
    ]);
  });
  return [...fixedBeams, ...throws].reduce((longest, beam) =>
    distance(...beam) > distance(...longest) ? beam : longest,
  );
}
