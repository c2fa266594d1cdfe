import { legTime } from '../../schedule/timing/course.ts';
import { panReach, passesStop } from '../../schedule/pan.ts';
import { LONGEST_RUN } from './cables.ts';
import { brief, cableText, listOf } from './figures.ts';
import type { InstalledSite } from './installed-site.ts';
import { isNew, isSweeper, type InstalledDevice } from './installed-device.ts';

/** Degrees or seconds. */
const ROUNDING = 1e-6;

/** Where the devices or their mountings fall short of the plan, and what each reader can do about it. */
interface Shortcoming {
  fact: string;
  designer: string;
  installer: string;
}

/** The same facts twice: the designer can plan again, and the installer cannot. */
export function warningsOf(site: InstalledSite): { warnings: string[]; cautions: string[] } {
  const all = [...modelShortcomings(site), ...deviceShortcomings(site)];
  const sentences = (reader: 'designer' | 'installer'): string[] =>
    all.map((each) => `${each.fact}${each[reader] && `: ${each[reader]}`}.`);
  return { warnings: sentences('designer'), cautions: sentences('installer') };
}

function modelShortcomings({ model, tolerances, devices, isAsBuilt }: InstalledSite): Shortcoming[] {
  const { pointingError, timingError } = model;
  const { timing, pointing } = tolerances;
  const widen = `use a beam at least ${brief(2 * pointingError)}° wide`;
  const pointingFault = {
    fact: `The devices may point ${brief(pointingError)}° off, but the plan tolerates only ${brief(pointing)}°`,
    designer: widen,
    installer: widen,
  };
  const timingFault = {
    fact: `The devices may run ${brief(timingError)} s early or late, but the timelines tolerate only ${brief(timing)} s`,
    designer: `plan with a margin of ${brief(timingError)} s, or run the step list`,
    installer: 'run the step list',
  };
  // As built, the proof checker holds each device to its own pointing error.
  return [
    ...(pointingError > pointing && !isAsBuilt ? [pointingFault] : []),
    ...(timingError > timing && devices.some(isSweeper) ? [timingFault] : []),
  ];
}

function deviceShortcomings({ model, devices, equipmentRoom, units }: InstalledSite): Shortcoming[] {
  const about = (
    isAtFault: (device: InstalledDevice) => boolean,
    fault: string,
    designer = '',
    installer = designer,
  ): Shortcoming[] => {
    const ids = devices.filter(isAtFault).map(({ id }) => id);
    return ids.length > 0 ? [{ fact: `${listOf(ids)} ${fault}`, designer, installer }] : [];
  };
  const reach = panReach(model.panLimit);
  const isTooWide = ({ pan }: InstalledDevice): boolean => pan.span > 2 * (reach + ROUNDING);
  const isHurried = (device: InstalledDevice): boolean =>
    turnsOf(device, model).some(({ allowed, needed }) => allowed < needed - ROUNDING);
  return [
    ...about(isHurried, 'cannot speed up and settle as fast as the timelines ask', 'run the step list'),
    ...about(isTooWide, 'must turn a full circle, which takes endless pan that goes the shorter way across ±180°'),
    ...about(
      (device) => device.kind !== 'contact' && !isTooWide(device) && passesStop(device.pan, model.panLimit),
      `would pan more than ${brief(reach)}° from zero, into the stop`,
      'set the zero bearing nearer the middle of the span',
      'turn the base until the stop is outside the span',
    ),
    ...about(
      ({ cable }) => cable !== null && cable.length > LONGEST_RUN,
      `would take over ${cableText(LONGEST_RUN, units)} of cable`,
      'move the equipment room, or allow for a switch or an extender',
      'Ethernet needs a switch or an extender on the way',
    ),
    ...about(
      (device) => equipmentRoom !== null && isNew(device) && !device.cable,
      'cannot be reached on foot from the equipment room',
      'mark it on the floor, or allow for their cable yourself',
      'measure the cable on site',
    ),
  ];
}

/** Each turn from rest to rest: the seconds that the timeline allows for it, and those that the motor needs. */
export function turnsOf(
  { timeline, maxSpeed }: InstalledDevice,
  model: InstalledSite['model'],
): { from: number; to: number; allowed: number; needed: number }[] {
  const motor = { ...model, speed: maxSpeed };
  return timeline
    .slice(1)
    .map(({ t, pan }, index) => ({ from: timeline[index].pan, to: pan, allowed: t - timeline[index].t }))
    .filter(({ from, to }) => from !== to)
    .map((turn) => ({ ...turn, needed: legTime(Math.abs(turn.to - turn.from), motor) }));
}
