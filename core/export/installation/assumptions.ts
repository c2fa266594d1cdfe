import { DOOR_HEAD } from '../../schedule/hardware/optics.ts';
import { tapeLength, toleranceText } from '../../support/lengths.ts';
import { brief, listOf } from './figures.ts';
import { isSweeper } from './installed-device.ts';
import { has, type InstalledDoor, type InstalledSite, type Zone } from './installed-site.ts';

/** A sentence, or false where it does not apply. */
type Clause = string | false;

/** What the verdict rests on, in sentences. */
export function assumptionsOf(site: InstalledSite, intruderRadius: number): string[] {
  const size = `is at least ${tapeLength(2 * intruderRadius, site.units)} across`;
  const clauses: Clause[] = [
    `An intruder ${intruderRadius > 0 ? size : 'may be of any size'}, moves at any speed, and is detected on touching ` +
      (has(site, 'view') ? "a beam or a still sensor's field." : 'a beam, even one that is turning.'),
    'The floor is as drawn. Furniture hides nobody unless it was drawn as a wall.',
    ...mountClauses(site),
    ...doorClauses(site),
    ...roomClauses(site),
    ...runningClauses(site),
    'No real camera has been tried with these exports.',
  ];
  return clauses.filter((clause) => clause !== false);
}

function mountClauses(site: InstalledSite): Clause[] {
  const { isAsBuilt, tolerances, units } = site;
  const { position = 0, pointing } = tolerances;
  const devices = site.devices.filter(({ idle }) => !idle);
  if (!isAsBuilt) {
    return [
      "Mounts are ideal: each lens is exactly at its place, on the wall's very surface, and sees through doorways at any height.",
      'A beam is a vertical fan: it covers the whole height of a person, from under its mount to the first wall or its range.',
      pointing > 0
        ? `Each beam may point up to ${brief(pointing)}° off, which is half of its width.`
        : 'No pointing error is allowed for: a real beam must be at least twice as wide as its error.',
    ];
  }
  const isBlind = devices.some(({ near }) => near > 0);
  return [
    `Each lens is ${position > 0 ? `within ${toleranceText(position, units)} of` : 'exactly at'} the place on its card, ` +
      'and has the height, tilt and zoom given there.',
    `A device covers the whole height of a person, from ${isBlind ? 'the end of its blind patch' : 'under its mount'} ` +
      `to the first wall or its range. One above ${tapeLength(DOOR_HEAD, units)} is not counted on to see through a doorway.`,
    'Each device is aimed on the mark that its card gives. Its own stated pointing error is allowed for.',
    devices.some(({ hasParallax }) => hasParallax) &&
      'Where no landmark is far enough to sight on, the card says to measure where the lens really is and to set the ' +
        'mark off by as much. That is taken to add no error of its own.',
  ];
}

function doorClauses({ doors }: InstalledSite): Clause[] {
  const any = (...states: InstalledDoor['state'][]): boolean => doors.some(({ state }) => states.includes(state));
  const shut = any('shut', 'contact');
  return [
    !shut && 'Interior doors stand open, unless marked as secured.',
    shut &&
      'A shut door stops sight but not an intruder, and need not be locked. It may stand open if its leaf hides nobody.',
    shut && any('held open') && 'The doors that the door schedule lists as held open stay open.',
    any('contact') && 'A door with a contact is shut at the start, and whoever opens it is detected.',
    'Entrances, windows and secured doors let nobody through.',
  ];
}

function roomClauses({ zones, rooms }: InstalledSite): Clause[] {
  const named = (rule: Zone['rule']): string[] => zones.filter((zone) => zone.rule === rule).map(({ room }) => room);
  const [leftOut, watched, shielded] = [named('left out'), named('way in'), named('private')];
  const unwatched = rooms.filter(({ wayIn, name }) => wayIn && ![...watched, ...leftOut].includes(name));
  const where = unwatched.length > 0 ? ` (${listOf(unwatched.map(({ name }) => name))})` : '';
  return [
    leftOut.length > 0 &&
      `Left out, and NOT cleared: ${leftOut.join(', ')}. Someone may hide there, and is detected on coming out.`,
    watched.length > 0 && `These ways in from other storeys are watched throughout: ${watched.join(', ')}.`,
    `Nobody comes in by ${watched.length > 0 ? 'any other ' : ''}stairs or lift${where}: no device is counted on to watch them.`,
    shielded.length > 0 && `No device that makes a picture looks into these private rooms: ${shielded.join(', ')}.`,
  ];
}

function runningClauses(site: InstalledSite): Clause[] {
  const { devices, tolerances, patrol } = site;
  if (!devices.some(isSweeper)) return ['Every device is on at all times, and raises its own alarm.'];
  const still = has(site, 'view') || has(site, 'contact') ? 'Devices that do not turn' : 'Fixed beams';
  return [
    devices.some(({ kind }) => kind !== 'sweep') && `${still} are on before the sweep starts, and stay on.`,
    'Every device is aimed at its first angle before the sweep starts, and stops at each angle of its timeline.',
    tolerances.timing > 0
      ? `On the timelines, each device may run up to ${brief(tolerances.timing)} s early or late. The step list needs no clock.`
      : 'The timelines allow for no clock error. The step list needs no clock.',
    'The controller moves the cameras and detects nobody: alarms come from the cameras or the recorder.',
    patrol
      ? `While the timelines repeat without a pause, nobody stays unseen for more than ${brief(Math.ceil(10 * patrol.longestUnseen) / 10)} s.`
      : 'The sweep finds whoever is inside when it starts. Someone who comes in later may be missed.',
  ];
}
