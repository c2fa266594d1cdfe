import { legTime } from '../../schedule/timing/course.ts';
import type { DeviceModel } from '../../schedule/hardware/device-model.ts';
import { panReach, passesStop } from '../../schedule/pan.ts';
import type { Schedule, Tolerances } from '../../schedule/schedule.ts';
import type { InstalledDevice } from './installed-device.ts';

const MOST_NAMED = 8;
/** Degrees or seconds. */
const ROUNDING = 1e-6;

export function assumptionsOf(
  { intruderRadius, patrol, devices }: Schedule,
  { timing, pointing }: Tolerances,
): string[] {
  const intruder = intruderRadius > 0 ? `is at least ${figure(2 * intruderRadius)} m across` : 'may be of any size';
  return [
    `An intruder ${intruder}, moves at any speed, and is detected on touching a beam, even one that is turning.`,
    'A beam is a vertical fan: it covers the whole height of a person, from under its mount to the first wall or its range.',
    'The floor is as drawn. Furniture hides nobody unless it was drawn as a wall.',
    'Interior doors stand open, unless marked as secured. Entrances, windows and secured doors let nobody through.',
    ...(devices.some(({ kind }) => kind === 'fixed')
      ? ['Fixed beams are on before the sweep starts, and stay on.']
      : []),
    'Every device is aimed at its first angle before the sweep starts, and stops at each angle of its timeline.',
    timing > 0
      ? `On the timelines, each device may run up to ${figure(timing)} s early or late. The step list needs no clock.`
      : 'The timelines allow for no clock error. The step list needs no clock.',
    pointing > 0
      ? `Each beam may point up to ${figure(pointing)}° off, which is half of its width.`
      : 'No pointing error is allowed for: a real beam must be at least twice as wide as its error.',
    patrol
      ? `While the timelines repeat without a pause, nobody stays unseen for more than ${figure(Math.ceil(10 * patrol.longestUnseen) / 10)} s.`
      : 'The sweep finds whoever is inside when it starts. Someone who comes in later may be missed.',
    'No real camera has been tried with these exports.',
  ];
}

export function warningsOf(devices: InstalledDevice[], model: DeviceModel, { timing, pointing }: Tolerances): string[] {
  const { pointingError, timingError, panLimit } = model;
  const about = (isAtFault: (device: InstalledDevice) => boolean, fault: string): string[] => {
    const ids = devices.filter(isAtFault).map(({ id }) => id);
    const more = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : '';
    return ids.length > 0 ? [`${ids.slice(0, MOST_NAMED).join(', ')}${more} ${fault}`] : [];
  };
  const reach = panReach(panLimit);
  const isTooWide = ({ pan }: InstalledDevice): boolean => pan.span > 2 * (reach + ROUNDING);
  const isHurried = ({ timeline }: InstalledDevice): boolean =>
    timeline.slice(1).some(({ t, pan }, index) => {
      const before = timeline[index];
      return t - before.t < legTime(Math.abs(pan - before.pan), model) - ROUNDING;
    });
  const pointingFault =
    `The devices may point ${figure(pointingError)}° off, but the plan tolerates only ${figure(pointing)}°: ` +
    `use a beam at least ${figure(2 * pointingError)}° wide.`;
  const timingFault =
    `The devices may run ${figure(timingError)} s early or late, but the timelines tolerate only ${figure(timing)} s: ` +
    `plan with a margin of ${figure(timingError)} s, or run the step list.`;
  return [
    ...(pointingError > pointing ? [pointingFault] : []),
    ...(timingError > timing ? [timingFault] : []),
    ...about(isHurried, 'cannot speed up and settle as fast as the timelines ask: run the step list.'),
    ...about(isTooWide, 'must turn a full circle, which takes endless pan that goes the shorter way across ±180°.'),
    ...about(
      (device) => !isTooWide(device) && passesStop(device.pan, panLimit),
      `would pan more than ${figure(reach)}° from zero, into the stop: set the zero bearing nearer the middle of the span.`,
    ),
  ];
}

function figure(value: number): number {
  return Number(value.toFixed(3));
}
