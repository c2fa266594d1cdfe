import { INSTANT } from '../schedule/schedule.ts';

/** Seconds. */
const LATE_IN_ALL = 1e-6;

/** A time on one device's own clock. */
export interface ClockTime {
  device: number;
  t: number;
}

/** When the last of these devices reaches its time. */
export type Moment = readonly ClockTime[];

/** What is known of the true time at which a device reaches a time of its keyframes. */
export interface Clocks {
  isExact: boolean;
  earliest(t: number): number;
  latest(t: number): number;
}

/** Each clock is up to so many seconds early or late. A first keyframe holds from before any device starts. */
export function clocksWithin(error: number): Clocks {
  return { isExact: error === 0, earliest: (t) => t - error, latest: (t) => (t > 0 ? t + error : -error) };
}

/** Time counts steps. Devices are together between two steps, and anywhere on their legs during one. */
export const STEP_CLOCKS: Clocks = {
  isExact: false,
  earliest: (t) => Math.floor(t + INSTANT),
  latest: (t) => Math.ceil(t - INSTANT),
};

/** Whether `first` comes no later than `second`, however the clocks err. */
export function isSurelyBy(clocks: Clocks, first: Moment, second: Moment): boolean {
  return latenessOf(clocks, first, second) <= INSTANT;
}

/** Forgives rounding in the order of events, but only so much in all: a chain of tiles would add it up. */
export class Lateness {
  private readonly clocks: Clocks;
  private forgiven = 0;

  constructor(clocks: Clocks) {
    this.clocks = clocks;
  }

  /** As `isSurelyBy`, until the allowance is used up. */
  forgive(first: Moment, second: Moment): boolean {
    const late = Math.max(0, latenessOf(this.clocks, first, second));
    if (late > INSTANT || this.forgiven + late > LATE_IN_ALL) return false;
    this.forgiven += late;
    return true;
  }
}

/** Seconds by which `first` may come after `second`. */
function latenessOf(clocks: Clocks, first: Moment, second: Moment): number {
  let most = -Infinity;
  for (const a of first) {
    let least = Infinity;
    for (const b of second) {
      least = Math.min(least, a.device === b.device ? a.t - b.t : clocks.latest(a.t) - clocks.earliest(b.t));
    }
    most = Math.max(most, least);
  }
  return most;
}

/** If every clock is right. */
export function timeOf(moment: Moment): number {
  return moment.reduce((latest, { t }) => Math.max(latest, t), -Infinity);
}
