import type { Door, Floor } from '../floor/index.ts';
import { verify } from '../proof/verify.ts';
import { floorOf, type Schedule } from '../schedule/schedule.ts';
import type { Catalogue } from '../schedule/hardware/catalogue.ts';
import { InputError } from '../support/errors.ts';
import { findEasedTerm } from './plan-terms.ts';
import type { PlanInputs, SavedPlan, StoredFloor } from './project.ts';

/** `catalogue` is the one that the planner was given. */
export function savedPlan(
  schedule: Schedule,
  floor: Floor,
  { given, settings, agents }: PlanInputs,
  catalogue: Catalogue | null = null,
): SavedPlan {
  return { schedule, madeFrom: { floor: fingerprintOf(floor), given, settings, agents, catalogue } };
}

/** The outline that was proved is compared corner by corner, so the guarantee never rests on the fingerprint. */
export function fitsFloor({ schedule, madeFrom }: SavedPlan, floor: Floor): boolean {
  const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  const doorsOf = (doors: readonly Door[] = []): unknown =>
    doors.map(({ span, entrance, secured }) => [span, entrance, secured]);
  // Version 1 has every door open, so where the doors are makes no difference to it.
  const hasSameDoors = schedule.version === 1 || isSame(doorsOf(schedule.site?.doors), doorsOf(floor.doors));
  return madeFrom.floor === fingerprintOf(floor) && hasSameDoors && isSame(floorOf(schedule), floor.parts);
}

/** Why a plan from a file cannot be trusted, or null if it clears its floor on the terms that it claims. */
export function faultOfPlan(plan: SavedPlan): string | null {
  try {
    const eased = findEasedTerm(plan);
    if (eased) return eased;
  } catch (error) {
    // No plan can have been made from settings that the planner refuses.
    if (error instanceof InputError) return error.message;
    throw error;
  }
  const { cleared, problems } = verify(plan.schedule);
  return cleared ? null : problems[0].message;
}

/** FNV-1a, over what a plan takes from a floor but the proof does not cover. */
function fingerprintOf({ metresPerUnit, unmountable, fingerprint }: Floor & Partial<StoredFloor>): string {
  if (fingerprint !== undefined) return fingerprint;
  let hash = 0x811c9dc5;
  for (const letter of JSON.stringify([metresPerUnit, unmountable.map(({ span }) => span)])) {
    hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  }
  return (hash >>> 0).toString(16);
}
