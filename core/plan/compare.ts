import { InputError, NoPlanError } from '../support/errors.ts';
import type { Floor } from '../floor/floor.ts';
import { jobOf, type Job } from './job.ts';
import type { Design } from '../placement/as-built/equip-zone.ts';
import { isAsBuilt } from '../placement/site-options.ts';
import { lowerBound, type LowerBound } from '../placement/bound/lower-bound.ts';
import { checkedOptions, type PlanOptions } from './plan-options.ts';
import { planJob } from './plan.ts';
import { strategiesWhere } from './strategy-table.ts';
import { silently, type Progress } from '../support/progress.ts';
import { costToCompare } from '../schedule/cost.ts';
import { isIdle, type Device, type Schedule } from '../schedule/schedule.ts';

export interface PricedPlan {
  strategy: PlanOptions['strategy'];
  /** Still devices only, sweepers wherever they may go, or the cheapest mix of the two. */
  design: Design;
  /** The proof checker has accepted it. */
  schedule: Schedule;
  /** The counts take in the given devices that work, and leave out those that are not needed. */
  sweepers: number;
  fixedBeams: number;
  views: number;
  contacts: number;
  seconds: number;
  /** Existing devices cost nothing. */
  cost: number;
}

export interface Comparison {
  /** From the cheapest to the fastest. Never empty. */
  plans: PricedPlan[];
  /** Those of the other strategies that found a plan. */
  beaten: PricedPlan[];
  lowerBound: LowerBound;
}

/** The plans worth considering: each is cheaper or faster than any other. `options.strategy` is not used. */
export function choosePlans(floor: Floor, options: Partial<PlanOptions>, progress: Progress = silently): Comparison {
  const checked = checkedOptions(options);
  const { intruderRadius } = checked;
  const memo: Job['memo'] = {};
  const outcomes = rivalsFor(checked).map(({ strategy, design }) => {
    const told: Progress = (phase, fraction) =>
      progress(`${phase} (${checked.catalogue ? design : strategy})`, fraction);
    const schedule = orRefusal(() => planJob({ ...jobOf(floor, { ...checked, strategy }, told), design, memo }));
    return schedule instanceof Error ? schedule : priced({ strategy, design }, schedule);
  });
  const plans = outcomes.filter((outcome): outcome is PricedPlan => !(outcome instanceof Error));
  if (plans.length === 0) throw outcomes[0];
  progress('Finding the least that any plan needs', 0);
  const best = unbeaten(plans);
  return {
    plans: best,
    beaten: plans.filter((each) => !best.includes(each)),
    lowerBound: lowerBound(floor, intruderRadius),
  };
}

/** The result of the work, or the error with which it refused this floor or these options. */
export function orRefusal<Result>(work: () => Result): Result | Error {
  try {
    return work();
  } catch (error) {
    if (error instanceof NoPlanError || error instanceof InputError) return error;
    throw error;
  }
}

type Rival = Pick<PricedPlan, 'strategy' | 'design'>;

/** With a catalogue, one plan of each design. Without, one of each strategy that suits the site and the given devices. */
function rivalsFor(options: PlanOptions): Rival[] {
  if (options.catalogue) {
    return [
      { strategy: 'cheapest', design: 'mix' },
      { strategy: 'cheapest', design: 'still' },
      { strategy: 'lean', design: 'sweep' },
    ];
  }
  const unsuited = options.guards.length > 0 ? 'none' : 'only';
  const suited = strategiesWhere(({ given, asBuilt }) => given !== unsuited && (asBuilt || !isAsBuilt(options)));
  return suited.filter((strategy) => strategy !== 'cheapest').map((strategy) => ({ strategy, design: 'sweep' }));
}

function priced(rival: Rival, schedule: Schedule): PricedPlan {
  const working = schedule.devices.filter((device) => !isIdle(device));
  const count = (wanted: Device['kind']): number => working.filter(({ kind }) => kind === wanted).length;
  const counts = {
    sweepers: count('sweep'),
    fixedBeams: count('fixed'),
    views: count('view'),
    contacts: count('contact'),
  };
  return { ...rival, schedule, ...counts, seconds: schedule.duration, cost: costToCompare(schedule) };
}

/** Where costs are equal, the plan with fewer devices counts as the cheaper. */
function unbeaten(plans: readonly PricedPlan[]): PricedPlan[] {
  const devices = (each: PricedPlan): number => each.sweepers + each.fixedBeams + each.views + each.contacts;
  const sorted = plans.toSorted((a, b) => a.cost - b.cost || devices(a) - devices(b) || a.seconds - b.seconds);
  return sorted.filter((own, index) => sorted.slice(0, index).every(({ seconds }) => own.seconds < seconds - 1e-6));
}
