import { interpolate, type Point } from '../geometry/point.ts';

/** t, x and y of each stop, by rising time. Motion is straight between stops; the first and the last are held. */
export type Route = Float64Array;

export function placeOnRoute(route: Route, t: number): Point {
  const stop = stopBefore(route, t);
  const [since, until] = [route[3 * stop], route[3 * stop + 3] ?? Infinity];
  if (t <= since || until === Infinity) return placeOf(route, stop);
  return interpolate(placeOf(route, stop), placeOf(route, stop + 1), (t - since) / (until - since));
}

/** The line walked between two times. */
export function routeBetween(route: Route, from: number, to: number): Point[] {
  const line = [placeOnRoute(route, from)];
  for (let stop = stopBefore(route, from); route[3 * stop] < to; stop++) {
    if (route[3 * stop] > from) line.push(placeOf(route, stop));
  }
  return [...line, placeOnRoute(route, to)];
}

function placeOf(route: Route, stop: number): Point {
  return [route[3 * stop + 1], route[3 * stop + 2]];
}

function stopBefore(route: Route, t: number): number {
  return Math.max(0, countWhile(route.length / 3, (stop) => route[3 * stop] <= t) - 1);
}

/** How many indices pass a test that, once failed, fails for all later ones. */
export function countWhile(length: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
