import type { Point } from '../../geometry/point.ts';
import { contains } from '../../geometry/ring.ts';
import { weightedMedian } from '../../geometry/segments.ts';
import { groupBy } from '../../geometry/union-find.ts';
import type { AreaFacts } from './area-facts.ts';
import type { Area, Border } from './areas.ts';

/** An area with this much evidence is left out. One with less is kept, and doubted from `DOUBTED` on. */
const OUTDOORS = 4;
const DOUBTED = 1.5;
/** Square metres. A smaller area is outdoors only by the word of the user or of the drawing. */
const LEAST_GUESSED = 6;
/** Metres. */
const NARROWEST_WAY = 0.4;
/** A narrower strip is the inside of a thick wall. */
const BALCONY = { least: 1.2, most: 2.5 };
const MOST_ROUNDS = 4;

/** What is usual in this drawing. The lack of a door, a name or furniture tells only where most areas have one. */
interface Habits {
  drawsWays: boolean;
  namesRooms: boolean;
  namesMany: boolean;
  furnishes: boolean;
  drawsWindows: boolean;
  /** Square metres. */
  size: number;
  usualRoom: number;
}

/** One area, with the means to measure its outline. */
interface Subject extends AreaFacts {
  /** Metres of outline. `outdoors` includes the areas that were already found to be so. */
  along: (by: Border['by'] | 'any', beyond: 'outdoors' | 'indoors' | 'any') => number;
  hasWayIn: boolean;
}

/** All the evidence that an area is a court, a terrace, a roof or a void. A negative weight speaks for a room. */
const EVIDENCE: [weight: number, says: string, holds: (area: Subject, drawing: Habits) => boolean][] = [
  [10, 'its name says so', (area) => area.hasOutdoorName],
  [10, "its layer's name says so", (area) => area.isOnOutdoorLayer],
  [8, 'it bears the sign for a hole in the floor', (area) => area.isMarkedAsHole],
  [3, 'it is crossed out', (area) => area.isCrossedOut],
  [2, 'no door leads to it', (area, drawing) => drawing.drawsWays && !area.hasWayIn],
  [2.5, 'it lies open to the outdoors', ({ along }) => along('mouth', 'outdoors') > 2],
  [1.5, 'only a line parts it from the outdoors', ({ along }) => along('line', 'outdoors') > 3],
  [
    1,
    'it is large for a room with no door',
    (area, drawing) => drawing.drawsWays && !area.hasWayIn && area.area.size > 50,
  ],
  [2.5, 'windows look onto it', ({ along }) => along('glass', 'indoors') > 2 && along('glass', 'outdoors') < 0.5],
  [1.5, 'it wraps round the building', (area, drawing) => wrapsRound(area) && area.area.size < 0.5 * drawing.size],
  [2, 'it is a strip along the facade', (area, drawing) => drawing.drawsWays && !area.hasWayIn && isStrip(area)],
  // Corridors often go unnamed, but an area with no way in is no corridor.
  [
    1.5,
    'it has no name',
    (area, drawing) =>
      (area.hasWayIn ? drawing.namesRooms : drawing.namesMany) && !area.hasName && !area.hasOutdoorName,
  ],
  [1.5, 'doors open out onto it', (area) => area.area.size > 60 && area.doorsOpeningIn > 2 + 2 * area.doorsOpeningAway],
  [1.5, 'it is wide enough to be a courtyard', (area) => area.isVeryWide && !area.hasName],
  [
    1,
    'it dwarfs the named rooms',
    (area, drawing) => drawing.namesRooms && !area.hasName && area.area.size > 5 * drawing.usualRoom,
  ],
  // A hall for many people has escape doors, and those open away from it.
  [
    1,
    'no door opens away from it',
    (area) => area.isVeryWide && area.doorsOpeningIn > 3 && area.doorsOpeningAway === 0,
  ],
  [1.5, 'it is planted', (area) => area.isPlanted],
  [1, 'it is empty', (area, drawing) => drawing.furnishes && !area.isFurnished],
  [
    0.5,
    'its outer wall has no window',
    (area, drawing) => drawing.drawsWindows && shareOfFacade(area) > 0.3 && !hasWindows(area),
  ],
  [
    -1,
    'it is deep in the building, with no window',
    (area) => shareOfFacade(area) < 0.05 && area.along('glass', 'any') < 2 && area.area.size < 40,
  ],
  [-1, 'something is written in it', (area) => area.hasName],
  [-1.5, 'it is furnished', (area) => area.isFurnished],
  [-1.5, 'it holds stairs', (area) => area.hasStairs && area.area.size < 60],
  [-1.5, 'a door opens into it, as into a room', (area) => area.doorsOpeningIn > 0 && area.area.size < 60],
  [-1.5, 'its outer wall has gaps for windows', ({ along }) => along('gap', 'outdoors') > 3],
  [-2, 'many rooms open off it', (area) => area.doorsOpeningAway > 2 + area.doorsOpeningIn],
  [-3, 'it has windows of its own', (area) => hasWindows(area)],
  [-4, 'it is most of the building', ({ area }, drawing) => area.size > 0.6 * drawing.size],
  [-9, "it has a room's name", (area) => area.hasIndoorName],
];

export interface Verdict {
  area: Area;
  kind: 'outdoors' | 'doubted' | 'indoors';
  /** The evidence that it is outdoors, the weightiest first. Empty where the user decided. */
  reasons: string[];
}

