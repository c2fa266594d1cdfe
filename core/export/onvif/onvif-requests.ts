import { unwrapNear } from '../../geometry/angle.ts';
import type { Schedule } from '../../schedule/schedule.ts';
import type { InstalledDevice } from '../installation/installation.ts';
import { element } from '../encode/xml.ts';

const SPACES = 'http://www.onvif.org/ver10/tptz/PanTiltSpaces';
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

export function absoluteMove(pan: number, tilt: number): string {
  return element('tptz:AbsoluteMove', NAMESPACES, PROFILE + element('tptz:Position', {}, position(pan, tilt)));
}

/** A spot for the first angle and for the end of each leg, with the speeds and waits of the timeline. */
export function presetTour(device: InstalledDevice, tilt: number, { duration, patrol }: Schedule): string {
  const { timeline, steps } = device;
  const stay = (since: number, leg: number): string =>
    element('tt:StayTime', {}, `PT${Math.max(0, (steps[leg]?.start ?? duration) - since).toFixed(3)}S`);
  const spot = (pan: number, rest: string): string =>
    element(
      'tt:TourSpot',
      {},
      element('tt:PresetDetail', {}, element('tt:PTZPosition', {}, position(pan, tilt))) + rest,
    );
  const spots = steps.map(({ from, to, start, end }, leg) => {
    const x = Math.max(LEAST_SPEED, end > start ? rounded(Math.abs(to - from) / (end - start)) : 0);
    const speed = element('tt:PanTilt', { x, y: x, space: `${SPACES}/SpeedSpaceDegrees` });
    return spot(to, element('tt:Speed', {}, speed) + stay(end, leg + 1));
  });
  const tour = [
    element('tt:Name', {}, 'Searchlight'),
    element('tt:Status', {}, element('tt:State', {}, 'Idle')),
    element('tt:AutoStart', {}, 'false'),
    element('tt:StartingCondition', {}, patrol ? '' : element('tt:RecurringTime', {}, '1')),
    spot(timeline[0].pan, stay(0, 0)),
    ...spots,
  ];
  const body = element('tptz:PresetTour', { token: TOKENS.tour }, `\n${tour.join('\n')}\n`);
  return element('tptz:ModifyPresetTour', NAMESPACES, PROFILE + body);
}

/** To a ten-thousandth, which is as fine as an xs:float holds an angle, and within the width of the proof's beam. */
export function rounded(value: number): number {
  return Number(value.toFixed(4));
}

function position(pan: number, tilt: number): string {
  const space = `${SPACES}/SphericalPositionSpaceDegrees`;
  return element('tt:PanTilt', { x: rounded(unwrapNear(pan, 0)), y: tilt, space });
}
