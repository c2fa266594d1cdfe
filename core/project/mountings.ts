import { withMountings, type MountingOverride } from '../export/installation/installation-edits.ts';
import { distance, type Point } from '../geometry/point.ts';
import type { Schedule } from '../schedule/schedule.ts';

/** Metres. */
const UNMOVED = 1e-3;

/** How the user says that a device is mounted. A new plan may give its id to another, so its place is kept too. */
export interface SiteMounting extends MountingOverride {
  readonly id: string;
  readonly at: Point;
}

/** Those whose device is still in the schedule, and has not moved. */
export function mountingsThatApply({ devices }: Schedule, mountings: readonly SiteMounting[]): SiteMounting[] {
  const places = new Map(devices.map(({ id, x, y }): [string, Point] => [id, [x, y]]));
  return mountings.filter(({ id, at }) => distance(places.get(id) ?? [NaN, NaN], at) <= UNMOVED);
}

export function mountedAs(schedule: Schedule, mountings: readonly SiteMounting[]): Schedule {
  const overrides = mountingsThatApply(schedule, mountings).map((mounting) => [mounting.id, mounting]);
  return overrides.length > 0 ? withMountings(schedule, Object.fromEntries(overrides)) : schedule;
}
