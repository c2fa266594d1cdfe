import { InputError } from './errors.ts';
import type { Guard } from './placement/guard.ts';
import { HELPER_CHOICES, type HelperChoice } from './placement/owss.ts';
import { TIMINGS, type Timing } from './schedule/timing.ts';

export { HELPER_CHOICES, TIMINGS };
export const STRATEGIES = ['rvs', 'quad', 'dowss', 'owss'] as const;

export interface PlanOptions {
  strategy: (typeof STRATEGIES)[number];
  timing: Timing;
  /** Degrees a second. */
  speed: number;
  /** Metres. 0 is the paper's point. */
  intruderRadius: number;
  /** Seconds of clock error that every meeting of two devices tolerates. */
  margin: number;
  seed: number;
  /** Devices whose places are given. `dowss` and `owss` sweep with these. */
  guards: readonly Guard[];
  /** Add the proposed devices where the given ones cannot clear the floor. */
  mend: boolean;
  /** Whom a device asks for help in `dowss` and `owss`. Agents cannot look ahead, and take `most` instead. */
  helper: HelperChoice;
  /** Seconds that a message between the agents of `dowss` may take. */
  delay: number;
}

export const DEFAULT_PLAN_OPTIONS: PlanOptions = {
  strategy: 'rvs',
  timing: 'fastest',
  speed: 30,
  intruderRadius: 0.15,
  margin: 0,
  seed: 1,
  guards: [],
  mend: false,
  helper: 'lookahead',
  delay: 0.02,
};

export function checkedOptions(given: Partial<PlanOptions>): PlanOptions {
  const stated = Object.entries(given).filter(([key, value]) => key in DEFAULT_PLAN_OPTIONS && value !== undefined);
  const strategy = given.guards?.length ? 'dowss' : DEFAULT_PLAN_OPTIONS.strategy;
  const options: PlanOptions = { ...DEFAULT_PLAN_OPTIONS, strategy, ...Object.fromEntries(stated) };
  requireOneOf('strategy', options.strategy, STRATEGIES);
  requireOneOf('timing', options.timing, TIMINGS);
  requireOneOf('helper choice', options.helper, HELPER_CHOICES);
  requireBetween('delay', options.delay, 0, 60, 'seconds');
  requireBetween('speed', options.speed, 0.01, 10_000, 'degrees a second');
  requireBetween('intruder radius', options.intruderRadius, 0, 10, 'metres');
  requireBetween('margin', options.margin, 0, 3600, 'seconds');
  if (!Number.isSafeInteger(options.seed))
    throw new InputError(`The seed must be a whole number, not ${options.seed}.`);
  return options;
}

function requireOneOf(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value))
    throw new InputError(`The ${name} must be one of ${choices.join(', ')}, not "${value}".`);
}

function requireBetween(name: string, value: number, least: number, most: number, unit: string): void {
  if (typeof value === 'number' && value >= least && value <= most) return;
  throw new InputError(`The ${name} must be from ${least} to ${most} ${unit}, not ${value}.`);
}
