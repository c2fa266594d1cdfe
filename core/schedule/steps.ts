import { INSTANT, type Device } from './schedule.ts';

/** Degrees. Well under half a turn, so that the shorter way is the planned way. */
export const LONGEST_LEG = 90;

/** One turn of one device, from rest to rest. */
export interface Leg {
  /** Counted from 1. No leg starts until all those of earlier steps have ended. */
  step: number;
  from: number;
  to: number;
  /** By the keyframes. */
  start: number;
  end: number;
}

/**
 * The legs of each device, for a controller that has no clock. A leg is in a later step than every leg that had ended
 * when it started, so whoever waited for another by the keyframes still does.
 */
export function stepsOf(devices: readonly Device[]): Leg[][] {
  const legs = devices.map(legsOf);
  const all = legs.flatMap((own) => own.map((leg, index) => ({ leg, own, index })));
  const byEnd = legs.flat().sort((a, b) => a.end - b.end);
  let [ended, latest] = [0, 0];
  for (const { leg, own, index } of all.sort((a, b) => a.leg.start - b.leg.start)) {
    for (; byEnd[ended].step > 0 && byEnd[ended].end <= leg.start + INSTANT; ended++) {
      latest = Math.max(latest, byEnd[ended].step);
    }
    leg.step = 1 + Math.max(latest, own[index - 1]?.step ?? 0);
  }
  return legs;
}

export function stepCountOf(legs: readonly Leg[][]): number {
  return legs.reduce((most, own) => Math.max(most, own.at(-1)?.step ?? 0), 0);
}

function legsOf({ keyframes }: Device): Leg[] {
  return keyframes.slice(1).flatMap((after, index) => {
    const before = keyframes[index];
    const count = Math.ceil(Math.abs(after.angle - before.angle) / LONGEST_LEG);
    const part = (key: 't' | 'angle', done: number): number =>
      done === count ? after[key] : before[key] + ((after[key] - before[key]) * done) / count;
    return Array.from({ length: count }, (_, done) => ({
      step: 0,
      from: part('angle', done),
      to: part('angle', done + 1),
      start: part('t', done),
      end: part('t', done + 1),
    }));
  });
}
