import { toleranceText, type LengthUnits } from '../support/lengths.ts';
import { doorsOf } from './mounting/site-names.ts';
import { isIdle, type Schedule } from './schedule.ts';

/**
 * The terms on which a schedule is proved, to follow "Proved" or "cleared" wherever either is said: "for ideal mounts,
 * with doors held open", or "as built, within 50 mm, doors shut".
 */
export function termsOf(schedule: Schedule, units: LengthUnits = 'metres'): string {
  const { tolerances, shutDoors = [], leftOut = [] } = schedule;
  const position = tolerances?.position ?? 0;
  const open = shutDoors.length === 0 ? 0 : doorsOf(schedule).filter(({ state }) => state === 'held open').length;
  const shut = open === 0 ? 'doors shut' : `with ${countOf(shutDoors.length, 'door')} shut and ${open} held open`;
  return [
    position > 0 ? `as built, within ${toleranceText(position, units)}` : 'for ideal mounts',
    shutDoors.length === 0 ? 'with doors held open' : shut,
    ...(leftOut.length > 0 ? [`${countOf(leftOut.length, 'room')} left out`] : []),
  ].join(', ');
}

/** Nothing has to turn, so the floor is "watched at all times" and there is no sweep to wait for. */
export function isAlwaysWatched({ devices }: Pick<Schedule, 'devices'>): boolean {
  return devices.every((device) => device.kind !== 'sweep' || isIdle(device));
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
