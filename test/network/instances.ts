import { jobOf } from '../../core/plan/job.ts';
import { checkedOptions } from '../../core/plan/plan-options.ts';
import { FAMILIES, floorFrom, posed, seededRandom } from '../support/floors.ts';

export const TURN_SECONDS = 360 / 30;
export const DELAYS = [0, 0.05, 3];

export const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);
export const guardsAt = (points) => points.map((at, index) => ({ id: `G${index}`, at }));
export const jobFor = (floor, options) => jobOf(floor, checkedOptions(options), () => {});
export const sent = ({ messages }, type) => messages.filter((message) => message.type === type);

export function generated(family, seed) {
  const random = seededRandom(seed);
  return floorFrom(posed(FAMILIES[family](random), random));
}

export function shuffled(items, seed) {
  const random = seededRandom(seed);
  const keyed = items.map((item) => ({ item, key: random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** The most lights that turn at once. */
export function mostTurning({ devices }) {
  const turns = devices.flatMap(({ keyframes }) =>
    keyframes.slice(1).flatMap((next, i) => (next.angle !== keyframes[i].angle ? [[keyframes[i].t, next.t]] : [])),
  );
  const middles = turns.map(([from, to]) => (from + to) / 2);
  return Math.max(...middles.map((t) => turns.filter(([from, to]) => from < t && t < to).length));
}

export const firstLight = ({ keyframes }) => keyframes.find(({ on }) => on).t;
