import { unwrapNear, RADIANS_PER_DEGREE } from '../../../geometry/angle.ts';
import { BoxIndex } from '../../../geometry/box-index.ts';
import { distance, type Point } from '../../../geometry/point.ts';
import { groupBy } from '../../../geometry/union-find.ts';
import { Fan, NEAR_FACTOR, spreadOf } from '../site/fan.ts';
import type { Model } from '../site/models.ts';
import type { Spot } from '../site/mounts.ts';
import { CHORD, PlacedDevice } from '../site/placed-device.ts';
import type { Survey } from '../site/survey.ts';

/** Aims that are tried lie this share of a device's window apart. */
const AIM_STEP = 0.25;
/** Metres. Nothing is aimed at a wall that is nearer. */
const BLANK_WALL = 0.7;

/** Each model at each of its spots, with every aim worth trying, and that at a target. */
export function devicesAt(
  survey: Survey,
  models: readonly Model[],
  spotsOf: (model: Model) => Spot[],
  target?: Point,
): PlacedDevice[] {
  return models.flatMap((model, rank) =>
    spotsOf(model).flatMap((spot) => {
      const outlook = survey.built.fanFrom(spot.at, spot.height);
      if (!outlook || outlook.farthest <= model.near) return [];
      if (models.slice(0, rank).some((cheaper) => outdoes(cheaper, model, outlook))) return [];
      const isAimed = target && model.kind === 'view' && model.window < 360;
      return [...aimsFor(outlook, model.window), ...(isAimed ? [outlook.angleOf(target)] : [])]
        .map((angle) => new PlacedDevice(model, spot, outlook, angle, survey.built.margins))
        .filter((device) => survey.privacy.allows(device));
    }),
  );
}

export function aimsFor(outlook: Fan, window: number): number[] {
  if (window > 350) return [outlook.from + 180];
  const least = Math.min(BLANK_WALL, outlook.farthest / 2);
  const open = outlook.slices.flatMap(([from, to, fromFar, toFar]) => [
    ...(fromFar >= least ? [from] : []),
    ...(toFar >= least ? [to] : []),
  ]);
  const [first, last] = [open[0] + window / 2, open[open.length - 1] - window / 2];
  if (last <= first) return [(first + last) / 2];
  const steps = Math.ceil((last - first) / Math.max(AIM_STEP * window, 5));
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
      const [angle, away] = [outlook.angleOf(place), distance(outlook.eye, place)];
      const spread = spreadOf(sure, away);
      for (const each of alike) {
        const { model, isSweeper, angle: aim } = devices[each];
        const off = Math.abs(unwrapNear(angle, aim) - aim) - model.window / 2;
        const near = isSweeper ? 0 : NEAR_FACTOR * model.near;
        if (off > spread || away > model.range + sure || away < model.near * Number(!isSweeper) - sure) continue;
        const chordAway = model.range * Math.cos((CHORD[isSweeper ? 'sweep' : 'view'] / 2) * RADIANS_PER_DEGREE);
        const isPlain =
          foot.away === 0 && off <= 0 && away >= near && (away < chordAway || outlook.farthest < model.range);
        if (isPlain || devices[each].catches(place)) catchers[point].push(each);
      }
    }
  }
  return catchers;
}
