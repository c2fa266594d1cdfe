import { degreesToward, unwrapNear } from '../../geometry/angle.ts';
import { distance, interpolate } from '../../geometry/point.ts';
import { crossingFraction } from '../../geometry/predicates.ts';
import type { Place } from '../holes/outline.ts';
import type { Nook, Pocket, Terrain } from './pockets.ts';
import { rimFrom, type Spot } from './rim.ts';
import { SNAP } from '../../geometry/tolerances.ts';

/** What one sweep covers. */
export interface Cell {
  eye: Place;
  /** Its far outline, counter-clockwise. */
  spots: Spot[];
  pockets: Pocket[];
  /** The angles between which it passes over its own gap. Null for a root. */
  gap: readonly [number, number] | null;
  /** The spots at which it meets that gap. */
  onGap: Spot[];
  /** The cell will do only if these are small. */
  nooks: Nook[];
}

/** How a view is trimmed to a pocket: the spots from `head` up to `tail` give way to those of the gap. */
export interface Trim {
  head: number;
  tail: number;
  inserted: Spot[];
  gap: readonly [number, number];
  onGap: Spot[];
  nooks: Nook[];
  /** Pockets that the whole view does not have. */
  extra: Pocket[];
}

interface GapEnd {
  spot: Spot;
  nook?: Nook;
}

/** A place on the boundary with its view, which may serve many pockets. */
export class CellCutter {
  readonly eye: Place;
  readonly spots: Spot[];
  private readonly terrain: Terrain;
  /** For each spot, what lies behind the way to the next. Filled on demand. */
  private readonly hidden: (Pocket | null | undefined)[];

  /** With a pocket, at an end of whose gap the eye must stand, it serves that one only. */
  constructor(terrain: Terrain, eye: Place, only?: Pocket) {
    this.terrain = terrain;
    this.eye = eye;
    this.spots = rimFrom(terrain.outline, eye, only);
    this.hidden = new Array(this.spots.length - 1);
  }

  pocketAfter(index: number): Pocket | null {
    if (this.hidden[index] === undefined) {
      this.hidden[index] = this.terrain.pocketBetween(this.spots[index], this.spots[index + 1]);
    }
    return this.hidden[index];
  }

  /** The whole view, or what a trim leaves of it. */
  cell(trim: Trim | null): Cell {
    const { eye, spots } = this;
    const { head, tail, inserted, gap, onGap, nooks, extra } = trim ?? {
      ...NO_TRIM,
      head: spots.length,
      tail: spots.length,
    };
    const pockets = [...extra];
    for (let index = 0; index < spots.length - 1; index++) {
      const pocket = index + 1 < head || index >= tail ? this.pocketAfter(index) : null;
      if (pocket) pockets.push(pocket);
    }
    return { eye, spots: spots.toSpliced(head, tail - head, ...inserted), pockets, gap, onGap, nooks };
  }

  /** The cell of a device that stands at an end of the pocket's gap. */
  cellFromEnd(pocket: Pocket): Cell {
    return this.cell(this.trimFromEnd(pocket));
  }

  /** The eye must stand in the pocket. Null unless it sees the gap, but for ends at which no intruder can hide. */
  trimTo(pocket: Pocket): Trim | null {
    const { eye, spots } = this;
    const { from, to } = pocket;
    if (eye.s === to.s || eye.s === from.s) return this.trimFromEnd(pocket);
    const [head, tail] = [this.headUpTo(to), this.tailFrom(from)];
    const first = this.gapEnd(head - 1, head, to, from);
    const last = first && this.gapEnd(tail, tail - 1, from, to);
    if (!first || !last || head > tail) return null;
    const width = last.spot.angle - first.spot.angle;
    if (width < 0 || width > 179.99 || (head === tail && (first.nook || last.nook))) return null;
    return {
      head,
      tail,
      inserted: [first.spot, last.spot].filter((spot) => spot !== spots[head - 1] && spot !== spots[tail]),
      gap: [first.spot.angle, last.spot.angle],
      onGap: [first.spot, last.spot],
      nooks: [first.nook ?? [], last.nook ?? []].flat(),
      extra: [],
    };
  }

  /** From one end of the gap, the other is always in sight. */
  private trimFromEnd({ from, to }: Pocket): Trim {
    const atTo = this.eye.s === to.s;
    const [head, tail] = atTo ? [0, this.tailFrom(from)] : [this.headUpTo(to), this.spots.length];
    const [inner, end] = atTo ? [tail, from] : [head - 1, to];
    const next: Spot | undefined = this.spots[inner];
    const spot = this.isAt(inner, end) ? next : this.spotAt(end, atTo ? tail : head);
    const hidden = next && spot !== next && this.terrain.pocketBetween(atTo ? spot : next, atTo ? next : spot);
    const inserted = spot === next ? [] : [spot];
    return {
      head,
      tail,
      inserted,
      gap: [spot.angle, spot.angle],
      onGap: [spot],
      nooks: [],
      extra: hidden ? [hidden] : [],
    };
  }

  /** Where the view meets the gap at this end, between its spots `inner`, in the pocket, and `outer`. */
  private gapEnd(inner: number, outer: number, end: Place, otherEnd: Place): GapEnd | null {
    const { spots, eye, terrain } = this;
    if (this.isAt(inner, end)) return { spot: spots[inner] };
    const [near, far] = [spots[inner], spots[outer]];
    if (!far) return null;
    if (!near || !this.pocketAfter(Math.min(inner, outer))) return { spot: this.spotAt(end, Math.max(inner, outer)) };
    const fraction = crossingFraction([end.at, otherEnd.at], [near.at, far.at]);
    if (!(fraction > 0 && fraction < 1)) return null;
    const at = interpolate(end.at, otherEnd.at, fraction);
    const reach = distance(eye.at, at);
    if (reach < near.reach || reach > far.reach) return null;
    const [from, to] = inner < outer ? [near, end] : [end, near];
    const spot = this.spotAt({ s: end.s, at }, Math.max(inner, outer));
    const nook = { from, to, apex: at, angle: spot.angle };
    return terrain.mayBeSmall(nook) ? { spot, nook } : null;
  }

  /** A visible place as a spot that comes just before the one at `index`. */
  private spotAt({ s, at }: Place, index: number): Spot {
    const low = (this.spots[index - 1] ?? this.spots[index]).angle;
    const high = (this.spots[index] ?? this.spots[index - 1]).angle;
    const angle = unwrapNear(degreesToward(this.eye.at, at), (low + high) / 2);
    return { s, at, angle: Math.min(high, Math.max(low, angle)), reach: distance(this.eye.at, at) };
  }

  private headUpTo(to: Place): number {
    const head = this.countBefore(to);
    return this.isAt(head, to) ? head + 1 : head;
  }

  private tailFrom(from: Place): number {
    const tail = this.countBefore(from);
    return !this.isAt(tail, from) && this.isAt(tail - 1, from) ? tail - 1 : tail;
  }

  private isAt(index: number, { s, at }: Place): boolean {
    const spot: Spot | undefined = this.spots[index];
    if (!spot) return false;
    const apart = Math.abs(spot.s - s);
    return apart === 0 || (Math.min(apart, this.terrain.outline.size - apart) < 1 && distance(spot.at, at) <= SNAP);
  }

  private countBefore({ s }: Place): number {
    const { outline } = this.terrain;
    const ahead = outline.ahead(this.eye.s, s);
    let [low, high] = [0, this.spots.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (outline.ahead(this.eye.s, this.spots[middle].s) < ahead) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

const NO_TRIM = { inserted: [], gap: null, onGap: [], nooks: [], extra: [] };
