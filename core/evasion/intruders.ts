import { pointAt, RADIANS_PER_DEGREE } from '../geometry/angle.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { buildMesh } from '../geometry/mesh/mesh.ts';
import { distanceToSegment, interpolate, type Point, type Segment } from '../geometry/point.ts';
import { crosses, turn } from '../geometry/predicates.ts';
import { contains, edgesOf, type Ring } from '../geometry/ring.ts';
import { seededRandom, type Random } from '../support/random.ts';
import { floorOf, type Schedule } from '../schedule/schedule.ts';
import { Lights } from './lights.ts';
import { countWhile, type Route } from './route.ts';

/** Metres a second. */
const SPEEDS = { stroll: 1, flight: 4 };
/** Metres. A turning beam nearer than this puts an intruder to flight. */
const ALARM = 2.5;
/** Metres. Gives the paper's point a body, and keeps rounding on the safe side. */
const SPARE = 0.003;
/** Degrees by which an intruder may turn in one step. */
const TURNS = [0, 25, -25, 60, -60, 100, -100, 140, -140, 180];
const WANDER_DEGREES = 24;
/** How much a metre's gain on a beam, for each metre run, counts against keeping straight on. */
const FEAR = 4;
const TRIES_TO_PLACE = 50;
const MOMENTS_IN_A_STEP = 32;

export interface Intruder {
  route: Route;
  /** When a beam first touches it. Null if none does, which a proved schedule rules out. */
  caughtAt: number | null;
}

interface Walker {
  at: Point;
  /** Degrees. */
  heading: number;
  stops: number[];
  caughtAt: number | null;
}

/** Intruders who start at random places, wander, and run from the beams. They know nothing of the schedule. */
export function releaseIntruders(schedule: Schedule, count: number, seed: number): Intruder[] {
  const random = seededRandom(seed);
  const lights = new Lights(schedule);
  const radius = schedule.intruderRadius + SPARE;
  const walkers = startingPlaces(schedule, lights, radius, count, random).map((at): Walker => ({
    at,
    heading: 360 * random(),
    stops: [0, ...at],
    caughtAt: null,
  }));
  for (let step = 0, free = walkers; step < lights.steps && free.length > 0; step++) {
    const lit = new BoxIndex(lights.duringStep(step), (shape) => shape);
    for (const walker of free) {
      walker.heading += WANDER_DEGREES * (random() - 0.5);
      advance(walker, step, lit, lights, radius);
    }
    free = free.filter(({ caughtAt }) => caughtAt === null);
  }
  return walkers.map(({ stops, caughtAt }) => ({ route: Float64Array.from(stops), caughtAt }));
}

/** A move keeps clear of all that is lit at any moment of its step. */
function advance(walker: Walker, step: number, lit: BoxIndex<Ring>, lights: Lights, radius: number): void {
  const { at, heading } = walker;
  const { stepSeconds, walls } = lights;
  const reach = SPEEDS.flight * stepSeconds + radius;
  const near = lit.near([at], Math.max(reach, ALARM));
  if (near.some((shape) => gapTo(at, shape) <= radius)) {
    const start = step * stepSeconds;
    const momentAt = (moment: number): number => start + (stepSeconds * (moment + 1)) / MOMENTS_IN_A_STEP;
    const isUntouched = (moment: number): boolean =>
      lights.between(start, momentAt(moment)).every((shape) => gapTo(at, shape) > radius);
    walker.caughtAt = momentAt(countWhile(MOMENTS_IN_A_STEP - 1, isUntouched));
    return;
  }
  const turning = near.filter((shape) => shape.length > 2);
  const safetyAt = (place: Point): number =>
    turning.reduce((least, shape) => Math.min(least, gapTo(place, shape)), ALARM);
  const safety = safetyAt(at);
  const stride = (safety < ALARM ? SPEEDS.flight : SPEEDS.stroll) * stepSeconds;
  const obstacles = [...walls.near([at], reach), ...near.flatMap(edgesOf)];
  const move = TURNS.map((by) => {
    const to = pointAt(at, heading + by, stride);
    return { by, to, worth: Math.cos(by * RADIANS_PER_DEGREE) + (FEAR * (safetyAt(to) - safety)) / stride };
  })
    .sort((a, b) => b.worth - a.worth)
    .find(({ to }) => obstacles.every((obstacle) => gapBetween([at, to], obstacle) > radius));
  if (move && stride > 0) [walker.at, walker.heading] = [move.to, heading + move.by];
  walker.stops.push((step + 1) * stepSeconds, ...walker.at);
}

/** Evenly over the floor, wherever there is room and the guarantee holds. */
function startingPlaces(schedule: Schedule, lights: Lights, radius: number, count: number, random: Random): Point[] {
  const { points, origin } = buildMesh(floorOf(schedule));
  const cornersOf = (triangle: number): [Point, Point, Point] => [
    points[origin[3 * triangle]],
    points[origin[3 * triangle + 1]],
    points[origin[3 * triangle + 2]],
  ];
  let total = 0;
  const sums = Array.from({ length: origin.length / 3 }, (_, triangle) => (total += turn(...cornersOf(triangle))));
  const lit = new BoxIndex(lights.between(0, 0), (shape) => shape);
  const places: Point[] = [];
  for (let tries = 0; tries < TRIES_TO_PLACE * count && places.length < count; tries++) {
    const share = random() * total;
    const [a, b, c] = cornersOf(countWhile(sums.length - 1, (triangle) => sums[triangle] < share));
    const at = interpolate(a, interpolate(b, c, random()), Math.sqrt(random()));
    const shapes = [...lights.walls.near([at], radius), ...lit.near([at], radius)];
    const isLeftOut = schedule.leftOut?.some((room) => contains(room, at));
    if (!isLeftOut && shapes.every((shape) => gapTo(at, shape) > radius)) places.push(at);
  }
  return places;
}

function gapTo(place: Point, shape: Ring): number {
  if (shape.length > 2 && contains([shape], place)) return 0;
  return shape.reduce(
    (least, corner, index) => Math.min(least, distanceToSegment(place, corner, shape[(index + 1) % shape.length])),
    Infinity,
  );
}

function gapBetween(a: Segment, b: Segment): number {
  if (crosses(a, b)) return 0;
  return Math.min(
    distanceToSegment(a[0], ...b),
    distanceToSegment(a[1], ...b),
    distanceToSegment(b[0], ...a),
    distanceToSegment(b[1], ...a),
  );
}