/** Decides which areas are outdoors. What the user marked is settled, and a point inside outweighs one outside. */
export function weighAreas(
  facts: readonly AreaFacts[],
  marks: { inside: readonly Point[]; outside: readonly Point[] },
): Verdict[] {
  const cutOff = findCutOff(facts);
  const habits = habitsOf(facts.map((area) => subjectOf(area, new Set(), cutOff)));
  const weigh = (subject: Subject): Verdict => {
    const { area, hasOutdoorName, isOnOutdoorLayer } = subject;
    const isMarked = (points: readonly Point[]): boolean => points.some((point) => contains(area.outline, point));
    if (isMarked(marks.inside)) return { area, kind: 'indoors', reasons: [] };
    if (isMarked(marks.outside)) return { area, kind: 'outdoors', reasons: [] };
    if (area.size < LEAST_GUESSED && !hasOutdoorName && !isOnOutdoorLayer)
      return { area, kind: 'indoors', reasons: [] };
    const found = EVIDENCE.filter(([, , holds]) => holds(subject, habits));
    const total = found.reduce((sum, [weight]) => sum + weight, 0);
    const reasons = found.filter(([weight]) => weight > 0).map(([, says]) => says);
    const isDoubted = total >= DOUBTED || hasOutdoorName || isOnOutdoorLayer;
    const kind = total >= OUTDOORS ? 'outdoors' : isDoubted ? 'doubted' : 'indoors';
    return { area, kind, reasons };
  };
  // Each round knows the outdoors of the last: a room's windows may face a court, and a terrace may go on round a corner.
  const outdoors = new Set<Area>();
  let verdicts: Verdict[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const last = verdicts;
    verdicts = facts.map((area, rank) =>
      outdoors.has(area.area) ? last[rank] : weigh(subjectOf(area, outdoors, cutOff)),
    );
    const found = verdicts.filter(({ area, kind }) => kind === 'outdoors' && !outdoors.has(area));
    if (found.length === 0) break;
    for (const { area } of found) outdoors.add(area);
  }
  return verdicts;
}

/** The areas of a small space that has no door and no opening. The gaps between them lead nowhere. */
function findCutOff(facts: readonly AreaFacts[]): Set<Area> {
  const sizeOf = (some: readonly AreaFacts[]): number => some.reduce((sum, { area }) => sum + area.size, 0);
  const leadsOut = ({ area, borders, doorsOpeningIn, doorsOpeningAway }: AreaFacts): boolean => {
    const ways = borders.filter(
      ({ by, beyond }) =>
        by === 'door' ||
        (by !== 'wall' && by !== 'glass' && beyond !== null && (beyond === 'outside' || beyond.space !== area.space)),
    );
    return doorsOpeningIn + doorsOpeningAway > 0 || ways.reduce((sum, { length }) => sum + length, 0) > NARROWEST_WAY;
  };
  const most = 0.2 * sizeOf(facts);
  const spaces = [...groupBy(facts, ({ area }) => area.space).values()];
  return new Set(
    spaces
      .filter((areas) => sizeOf(areas) < most && !areas.some(leadsOut))
      .flat()
      .map(({ area }) => area),
  );
}

function subjectOf(facts: AreaFacts, outdoors: ReadonlySet<Area>, cutOff: ReadonlySet<Area>): Subject {
  const sideOf = ({ beyond }: Border): string | null => {
    if (beyond === null || beyond === facts.area) return null;
    return beyond === 'outside' || outdoors.has(beyond) ? 'outdoors' : 'indoors';
  };
  const along: Subject['along'] = (by, beyond) =>
    facts.borders
      .filter((border) => (by === 'any' || border.by === by) && (beyond === 'any' || sideOf(border) === beyond))
      .reduce((sum, { length }) => sum + length, 0);
  const ways = along('door', 'any') + along('gap', 'any') + along('mouth', 'indoors') + along('line', 'indoors');
  return {
    ...facts,
    along,
    hasWayIn: (ways > NARROWEST_WAY && !cutOff.has(facts.area)) || facts.doorsOpeningIn + facts.doorsOpeningAway > 0,
  };
}

function habitsOf(areas: readonly Subject[]): Habits {
  const rooms = areas.filter(({ area }) => area.size >= LEAST_GUESSED);
  const isUsual = (test: (area: Subject) => boolean, share: number): boolean =>
    rooms.filter(test).length >= Math.max(2, share * rooms.length);
  const isNamed = ({ hasName, hasOutdoorName }: Subject): boolean => hasName || hasOutdoorName;
  return {
    drawsWays: isUsual(({ hasWayIn }) => hasWayIn, 0.5),
    namesRooms: isUsual(isNamed, 0.6),
    namesMany: isUsual(isNamed, 0.3),
    furnishes: isUsual(({ isFurnished }) => isFurnished, 0.4),
    drawsWindows: isUsual(hasWindows, 0.25),
    size: rooms.reduce((sum, { area }) => sum + area.size, 0),
    usualRoom: weightedMedian(rooms.map(({ area }) => ({ value: area.size, weight: 1 }))) ?? 0,
  };
}

function shareOfFacade({ along }: Subject): number {
  return along('any', 'outdoors') / along('any', 'any');
}

/** It bends, with the outdoors on one side and rooms on the other. */
function wrapsRound(area: Subject): boolean {
  return (
    area.convexity < 0.65 && shareOfFacade(area) > 0.3 && area.along('any', 'indoors') > 0.2 * area.along('any', 'any')
  );
}

/** Long and narrow, between the rooms and the outdoors, as a balcony or a ledge is. */
function isStrip({ area, along }: Subject): boolean {
  const [outer, inner] = [along('any', 'outdoors'), along('any', 'indoors')];
  const width = area.size / outer;
  return width > BALCONY.least && width < BALCONY.most && outer > 6 * width && inner > 0.5 * outer;
}

function hasWindows({ along }: Subject): boolean {
  return along('glass', 'outdoors') > 0.5;
}
