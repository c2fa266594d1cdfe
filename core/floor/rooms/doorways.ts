import { BoxIndex } from '../../geometry/box-index.ts';
import { distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/ring.ts';
import { strip } from '../../geometry/clip.ts';
import { lengthOf, pointBeside, sharedStretch } from '../../geometry/segments.ts';
import { areMates } from '../interpret/swings.ts';

/** Metres. */
export const DOOR_WIDTH = { least: 0.55, most: 2.6 };
const USUAL_DOOR = 0.9;
const THICKEST_WALL = 1;
const STEP = 0.02;
/** Where along a door to look through it. A post may stand in the middle. */
const SHARES = [0.5, 0.3, 0.7];
/** How far from its wall a door's symbol may be drawn. */
const SYMBOL_OFFSET = 0.12;
/** The sine of about 20°. */
const MOST_SKEW = 0.35;

/** What a door finds to either side: a space, or the outdoors. */
export interface Doorway<Space> {
  span: Segment;
  sides: (Space | 'outside')[];
  /** The piece of wall to take out, where the wall runs on unbroken. */
  cut: Ring | null;
}

/** The two leaves of a double door become one span, and a door that is drawn twice becomes one too. */
export function doorSpans(leaves: readonly Segment[]): Segment[] {
  const index = new BoxIndex(leaves, (leaf) => leaf);
  const spans = leaves.map((leaf): Segment => {
    const mate = index.near([leaf[1]], 0.1).find((other) => areMates(leaf, other));
    return mate ? [leaf[0], mate[0]] : leaf;
  });
  return distinctSpans(spans);
}

/** Of spans that lie across the same doorway, the first. */
export function distinctSpans(spans: readonly Segment[]): Segment[] {
  const index = new BoxIndex([...spans.keys()], (rank) => spans[rank]);
  const kept = new Set<number>();
  spans.forEach((span, rank) => {
    const isRepeat = index
      .near(span, 0.45)
      .some((other) => kept.has(other) && shareBehind(span, spans[other], 0.45) > 0.5);
    if (!isRepeat) kept.add(rank);
  });
  return [...kept].map((rank) => spans[rank]);
}

/** The share of a span that stands before or behind another, within `reach`. Uneven jambs set the two a little askew. */
export function shareBehind(span: Segment, other: Segment, reach: number): number {
  const [start, end] = sharedStretch(span, other, reach, MOST_SKEW) ?? [0, 0];
  return (end - start) / lengthOf(span);
}

/** An opening may be drawn through its wall instead of along it. These are the doorways that it could mean. */
export function spansAcross(line: Segment): Segment[] {
  const count = Math.min(20, Math.ceil(lengthOf(line) / SYMBOL_OFFSET));
  return Array.from({ length: count }, (_, step): Segment => {
    const ahead = ((step + 0.5) / count) * lengthOf(line);
    return [pointBeside(line, ahead, -USUAL_DOOR / 2), pointBeside(line, ahead, USUAL_DOOR / 2)];
  });
}

export function isDoorWide(span: Segment): boolean {
  return lengthOf(span) >= DOOR_WIDTH.least && lengthOf(span) <= DOOR_WIDTH.most;
}

/** Looks through the door. `spaceAt` gives null in walls. A wall of one line is too thin to be hit, so `faces` tell. */
export function lookThrough<Space>(
  span: Segment,
  spaceAt: (point: Point) => Space | 'outside' | null,
  faces: BoxIndex<Segment>,
): Doorway<Space> {
  const length = lengthOf(span);
  const isClear = (point: Point): boolean =>
    spaceAt(point) !== null && !faces.near([point], STEP).some((face) => distanceToSegment(point, ...face) < STEP);
  const places = SHARES.map((share) => share * length);
  const isBlocked = (offset: number): boolean => places.every((ahead) => !isClear(pointBeside(span, ahead, offset)));
  const wall = steps(-SYMBOL_OFFSET, SYMBOL_OFFSET)
    .sort((a, b) => Math.abs(a) - Math.abs(b))
    .find(isBlocked);
  const looks = places.map((ahead) => {
    const ends =
      wall === undefined
        ? [0, 0]
        : [-1, 1].flatMap(
            (sign) =>
              steps(wall, wall + sign * THICKEST_WALL).find((offset) => isClear(pointBeside(span, ahead, offset))) ??
              [],
          );
    return { ends, sides: ends.flatMap((offset) => spaceAt(pointBeside(span, ahead, offset)) ?? []) };
  });
  const { ends, sides } = looks.find((look) => look.sides.length === 2) ?? looks[0];
  const isWalledUp = wall !== undefined && sides.length === 2 && !sides.includes('outside');
  return { span, sides, cut: isWalledUp ? strip(span, ends[0], ends[1], -STEP) : null };
}

function steps(from: number, to: number): number[] {
  return Array.from(
    { length: Math.round(Math.abs(to - from) / STEP) + 1 },
    (_, step) => from + step * STEP * Math.sign(to - from),
  );
}
