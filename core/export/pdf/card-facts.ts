import { tapeLength, toleranceText } from '../../support/lengths.ts';
import { mountText, tiltText, zoomText } from '../installation/device-words.ts';
import { bearingText, brief, cableText, panText } from '../installation/figures.ts';
import type { Installation, InstalledDevice } from '../installation/installation.ts';
import { isAllRound } from '../installation/installed-device.ts';

export type Fact = [term: string, words: string];

/** All that a card says of a device with a lens, in the order in which the work is done. */
export function factsOf(device: InstalledDevice, { units, tolerances: { position } }: Installation): Fact[] {
  const { kind, place, idle, near, longestThrow, cable } = device;
  const within = position ? ` Within ${toleranceText(position, units)} on the plan.` : '';
  const mounting: Fact[] = [
    ['Place', place],
    ['Mount', `${mountText(device, units)}.${within}`],
  ];
  if (idle) return [...mounting, ['Use', 'The plan does not need this device.']];
  const reach = `${near > 0 ? `From ${tapeLength(near, units, 1)} out` : 'Out'} to ${tapeLength(longestThrow, units, 1)}.`;
  const allRound: Fact = ['Aim', 'Straight down. It sees all round, so it may be turned any way.'];
  const optics: Fact[] = [
    ['Tilt', `${tiltText(device)}${device.isTiltPlanned || kind === 'fixed' ? '' : ': trim it in the walk test'}.`],
    ['Zoom', `${zoomText(device, units)}.`],
  ];
  return [
    ...mounting,
    ...(isAllRound(device) ? [allRound] : [...aimingOf(device), ...(kind === 'fixed' ? optics.slice(0, 1) : optics)]),
    ['Detects', kind === 'sweep' ? reach : `${reach} It does not move, and stays on.`],
    ...(cable ? [['Cable', `${cableText(cable.length, units)}.`] satisfies Fact] : []),
  ];
}

function aimingOf({ kind, landmark, zeroBearing, aimSlack, pan, sense }: InstalledDevice): Fact[] {
  const within = aimSlack >= 0.1 ? `, within ${brief(Math.floor(10 * aimSlack) / 10)}°` : '';
  const aim = `${landmark.words}. Bearing ${bearingText(zeroBearing)}${within}.`;
  const rising = `rising ${sense} seen from above.`;
  if (kind === 'sweep') {
    return [
      ['Zero at', aim],
      ['Pan', `${panText(pan.least)} to ${panText(pan.greatest)}, ${rising}`],
    ];
  }
  if (Math.abs(pan.least) < 0.005) return [['Aim at', aim]];
  return [
    ['Zero at', aim],
    ['Aim at', `Pan ${panText(pan.least)}, ${rising}`],
  ];
}
