import { setTimeout } from 'node:timers/promises';

/** Seconds. Tests pass a clock of their own, so that they need not wait. */
export interface Clock {
  now(): number;
  sleep(seconds: number): Promise<void>;
}

export const REAL_CLOCK: Clock = {
  now: () => performance.now() / 1000,
  sleep: (seconds) => setTimeout(1000 * seconds),
};
