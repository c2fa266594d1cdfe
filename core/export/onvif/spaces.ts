import { unwrapNear } from '../../geometry/angle.ts';

export const PAN_TILT_SPACES = 'http://www.onvif.org/ver10/tptz/PanTiltSpaces';
export const DEGREE_SPACE = `${PAN_TILT_SPACES}/SphericalPositionSpaceDegrees`;
export const GENERIC_SPACE = `${PAN_TILT_SPACES}/PositionGenericSpace`;

/** Degrees by which rounding may put a target past the end of a range. */
const ROUNDING = 1e-3;
/** Degrees. An endless camera's range may end one step of its motor short of 360°. */
const FULL_CIRCLE = 359;

/** The values at the low end and the high end of an axis. */
export type Ends = readonly [atMin: number, atMax: number];

/** The angles at the ends of a camera's two ranges. On an axis that runs backwards, the first is the greater. */
export interface Travel {
  pan: Ends;
  tilt: Ends;
}

/** The range that ONVIF recommends for the generic space. */
export const GENERIC_RANGE: Ends = [-1, 1];

/** The value that lies as far along `to` as `value` lies along `from`. */
export function rescale(value: number, from: Ends, to: Ends): number {
  return to[0] + ((value - from[0]) / (from[1] - from[0])) * (to[1] - to[0]);
}

/** A device's moves, as its camera counts angles. */
export interface FittedMoves {
  pans: number[];
  tilt: number;
  /** Whether a leg crosses the seam at which the count starts again. Only endless pan can do that. */
  crossesSeam: boolean;
}

/** Brings each pan in turn, and the tilt, into a camera's travel. If that fails, says what the device "must" do. */
export function fitMoves(pans: readonly number[], tilt: number, travel: Travel): FittedMoves | { fault: string } {
  const figure = (degrees: number): string => `${Number(degrees.toFixed(2))}°`;
  const range = ([atMin, atMax]: Ends): string => `its range of ${figure(atMin)} to ${figure(atMax)}`;
  const attempts = fitPans(pans, travel.pan);
  const missed = pans.find((_, index) => attempts[index] === null);
  if (missed !== undefined) return { fault: `must pan to ${figure(missed)}, outside ${range(travel.pan)}` };
  const fittedTilt = fitAngle(tilt, travel.tilt);
  if (fittedTilt === null) return { fault: `must tilt to ${figure(tilt)}, outside ${range(travel.tilt)}` };
  const fitted = attempts.filter((pan) => pan !== null);
  const crossesSeam = fitted.slice(1).some((pan, index) => isAcrossSeam(fitted[index], pan));
  if (crossesSeam && Math.abs(travel.pan[1] - travel.pan[0]) < FULL_CIRCLE) {
    return { fault: `must pan through the gap in ${range(travel.pan)}` };
  }
  return { pans: fitted, tilt: fittedTilt, crossesSeam };
}

/** For the two ends of a fitted leg. No leg is as long as half a turn, so a longer jump in the count is the seam. */
export function isAcrossSeam(from: number, to: number): boolean {
  return Math.abs(to - from) > 180;
}

/** A camera may count −45° as 315°. One number of whole turns serves for all pans if it can, to keep off the seam. */
function fitPans(pans: readonly number[], ends: Ends): (number | null)[] {
  const middle = (ends[0] + ends[1]) / 2;
  const centre = (Math.min(...pans) + Math.max(...pans)) / 2;
  const turns = unwrapNear(centre, middle) - centre;
  return pans.map((pan) => fitAngle(pan + turns, ends) ?? fitAngle(unwrapNear(pan, middle), ends));
}

/** Null if the angle is out of range. */
function fitAngle(degrees: number, ends: Ends): number | null {
  const [least, greatest] = [Math.min(...ends), Math.max(...ends)];
  const isInside = degrees >= least - ROUNDING && degrees <= greatest + ROUNDING;
  return isInside ? Math.min(greatest, Math.max(least, degrees)) : null;
}
