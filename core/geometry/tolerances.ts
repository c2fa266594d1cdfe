// When two places or angles count as one. Lengths are metres, and all lie within the proof's tolerance of 1 µm.
// The proof checker keeps its own tolerances, so that no change here can loosen it.

/** A point this near to a corner or a ray lies on it. */
export const SNAP = 2e-8;

/** A point this near to a supporting beam lies on it. */
export const ON_BEAM = 2 * SNAP;

/** A hidden corner this near to a gap splits it. Over twice `ON_BEAM`, so that no passage is left too narrow to find. */
export const GRAZE = 1e-7;

/** An eye this near to a wall or a corner stands on it. */
export const ON_WALL = 1e-7;

/** A space no wider than this is only rounding, and needs no device. */
export const SLIVER = 6e-7;

/** Places this close together are the same place. */
export const SAME_PLACE = 1e-6;

/** Degrees. A window narrower than this is not looked through, and a beam aimed at its middle holds all of it. */
export const NEEDLE = 7e-4;

/** Degrees. Angles this close together are the same angle. */
export const SAME_ANGLE = 1e-7;
