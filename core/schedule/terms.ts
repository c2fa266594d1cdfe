import { toleranceText, type LengthUnits } from '../support/lengths.ts';
import { doorsOf } from './mounting/site-names.ts';
import { isIdle, type Schedule } from './schedule.ts';

/**
 * The terms on which a schedule is proved, to follow "Proved" or "cleared" wherever either is said: "for ideal mounts,
 * with doors held open", or "as built, within 50 mm, doors shut".
 */
export function termsOf(schedule: Schedule, units: LengthUnits = 'metres'): string {
  const { tolerances, leftOut = [] } = schedule;
  const position = tolerances?.position ?? 0;
  return [
    position > 0 ? `as built, within ${toleranceText(position, units)}` : 'for ideal mounts',
    doorTermsOf(schedule),
    ...(leftOut.length > 0 ? [`${countOf(leftOut.length, 'room')} left out`] : []),
  ].join(', ');
}

function doorTermsOf(schedule: Schedule): string {
  const { shutDoors = [], site } = schedule;
  if (shutDoors.length === 0) {
    const interior = (site?.doors ?? []).filter(({ entrance }) => !entrance);
    return interior.length > 0 && interior.every(({ secured }) => secured) ? 'doors secured' : 'with doors held open';
  }
  const open = doorsOf(schedule).filter(({ state }) => state === 'held open').length;
  return open === 0 ? 'doors shut' : `with ${countOf(shutDoors.length, 'door')} shut and ${open} held open`;
}

/** Nothing has to turn, so the floor is "watched at all times" and there is no sweep to wait for. */
export function isAlwaysWatched({ devices }: Pick<Schedule, 'devices'>): boolean {
  return devices.every((device) => device.kind !== 'sweep' || isIdle(device));
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
