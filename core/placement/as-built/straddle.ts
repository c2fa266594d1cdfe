import { grow } from '../../geometry/clip.ts';
import { distance } from '../../geometry/point.ts';
import { placeRvs } from '../paper/rvs.ts';
import { devicesAt } from './cover/candidates.ts';
import type { PlacedDevice } from './site/placed-device.ts';
import { isSolid } from './site/regions.ts';
import type { Survey } from './site/survey.ts';
import type { Zone } from './site/zone.ts';

const MOST_ROOTS = 8;

/** Sweepers where reflex vertex straddling puts them, each moved to the nearest place where it can be mounted. */
export function straddleZone(survey: Survey, zone: Zone): PlacedDevice[] {
  const { built, mounts } = survey;
  const [model] = built.modelsOf('sweep');
  const parts = grow(zone.outline, -model.standoff).filter(isSolid);
  const candidates = devicesAt(survey, [model], () => mounts.spotsIn(zone, model));
  if (parts.length === 0 || candidates.length === 0) return [];
  const request = { ...built.request, parts, intruderRadius: built.margins.reach, mayMount: () => true, progress() {} };
  const nearest = placeRvs(request, MOST_ROOTS).sweepers.map(({ at }) =>
    candidates.reduce((a, b) => (distance(b.at, at) < distance(a.at, at) ? b : a)),
  );
  return [...new Set(nearest)];
}
