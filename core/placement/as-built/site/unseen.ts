import type { Point } from '../../../geometry/point.ts';

/** No device that may be used can do this at some place: sweep it, watch it at all times, or bar the way there. */
export class UnseenError extends Error {
  readonly at: Point;
  readonly need: 'sweep' | 'watch' | 'bar';

  constructor(at: Point, need: UnseenError['need']) {
    super(`No device can ${need} this place.`);
    this.at = at;
    this.need = need;
  }
}
