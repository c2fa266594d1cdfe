import { InputError } from '../support/errors.ts';
import type { FloorOptions } from './floor.ts';

/** Metres per unit. */
export const UNIT_RANGE = { least: 1e-9, most: 1e4 };

export function checkOptions(options: FloorOptions): void {
  const { metresPerUnit = 1, region } = options;
  if (!(metresPerUnit >= UNIT_RANGE.least && metresPerUnit <= UNIT_RANGE.most)) {
    throw new InputError(`The unit must be from a nanometre to 10 km, not ${metresPerUnit} m.`);
  }
  if (region && !(region.every(Number.isFinite) && region[0] !== region[2] && region[1] !== region[3])) {
    throw new InputError(`The region ${region.join(',')} is not a rectangle with a width and a height.`);
  }
  const places = {
    'An inside point': options.inside,
    'An outside point': options.outside,
    'A secured door': options.securedDoors,
    'An added wall': options.addedWalls?.flat(),
    'An erased line': options.erased?.flat(),
    'An opening': options.openings?.flat(),
    'A forbidden stretch': options.forbidden?.flat(),
  };
  for (const [name, points = []] of Object.entries(places)) {
    const bad = points.find(([x, y]) => !Number.isFinite(x) || !Number.isFinite(y));
    if (bad) throw new InputError(`${name} is at (${bad.join(', ')}), which is not a pair of numbers.`);
  }
}
