import type { Point } from '../geometry/point.ts';

/** Why a schedule is not proved. The message repeats the place, the time and the device. */
export interface Problem {
  message: string;
  /** In the schedule's own coordinates. */
  at?: Point;
  t?: number;
  device?: string;
}

export function formatTime(t: number): string {
  return `t = ${Number(t.toFixed(3))} s`;
}

/** Checks in order. A stage relies on those before it, so it is started only if they found nothing. */
export type Stages = Generator<Iterable<Problem>>;
