import { pointAt, unwrapNear, RADIANS_PER_DEGREE } from '../../../geometry/angle.ts';
import { BoxIndex } from '../../../geometry/box-index.ts';
import { distanceToSegment, type Point } from '../../../geometry/point.ts';
import { groupBy } from '../../../geometry/union-find.ts';
import { Fan, NEAR_FACTOR, type Foot } from '../site/fan.ts';
import type { Model } from '../site/models.ts';
import type { Spot } from '../site/mounts.ts';
import { CHORD, PlacedDevice } from '../site/placed-device.ts';
import type { Survey } from '../site/survey.ts';

/** Aims that are tried lie this share of a device's window apart, or the finer share where there are few spots. */
const AIM_STEP = 0.25;
const FINE_AIM_STEP = 0.08;
const FEW_SPOTS = 40;
/** Metres. Nothing is aimed at a wall that is nearer. */
const BLANK_WALL = 0.7;
/** How near to the eye the middle of a chord of the range comes, as a share of the range. */
const CHORD_DEPTH = {
  sweep: Math.cos((CHORD.sweep / 2) * RADIANS_PER_DEGREE),
  view: Math.cos((CHORD.view / 2) * RADIANS_PER_DEGREE) - 1e-6,
};

/** Each model at each of its spots, with every aim worth trying, and that at a target. */
export function devicesAt(
  survey: Survey,
  models: readonly Model[],
  spotsOf: (model: Model) => Spot[],
  target?: Point,
): PlacedDevice[] {
  return models.flatMap((model, rank) => {
    const spots = spotsOf(model);
    const step = spots.length <= FEW_SPOTS ? FINE_AIM_STEP : AIM_STEP;
    return spots.flatMap((spot) => {
      const outlook = survey.built.fanFrom(spot.at, spot.height);
      if (!outlook || outlook.farthest <= model.near) return [];
      if (models.slice(0, rank).some((cheaper) => outdoes(cheaper, model, outlook))) return [];
      const isAimed = target && model.kind === 'view' && model.window < 360;
      return [...aimsFor(outlook, model.window, step), ...(isAimed ? [outlook.angleOf(target)] : [])]
        .map((angle) => new PlacedDevice(model, spot, outlook, angle, survey.built.margins))
        .filter((device) => survey.privacy.allows(device));
    });
  });
}

export function aimsFor(outlook: Fan, window: number, share = AIM_STEP): number[] {
  if (window > 350) return [outlook.from + 180];
  const least = Math.min(BLANK_WALL, outlook.farthest / 2);
  const open = outlook.slices.flatMap(([from, to, fromFar, toFar]) => [
    ...(fromFar >= least ? [from] : []),
    ...(toFar >= least ? [to] : []),
  ]);
  const [first, last] = [open[0] + window / 2, open[open.length - 1] - window / 2];
  if (last <= first) return [(first + last) / 2];
  const steps = Math.ceil((last - first) / Math.max(share * window, 5));
  return Array.from({ length: steps + 1 }, (_, step) => first + ((last - first) * step) / steps);
}

function outdoes(cheaper: Model, model: Model, outlook: Fan): boolean {
  const isMountedAlike = cheaper.standoff === model.standoff && cheaper.height === model.height;
  const mayGoThere = (cheaper.isForCeiling || !model.isForCeiling) && (model.makesPicture || !cheaper.makesPicture);
  const seesAsMuch = cheaper.window >= model.window && cheaper.near <= model.near;
  const reaches = cheaper.range >= Math.min(model.range, outlook.farthest);
  return cheaper.kind === model.kind && isMountedAlike && mayGoThere && seesAsMuch && reaches;
}

/** For each point, the indices of the devices that catch it. Devices that share an outlook are asked together. */
export function catchersOf(devices: readonly PlacedDevice[], points: readonly Point[], sure: number): number[][] {
  const catchers = points.map((): number[] => []);
  const index = new BoxIndex([...points.keys()], (point) => [points[point]]);
  for (const [outlook, alike] of groupBy([...devices.keys()], (device) => devices[device].outlook)) {
    if (!(outlook instanceof Fan)) {
      for (const point of index.near(outlook, 1))
        catchers[point].push(...alike.filter((each) => devices[each].catches(points[point])));
      continue;
    }
    for (const point of index.near(outlook.corners, sure)) {
      const place = points[point];
      const foot = outlook.nearest(place, sure);
      if (!foot) continue;
      for (const each of alike)
        if (surelyCatches(devices[each], outlook, place, foot, sure)) catchers[point].push(each);
    }
  }
  return catchers;
}

/** Judges by the nearest point of the device's outlook, and by the edge of its window, so its own fan is seldom needed. */
export function surelyCatches(device: PlacedDevice, outlook: Fan, place: Point, foot: Foot, sure: number): boolean {
  const { model, isSweeper, angle: aim } = device;
  const spare = sure - foot.away;
  if (foot.reach > model.range + sure) return false;
  const isCutShort = outlook.farthest >= model.range;
  const range = isCutShort ? model.range * CHORD_DEPTH[isSweeper ? 'sweep' : 'view'] : Infinity;
  const near = isSweeper ? 0 : NEAR_FACTOR * model.near;
  if (isSweeper && foot.reach > range) return device.catches(place);
  const turn = unwrapNear(foot.angle, aim) - aim;
  const off = Math.abs(turn) - model.window / 2;
  if (off <= 0) return foot.reach <= range + spare && foot.reach >= near - spare;
  // Most places are plainly too far outside the window.
  if (foot.reach > 2 * sure && off * foot.reach > 90 * 2 * sure) return false;
  const edge = outlook.angleOf(pointAt(outlook.eye, aim + (Math.sign(turn) * model.window) / 2, 1));
  const far = Math.min(range, outlook.reachAt(edge));
  return (
    far > near && distanceToSegment(place, pointAt(outlook.eye, edge, near), pointAt(outlook.eye, edge, far)) <= sure
  );
}
