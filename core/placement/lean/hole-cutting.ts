import { degreesToward } from '../../geometry/angle.ts';
import { buildMesh } from '../../geometry/mesh/mesh.ts';
import { distance, distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { turn } from '../../geometry/predicates.ts';
import type { PlacementRequest } from '../request.ts';
import { Joins, type OpenFloor } from '../holes/chords.ts';
import { withCornersAt } from '../holes/corners.ts';
import { chordKey, cutFloor } from '../holes/cut-floor.ts';
import { PreparedFloor, needsBeam } from '../cells/prepared-floor.ts';
import { takeRows, type Row } from './column-rows.ts';
import { SAME_PLACE } from '../../geometry/tolerances.ts';

/** What a corner's device costs less for each chord that its beam could hold, and the least that it costs. */
const HOLDING_DISCOUNT = 0.4;
const LEAST_PRICE = 0.15;

/** A chord that a sweeper could hold is taken instead of one that needs a fixed beam up to this much shorter. */
const DETOUR = { factor: 1.6, metres: 1 };

/** One way to cut the holes. */
export interface Layout {
  prepared: PreparedFloor;
  /** Of the chords that are not in rows. */
  chords: Segment[];
  chordsOf(beam: Segment): Segment[];
  /** In devices. Nothing for a given device, and infinite where none may be mounted. */
  priceAt(corner: Point): number;
}

export interface Cutting {
  /** Chords to fall back on. Without any, the shortest are found. */
  chords: Segment[];
  /** Where sweepers stood in an earlier plan. Their gaps make chords that they can hold. */
  sweepers: Point[];
  rows: boolean;
}

export function layoutOf(floor: OpenFloor, cutting: Cutting, request: PlacementRequest): Layout {
  const { intruderRadius, mayMount, limits } = request;
  const canBeam = (beam: Segment): boolean => distance(...beam) <= limits.range && beam.some(mayMount);
  const { rows, forced } = chosenChords(floor, cutting, intruderRadius, canBeam);
  const parts = withCornersAt(floor.parts, forced.flat());
  const cut = cutFloor(
    forced.length > 0 ? buildMesh(parts, forced) : floor.mesh,
    costOf(forced, intruderRadius, canBeam),
  );
  const inRows = new Set(rows.flatMap(({ chords }) => chords.map(chordKey)));
  const chords = cut.chords.filter((chord) => !inRows.has(chordKey(chord)));
  const single = chords
    .filter((chord) => needsBeam(chord, intruderRadius))
    .map((chord) => ({ beam: chord, chords: [chord] }));
  const beams = new Map([...rows, ...single].map(({ beam, chords }) => [beam, chords]));

  const discounts = new Map<string, number>();
  for (const held of beams.values()) {
    for (const corner of held.flatMap((chord) => cornersInLine(floor, chord, limits.range))) {
      discounts.set(corner, (discounts.get(corner) ?? 0) + HOLDING_DISCOUNT / held.length);
    }
  }
  const isPinned = (corner: Point): boolean => request.guards.some(({ at }) => distance(at, corner) <= SAME_PLACE);
  return {
    prepared: new PreparedFloor(cut, parts, [...beams.keys()], intruderRadius),
    chords,
    chordsOf: (beam) => beams.get(beam) ?? [],
    priceAt(corner) {
      if (isPinned(corner)) return 0;
      return mayMount(corner) ? Math.max(LEAST_PRICE, 1 - (discounts.get(String(corner)) ?? 0)) : Infinity;
    },
  };
}

/** Chords too narrow to need a beam come first, then rows, then the rest by length, with those that can be held favoured. */
function chosenChords(
  floor: OpenFloor,
  { chords, sweepers, rows: wantsRows }: Cutting,
  radius: number,
  canBeam: (beam: Segment) => boolean,
): { rows: Row[]; forced: Segment[] } {
  const joins = new Joins();
  const links = chords.map((chord) => floor.linkOf(chord));
  for (const link of links) if (!needsBeam(link.chord, radius)) joins.take(link, () => true);
  const rows = wantsRows ? takeRows(floor, joins, radius, canBeam) : [];
  const weighed = [
    ...links.map((link) => ({ link, weight: DETOUR.factor * distance(...link.chord) + DETOUR.metres })),
    ...sweepers.flatMap((corner) => floor.gapsFrom(corner)).map((link) => ({ link, weight: distance(...link.chord) })),
  ];
  for (const { link } of weighed.sort((a, b) => a.weight - b.weight)) {
    joins.take(link, () => canBeam(link.chord) && floor.isFree(link));
  }
  return { rows, forced: joins.chords };
}

function costOf(forced: Segment[], radius: number, canBeam: (beam: Segment) => boolean): (chord: Segment) => number {
  const keys = new Set(forced.map(chordKey));
  return (chord) => {
    if (keys.size > 0 && keys.has(chordKey(chord))) return -1;
    return distance(...chord) + (!needsBeam(chord, radius) || canBeam(chord) ? 0 : 1e6);
  };
}

/** The corners from which a beam would lie along the whole chord. */
function cornersInLine({ walls }: OpenFloor, [a, b]: Segment, range: number): string[] {
  const ends = [walls.beam(a, degreesToward(a, b), range)[1], walls.beam(b, degreesToward(b, a), range)[1]] as const;
  const corners = walls.near(ends, 1e-3).map(([corner]) => corner);
  const inLine = corners.filter(
    (corner) => distanceToSegment(corner, ...ends) < 1e-3 && offLine(corner, a, b) <= SAME_PLACE,
  );
  return [...new Set([a, b, ...inLine].map(String))];
}

function offLine(point: Point, a: Point, b: Point): number {
  return Math.abs(turn(a, b, point)) / distance(a, b);
}
