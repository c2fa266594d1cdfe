import { InputError } from '../../support/errors.ts';
import { unwrapNear } from '../../geometry/angle.ts';
import { passesStop } from '../../schedule/pan.ts';
import type { Schedule } from '../../schedule/schedule.ts';
import { element } from '../encode/xml.ts';
import { DEGREE_SPACE, fitMoves, GENERIC_RANGE, GENERIC_SPACE, PAN_TILT_SPACES, rescale } from './spaces.ts';
import type { Ends, Travel } from './spaces.ts';
import type { Motor } from './step-list.ts';

/** Each request declares them, so that it can be cut out and sent as it stands. */
const NAMESPACES = {
  'xmlns:tptz': 'http://www.onvif.org/ver20/ptz/wsdl',
  'xmlns:tt': 'http://www.onvif.org/ver10/schema',
};

/** Degrees a second. A device would never arrive at 0. */
const LEAST_SPEED = 0.01;

/** Only the device can issue these. */
export const TOKENS = { profile: 'PROFILE_TOKEN', tour: 'TOUR_TOKEN' };
const PROFILE = element('tptz:ProfileToken', {}, TOKENS.profile);

/** A motor's stops, in the space that its requests use. */
export interface Positions {
  space: 'degrees' | 'generic';
  /** A `tt:PanTilt` element for each of its pans. */
  elements: string[];
  needsEndlessPan: boolean;
}

/** In the generic space if the angles at the ends of that are given, and otherwise in degrees. */
export function positionsOf({ device, pans, tilt }: Motor, travel?: Travel): Positions {
  if (!travel) {
    const elements = pans.map((pan) =>
      element('tt:PanTilt', { x: rounded(unwrapNear(pan, 0)), y: tilt, space: DEGREE_SPACE }),
    );
    return { space: 'degrees', elements, needsEndlessPan: passesStop(device.pan, null) };
  }
  const fitted = fitMoves(pans, tilt, travel);
  if ('fault' in fitted) throw new InputError(`${device.id} ${fitted.fault}.`);
  const generic = (degrees: number, ends: Ends): string => rescale(degrees, ends, GENERIC_RANGE).toFixed(7);
  const y = generic(fitted.tilt, travel.tilt);
  const elements = fitted.pans.map((pan) =>
    element('tt:PanTilt', { x: generic(pan, travel.pan), y, space: GENERIC_SPACE }),
  );
  return { space: 'generic', elements, needsEndlessPan: fitted.crossesSeam };
}

export function absoluteMove(position: string): string {
  return element('tptz:AbsoluteMove', NAMESPACES, PROFILE + element('tptz:Position', {}, position));
}

/** The seconds for which a motor waits at each of its stops, by its timeline. */
export function staysOf({ device: { steps } }: Motor, { duration }: Schedule): number[] {
  const arrivals = [0, ...steps.map(({ end }) => end)];
  return arrivals.map((since, leg) => Number(Math.max(0, (steps.at(leg)?.start ?? duration) - since).toFixed(3)));
}

/** A spot for each stop, with the timeline's waits. A generic speed has no stated size, so only degrees get speeds. */
export function presetTour(motor: Motor, { space, elements }: Positions, schedule: Schedule): string {
  const speeds = motor.device.steps.map(({ from, to, start, end }) => {
    const x = Math.max(LEAST_SPEED, end > start ? rounded(Math.abs(to - from) / (end - start)) : 0);
    return element('tt:Speed', {}, element('tt:PanTilt', { x, y: x, space: `${PAN_TILT_SPACES}/SpeedSpaceDegrees` }));
  });
  const spots = staysOf(motor, schedule).map((seconds, stop) => {
    const detail = element('tt:PresetDetail', {}, element('tt:PTZPosition', {}, elements[stop]));
    const speed = space === 'degrees' && stop > 0 ? speeds[stop - 1] : '';
    return element('tt:TourSpot', {}, detail + speed + element('tt:StayTime', {}, `PT${seconds.toFixed(3)}S`));
  });
  const tour = [
    element('tt:Name', {}, 'Searchlight'),
    element('tt:Status', {}, element('tt:State', {}, 'Idle')),
    element('tt:AutoStart', {}, 'false'),
    element('tt:StartingCondition', {}, schedule.patrol ? '' : element('tt:RecurringTime', {}, '1')),
    ...spots,
  ];
  const body = element('tptz:PresetTour', { token: TOKENS.tour }, `\n${tour.join('\n')}\n`);
  return element('tptz:ModifyPresetTour', NAMESPACES, PROFILE + body);
}

/** To a ten-thousandth, which is as fine as an xs:float holds an angle, and within the width of the proof's beam. */
export function rounded(value: number): number {
  return Number(value.toFixed(4));
}
