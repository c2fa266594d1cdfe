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
