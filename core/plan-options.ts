import { InputError } from './errors.ts';
import { TIMINGS, type Timing } from './schedule/timing.ts';

export { TIMINGS };
export const STRATEGIES = ['rvs'] as const;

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
}

export const DEFAULT_PLAN_OPTIONS: PlanOptions = {
  strategy: 'rvs',
  timing: 'fastest',
  speed: 30,
  intruderRadius: 0.15,
  margin: 0,
  seed: 1,
};

export function checkedOptions(given: Partial<PlanOptions>): PlanOptions {
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  const options: PlanOptions = { ...DEFAULT_PLAN_OPTIONS, ...Object.fromEntries(stated) };
  requireOneOf('strategy', options.strategy, STRATEGIES);
  requireOneOf('timing', options.timing, TIMINGS);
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
