import { InputError } from '../../../support/errors.ts';

/** Metres that must be left of the intruder's radius once the position error is taken off. */
const LEAST_REACH = 0.02;

/**
 * The lengths that the planner works with, in metres. Each is a few millimetres on the safe side of the true one, so
 * that the rounding of polygons never decides whether a plan is proved.
 */
export interface Margins {
  /** Sight keeps this far from walls and shut doors. */
  sight: number;
  /** An intruder's centre may be anywhere that is this far from the walls. */
  wall: number;
  /** A beam catches a centre this near. */
  reach: number;
  /** A point counts as covered this near to a beam. It is less than `reach`, so that no polygon disagrees. */
  sure: number;
  /** A beam at rest holds the floor this near to it. It is more than `reach`, so that it takes in the edge of a cell. */
  hold: number;
  /** A contact catches a centre this near to its door. */
  contact: number;
}

/** Metres by which cells are widened, so that neighbours overlap. Anything thinner than this needs no device. */
export const OVERLAP = 0.001;

export function marginsOf(intruderRadius: number, positionError: number): Margins {
  if (intruderRadius - positionError < LEAST_REACH - 1e-9) {
    throw new InputError(
      `For the site as built, the intruder's radius (${intruderRadius} m) must be at least ${LEAST_REACH} m more than ` +
        `the position error (${positionError} m).`,
    );
  }
  const hold = 0.99 * (intruderRadius - positionError) - 0.002;
  const wall = 0.99 * intruderRadius - 0.0015;
  return { sight: positionError + 0.002, wall, reach: hold - 0.0015, sure: hold - 0.0035, hold, contact: wall };
}
