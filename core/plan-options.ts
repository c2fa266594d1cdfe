import { InputError } from './errors.ts';
import type { CoverSolver } from './placement/cover.ts';
import type { Guard } from './placement/guard.ts';
import { HELPER_CHOICES, type HelperChoice } from './placement/owss.ts';
import { TIMINGS, type Timing } from './schedule/timing.ts';

export { HELPER_CHOICES, TIMINGS };
export const STRATEGIES = ['lean', 'fewest', 'rvs', 'quad', 'dowss', 'owss'] as const;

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
  /** Metres; null for no limit. */
  range: number | null;
  /** Degrees through which a device can pan; null for no limit. */
  panLimit: number | null;
  /** Degrees. The least angle at which a beam may meet a wall of its cell. */
  leastAngle: number;
  /** Allow devices on the floor's unmountable stretches. */
  mountAnywhere: boolean;
  /** From `loadSolver`. Without it, `fewest` makes do with a greedy cover. */
  solver: CoverSolver | null;
  /** Devices whose places are given. `dowss` and `owss` sweep with these; `lean` and `fewest` keep them and add more. */
  guards: readonly Guard[];
  /** Add the proposed devices where the given ones cannot clear the floor. */
  mend: boolean;
  /** Whom a device asks for help in `dowss` and `owss`. Agents cannot look ahead, and take `most` instead. */
  helper: HelperChoice;
  /** Seconds that a message between the agents of `dowss` may take. */
  delay: number;
}

export const DEFAULT_PLAN_OPTIONS: PlanOptions = {
  strategy: 'lean',
  timing: 'fastest',
  speed: 30,
  intruderRadius: 0.15,
  margin: 0,
  seed: 1,
  range: null,
  panLimit: null,
  leastAngle: 0,
  mountAnywhere: false,
  solver: null,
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
  if (options.range !== null) requireBetween('range', options.range, 0.5, 100_000, 'metres');
  if (options.panLimit !== null) requireBetween('pan limit', options.panLimit, 10, 360, 'degrees');
  requireBetween('least angle', options.leastAngle, 0, 45, 'degrees');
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
