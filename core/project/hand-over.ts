import type { BuildingOptions, StoreyToExport } from '../export/installation/building.ts';
import { underlayOf } from '../export/installation/underlay.ts';
import type { Floor } from '../floor/index.ts';
import type { Catalogue } from '../schedule/hardware/catalogue.ts';
import { pricesOf, type Prices } from '../schedule/hardware/device-model.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { withNamesOf } from '../schedule/site.ts';
import { InputError } from '../support/errors.ts';
import type { Source } from './input.ts';
import { mountedAs } from './mountings.ts';
import { findEasedTerm } from './plan-terms.ts';
import type { Project, Storey } from './project.ts';
import { answersTerms } from './request.ts';
import { fitsFloor } from './saved-plan.ts';
import { floorOfStorey } from './storey-floor.ts';

const OUT_OF_DATE = 'its plan is out of date';

/** A plan with all that may change without outdating it: names, checked doubts, prices and mountings. */
export function scheduleToHandOver(
  planned: Schedule,
  floor: Floor,
  { settings, mountings }: { settings: Prices } & Pick<Storey, 'mountings'>,
): Schedule {
  const priced = planned.model ? { ...planned, model: { ...planned.model, ...pricesOf(settings) } } : planned;
  return mountedAs(withNamesOf(priced, floor), mountings);
}

export function exportOptionsOf({ details, displayUnits, catalogue }: Project): BuildingOptions {
  return { details, units: displayUnits, catalogue };
}

/** A storey whose plan is missing, or does not answer its floor and settings as they stand, has no schedule. */
export async function storeyToExport(
  storey: Storey,
  catalogue: Catalogue | null,
  read: (storey: Storey) => Promise<Source>,
): Promise<StoreyToExport> {
  const { name, plan, equipmentRoom, settings } = storey;
  if (!plan) return { name, schedule: null };
  const outOfDate = { name, schedule: null, reason: OUT_OF_DATE };
  if (!answersTerms(plan, { ...storey, catalogue })) return outOfDate;
  const source = await read(storey);
  const floor = floorIfAny(storey, source);
  const isEased = findEasedTerm({ ...plan, madeFrom: { ...plan.madeFrom, settings, catalogue } }) !== null;
  if (!floor || !fitsFloor(plan, floor) || isEased) return outOfDate;
  const underlay = source.drawing && underlayOf(source.drawing, floor);
  return { name, schedule: scheduleToHandOver(plan.schedule, floor, storey), equipmentRoom, underlay };
}

function floorIfAny(storey: Storey, source: Source): Floor | null {
  try {
    return floorOfStorey(storey, source);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
