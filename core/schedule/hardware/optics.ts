import { RADIANS_PER_DEGREE } from '../../geometry/angle.ts';
import type { CatalogueDevice } from './catalogue.ts';

/** Metres. A device above it counts on no sight through a doorway. */
export const DOOR_HEAD = 2.03;

/** Metres: the top of someone who crouches. A camera misses them where they are under its lowest ray. */
export const INTRUDER_HEIGHT = 1;

/** The stated range, or the distance at which a metre across still has the pixels wanted, whichever is less. */
export function rangeOf({ range = Infinity, pixels, density, width }: Omit<CatalogueDevice, 'name' | 'price'>): number {
  if (!pixels || !density || !width) return range;
  // A lens of half a turn or more spreads its pixels along an arc, not across a flat picture.
  const metresAcross = width < 180 ? 2 * Math.tan((width / 2) * RADIANS_PER_DEGREE) : width * RADIANS_PER_DEGREE;
  return Math.min(range, pixels / (density * metresAcross));
}

/**
 * The tilt that puts a camera's highest ray on the top of an intruder at its range, or level if it has none. The blind
 * patch ends where its lowest ray comes down to that height.
 */
export function aimDown(height: number, verticalView: number, range: number): { tilt: number; near: number } {
  const drop = Math.max(0, height - INTRUDER_HEIGHT);
  const highest = Math.atan2(drop, range) / RADIANS_PER_DEGREE;
  const lowest = highest + verticalView;
  const near = lowest >= 90 ? 0 : drop / Math.tan(lowest * RADIANS_PER_DEGREE);
  return { tilt: Math.min(90, highest + verticalView / 2), near };
}
