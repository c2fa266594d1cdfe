import type { Floor } from '../floor/index.ts';
import { verify } from '../proof/verify.ts';
import { floorOf, type Schedule } from '../schedule/schedule.ts';
import type { PlanInputs, SavedPlan } from './project.ts';

export function savedPlan(schedule: Schedule, floor: Floor, { given, settings, agents }: PlanInputs): SavedPlan {
  return { schedule, madeFrom: { floor: fingerprintOf(floor), given, settings, agents } };
}

/** The outline that was proved is compared corner by corner, so the guarantee never rests on the fingerprint. */
export function fitsFloor({ schedule, madeFrom }: SavedPlan, floor: Floor): boolean {
  return madeFrom.floor === fingerprintOf(floor) && JSON.stringify(floorOf(schedule)) === JSON.stringify(floor.parts);
}

/** Why a plan from a file cannot be trusted, or null if it clears its floor on the terms that it claims. */
export function faultOfPlan({ schedule, madeFrom: { settings } }: SavedPlan): string | null {
  const reach = settings.range ?? Infinity;
  if (schedule.intruderRadius > settings.intruderRadius) return 'It is for a larger intruder than its settings say.';
  const overworked = schedule.devices.find(
    ({ maxSpeed, range }) => maxSpeed > settings.speed || (range ?? Infinity) > reach,
  );
  if (overworked) return `It asks more speed or range of ${overworked.id} than its settings allow.`;
  const { cleared, problems } = verify(schedule);
  return cleared ? null : problems[0].message;
}

/** FNV-1a, over what a plan takes from a floor but the proof does not cover. */
function fingerprintOf({ metresPerUnit, unmountable }: Floor): string {
  let hash = 0x811c9dc5;
  for (const letter of JSON.stringify([metresPerUnit, unmountable.map(({ span }) => span)])) {
    hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  }
  return (hash >>> 0).toString(16);
}
