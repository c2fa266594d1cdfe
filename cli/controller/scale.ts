import { DEGREE_SPACE, GENERIC_SPACE, InputError, rescale, type Ends, type Travel } from '../../core/index.ts';
import type { Camera } from './cameras.ts';
import { DeviceFault } from './fault.ts';
import type { Link, Offer, Position, Space, Status } from './link.ts';

const WHOLE_CIRCLE: Ends = [-180, 180];
const UNIT: Ends = [0, 1];

/** Where a camera points. Pan and tilt are degrees, and zoom runs from 0, the widest, to 1. */
export interface Pose {
  pan: number;
  tilt: number;
  /** Null if it is not known. */
  zoom: number | null;
}

/** A pan and tilt space, and the angles at the ends of its ranges. */
interface Measured extends Space {
  travel: Travel;
}

/** Converts between poses and a camera's own units. */
export class Scale {
  /** The space in which moves are sent. */
  readonly space: 'degrees' | 'generic';
  /** The angles that the camera can reach, within any limits that are set on it. */
  readonly reach: Travel;
  /** The zoom that the list asks for, or else the widest. Null if the camera has no absolute zoom. */
  readonly zoom: number | null;
  private readonly device: string;
  private readonly sent: Measured;
  private readonly known: Measured[];
  private readonly defaultSpace: string;
  private readonly zoomSpace: Space | undefined;

  constructor({ device, source, travel, zoom }: Camera, link: Pick<Link, 'panTilt' | 'zoom'>) {
    const { spaces, defaultSpace, limits } = link.panTilt;
    const degrees = inDegrees(spaces.find(({ uri }) => uri === DEGREE_SPACE));
    const offered = spaces.find(({ uri, x, y }) => uri === GENERIC_SPACE && isRange(x) && isRange(y));
    // A camera that takes degrees may still report in the generic space, which ONVIF spreads over the same travel. If
    // this camera does not, its readings will miss its targets, and the sweep will be reported as not run.
    const ends = travel ?? degrees?.travel;
    const generic = offered && ends && { ...offered, travel: ends };
    const sent = degrees ?? generic;
    if (!sent && offered) {
      throw new InputError(
        `${device} offers no degrees: give pan_min_deg, pan_max_deg, tilt_min_deg and tilt_max_deg in ${source}.`,
      );
    }
    if (!sent) throw new DeviceFault(device, 'offers no absolute pan and tilt, so it cannot be sent to an angle');
    this.device = device;
    this.space = degrees ? 'degrees' : 'generic';
    this.sent = sent;
    this.known = [degrees, generic].filter((space) => space !== undefined);
    this.defaultSpace = defaultSpace || sent.uri;
    this.reach = confine(sent.travel, limits, this.known);
    this.zoomSpace = zoomSpaceOf(link.zoom);
    if (zoom !== null && !this.zoomSpace)
      throw new DeviceFault(device, 'offers no absolute zoom: leave its zoom blank');
    this.zoom = this.zoomSpace ? (zoom ?? 0) : null;
  }

  /** Every move states the zoom, since some cameras change it with a pan that leaves it out. */
  positionOf(pan: number, tilt: number): Position {
    const { sent, zoom, zoomSpace } = this;
    const [x, y] = [valueOf(pan, sent.travel.pan, sent.x), valueOf(tilt, sent.travel.tilt, sent.y)];
    return {
      panTilt: { space: sent.uri, x, y },
      zoom: zoomSpace && zoom !== null ? { space: zoomSpace.uri, x: valueOf(zoom, UNIT, zoomSpace.x) } : null,
    };
  }

  poseOf({ panTilt, zoom }: Status): Pose {
    if (!panTilt) throw new DeviceFault(this.device, 'does not report its position');
    const space = this.known.find(({ uri }) => uri === (panTilt.space || this.defaultSpace));
    if (!space) throw new DeviceFault(this.device, 'reports its position in a space that has no known angles');
    const { zoomSpace = { uri: zoom?.space, x: UNIT } } = this;
    const isZoomKnown = zoom !== null && [zoomSpace.uri, ''].includes(zoom.space);
    return {
      pan: rescale(panTilt.x, space.x, space.travel.pan),
      tilt: space.y[0] === space.y[1] ? space.travel.tilt[0] : rescale(panTilt.y, space.y, space.travel.tilt),
      zoom: isZoomKnown ? rescale(zoom.x, zoomSpace.x, UNIT) : null,
    };
  }
}

/** An unbounded range stands for the whole circle. */
function inDegrees(space: Space | undefined): Measured | undefined {
  if (!space) return undefined;
  const [x, y] = [space.x, space.y].map((ends) => (ends.every(Number.isFinite) ? ends : WHOLE_CIRCLE));
  return isRange(x) ? { uri: space.uri, x, y, travel: { pan: x, tilt: y } } : undefined;
}

/** A limit that is switched off is infinite, or as wide as its space. Some cameras give 0 for both ends. */
function confine(travel: Travel, limits: Space, known: Measured[]): Travel {
  const space = known.find(({ uri }) => uri === limits.uri);
  if (!space) return travel;
  const within = (axis: keyof Travel, [least, greatest]: Ends, range: Ends): Ends => {
    const inner: Ends = [Math.max(least, range[0]), Math.min(greatest, range[1])];
    if (!isRange(inner) || (inner[0] === range[0] && inner[1] === range[1])) return travel[axis];
    return [rescale(inner[0], range, space.travel[axis]), rescale(inner[1], range, space.travel[axis])];
  };
  return { pan: within('pan', limits.x, space.x), tilt: within('tilt', limits.y, space.y) };
}

/** The space in which the camera reports, narrowed to its limits. */
function zoomSpaceOf({ spaces, defaultSpace, limits }: Offer): Space | undefined {
  const usable = spaces.filter(({ x }) => isRange(x));
  const space = usable.find(({ uri }) => uri === defaultSpace) ?? usable.at(0);
  if (space?.uri !== limits.uri) return space;
  const x: Ends = [Math.max(space.x[0], limits.x[0]), Math.min(space.x[1], limits.x[1])];
  return isRange(x) ? { ...space, x } : space;
}

function isRange([least, greatest]: Ends): boolean {
  return Number.isFinite(least) && Number.isFinite(greatest) && least < greatest;
}

/** As fine as an xs:float, and never past an end by rounding. */
function valueOf(amount: number, ends: Ends, range: Ends): number {
  if (range[0] === range[1]) return range[0];
  return Math.min(range[1], Math.max(range[0], Number(rescale(amount, ends, range).toFixed(7))));
}
