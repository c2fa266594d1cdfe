import { RADIANS_PER_DEGREE } from '../../geometry/angle.ts';
import { tapeLength, type LengthUnits } from '../../support/lengths.ts';
import { brief, fixed } from './figures.ts';
import type { InstalledDevice } from './installed-device.ts';
import type { InstalledDoor } from './installed-site.ts';

/** Metres. */
const ON_WALL = 5e-4;
/** Metres. A wider picture could not be checked in an ordinary room. */
const WIDEST_CHECK = 3;

export const DOOR_WORDS: Record<InstalledDoor['state'], { state: string; duty: string }> = {
  entrance: { state: 'Secured entrance', duty: 'Lock or alarm it' },
  secured: { state: 'Secured', duty: 'Lock or alarm it' },
  contact: { state: 'Shut, with a contact', duty: 'Shut it before arming' },
  shut: { state: 'Shut', duty: 'None: it need not be locked' },
  'held open': { state: 'Held open', duty: 'Hold it open, with no room to hide behind the leaf' },
};

/** "0.100 m from the north wall", "on the east wall". */
export function measuresOf({ fromWalls }: InstalledDevice, units: LengthUnits): string[] {
  return fromWalls.map(({ wall, metres }) =>
    metres < ON_WALL ? `on ${wall}` : `${tapeLength(metres, units, 3)} from ${wall}`,
  );
}

/** All that a tape measure is needed for. */
export function mountText(device: InstalledDevice, units: LengthUnits): string {
  if (device.kind === 'contact') return 'On the frame, at the side where the door opens';
  return `Lens ${[...measuresOf(device, units), `${tapeLength(device.height, units)} above the floor`].join(', ')}`;
}

export function tiltText({ tilt, isTiltPlanned }: InstalledDevice): string {
  if (tilt === 0) return 'Level';
  if (tilt === 90) return 'Straight down';
  return `${isTiltPlanned ? fixed(tilt, 1) : `About ${tilt}`}° down`;
}

/** An angle is hard to check on site, so it comes with the width of the picture at a distance. */
export function zoomText({ width, longestThrow }: InstalledDevice, units: LengthUnits): string {
  if (width === 0) return 'A beam of no stated width';
  const spread = 2 * Math.tan((width / 2) * RADIANS_PER_DEGREE);
  const away = Math.max(1, Math.floor(Math.min(longestThrow, WIDEST_CHECK / spread)));
  const check = `: ${tapeLength(away * spread, units)} wide at ${tapeLength(away, units, 1)}`;
  return `${brief(width)}° across${width <= 120 ? check : ''}`;
}
