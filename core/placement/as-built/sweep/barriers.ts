import { degreesToward, pointAt } from '../../../geometry/angle.ts';
import { distance, interpolate, type Point } from '../../../geometry/point.ts';
import { middleOf, thinOut } from '../../../geometry/segments.ts';
import type { Model } from '../site/models.ts';
import type { Spot } from '../site/mounts.ts';
import { PlacedDevice } from '../site/placed-device.ts';
import type { Survey } from '../site/survey.ts';
import { UnseenError } from '../site/unseen.ts';
import type { Zone } from '../site/zone.ts';

/** How many of the nearest spots are tried for a barrier. */
const MOST_SPOTS = 60;
/** A beam that ends on a wall has a place for its reflector, so it wins a tie. */
const IN_AIR_SHARE = 0.999;
/** Metres. */
const ASIDE = 0.06;
const STEP_BACK = 0.02;
const MOST_STEPS_BACK = 40;

/** Cheap devices that are always on, and catch all the points between them. `hints` are places to try first. */
export function barPoints(survey: Survey, points: readonly Point[], hints: readonly Point[] = []): PlacedDevice[] {
  const barriers: PlacedDevice[] = [];
  for (let left = points; left.length > 0;) {
    const barrier = bestBarrier(survey, left, hints);
    if (!barrier) throw new UnseenError(left[0], 'bar');
    barriers.push(barrier);
    left = left.filter((point) => !barrier.catches(point));
  }
  return barriers;
}

/** The one that catches the most points for its price. */
function bestBarrier(survey: Survey, points: readonly Point[], hints: readonly Point[]): PlacedDevice | null {
  let [best, bestWorth]: [PlacedDevice | null, number] = [null, 0];
  for (const model of survey.built.models) {
    const most = points.length / model.price;
    if (most <= bestWorth) break;
    for (const device of offersOf(survey, model, points, hints)) {
      const endsInAir = model.kind === 'fixed' && device.fan.farthest >= model.range;
      const worth =
        (points.filter((point) => device.catches(point)).length / model.price) * (endsInAir ? IN_AIR_SHARE : 1);
      if (worth > bestWorth && survey.privacy.allows(device)) [best, bestWorth] = [device, worth];
      if (bestWorth === most) break;
    }
  }
  return best;
}

function* offersOf(
  survey: Survey,
  model: Model,
  points: readonly Point[],
  hints: readonly Point[],
): Generator<PlacedDevice> {
  const { built, mounts } = survey;
  const { margins } = built;
  const ends = farthestPair(points);
  const middle = points[Math.floor(points.length / 2)];
  switch (model.kind) {
    case 'sweep':
      return;
    case 'contact':
      for (const door of built.low.doors.near(points, margins.contact)) {
        if (!mounts.isAvoided(middleOf(door))) yield PlacedDevice.contact(model, door, margins);
      }
      return;
    case 'view':
      // Without a catalogue, the look-down sensor is no part of the design that the user asked for.
      if (model.name === null) return;
      for (const spot of spotsFor(survey, model, middle, hints)) {
        const outlook = built.fanFrom(spot.at, spot.height);
        if (outlook) yield new PlacedDevice(model, spot, outlook, outlook.angleOf(middleOf(ends)), margins);
      }
      return;
    case 'fixed':
      for (const spot of spotsFor(survey, model, middle, [...hints, ...placesInLine(survey, model, ends)])) {
        const outlook = built.fanFrom(spot.at, spot.height);
        const along = outlook?.aimAlong(points, margins.sure) ?? null;
        const angles =
          along === null ? thinOut(points, 3).map((point) => outlook?.aimAlong([point], margins.sure)) : [along];
        for (const angle of angles) {
          if (outlook && typeof angle === 'number') yield new PlacedDevice(model, spot, outlook, angle, margins);
        }
      }
  }
}

function* spotsFor({ built, mounts }: Survey, model: Model, point: Point, hints: readonly Point[]): Generator<Spot> {
  for (const at of hints) if (mounts.allows(at, model)) yield { at, height: model.height };
  const around = [0, 90, 180, 270].map((angle) => pointAt(point, angle, ASIDE));
  const zones = new Set(around.flatMap((place): Zone | [] => built.zonesFor(model.height).at(place) ?? []));
  const spots = [...zones].flatMap((zone) => mounts.spotsIn(zone, model));
  const beyondPatch = spots.filter(({ at }) => distance(at, point) >= model.near);
  yield* beyondPatch.sort((a, b) => distance(a.at, point) - distance(b.at, point)).slice(0, MOST_SPOTS);
  for (const zone of zones) yield* mounts.spotsNear(point, zone, model);
}

/** Where the line through two points comes to a wall, at each end. */
export function placesInLine({ built, mounts }: Survey, model: Model, [a, b]: readonly [Point, Point]): Point[] {
  const middle = interpolate(a, b, 0.5);
  return [degreesToward(a, b), degreesToward(b, a)].flatMap((angle) => {
    const free = built.walls.cast(middle, angle) - model.standoff;
    const places = Array.from({ length: MOST_STEPS_BACK }, (_, step) =>
      pointAt(middle, angle, free - (step + 0.1) * STEP_BACK),
    );
    const place = places.find((at) => mounts.allows(at, model));
    return place ? [place] : [];
  });
}

function farthestPair(points: readonly Point[]): [Point, Point] {
  const farthestFrom = (from: Point): Point => points.reduce((a, b) => (distance(from, b) > distance(from, a) ? b : a));
  const end = farthestFrom(points[0]);
  return [end, farthestFrom(end)];
}
