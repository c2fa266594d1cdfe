import { RADIANS_PER_DEGREE } from '../../geometry/angle.ts';

// All the slack that the proof for ideal mounts allows. None of it grows with the size of a floor or of a file.

/** Metres. Edges this close together are one edge. */
export const TOLERANCE = 1e-6;

/** Metres of border that rounding may leave unproved: round one tile or along one wall, and in the whole schedule. */
export const LOOSE = { each: 1e-4, inAll: 1e-3 };

/** Half of a beam's width in degrees, until that is so many metres. A beam that grazes a corner gets past it. */
const HALF_BEAM = { degrees: 4.5e-4, metres: 5e-3 };

/** In metres, this far from the device. */
export function halfWidthAt(metres: number): number {
  return Math.min(HALF_BEAM.degrees * RADIANS_PER_DEGREE * metres, HALF_BEAM.metres);
}

/** In degrees, for a beam that must reach this far. */
export function halfAngleOver(metres: number): number {
  return Math.min(HALF_BEAM.degrees, HALF_BEAM.metres / metres / RADIANS_PER_DEGREE);
}
