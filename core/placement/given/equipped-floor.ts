import { distance, type Point } from '../../geometry/point.ts';
import { signedArea } from '../../geometry/ring.ts';
import type { PreparedFloor } from '../cells/prepared-floor.ts';
import type { GivenDevice } from '../given-device.ts';
import type { Sight } from './sight.ts';
import type { Terrain } from '../cells/pockets.ts';
import { rimFrom, type Spot } from '../cells/rim.ts';
import { SAME_PLACE } from '../../geometry/tolerances.ts';

/** A floor with devices in given places. A device's index is its UID. */
export interface EquippedFloor {
  prepared: PreparedFloor;
  devices: SightedDevice[];
  /** The ids of the first fixed beams, which given devices hold. */
  beamIds?: string[];
  /** As among agents, a device helps only where it sees a supporting beam. */
  isLocal?: boolean;
}

export interface SightedDevice {
  id?: string;
  sight: Sight;
  /** The part of the floor on which it stands. */
  terrain: Terrain;
  /** Its corner of the outline; null in the open. */
  corner: number | null;
  /** One for each point of the sight's rim. */
  spots: Spot[];
}

/** Every guard that is on a wall must be at a corner of the prepared: see `withCornersAt`. Null if it is off the floor. */
export function sightedDevice(prepared: PreparedFloor, { id, at }: GivenDevice): SightedDevice | null {
  const atCorners = prepared.terrains.flatMap((terrain) =>
    terrain.outline.corners.flatMap((corner, index) =>
      distance(corner, at) <= SAME_PLACE ? deviceAtCorner(terrain, index) : [],
    ),
  );
  const area = ({ sight }: SightedDevice): number => signedArea([sight.eye, ...sight.rim.map((point) => point.at)]);
  if (atCorners.length > 0) return { ...atCorners.sort((a, b) => area(b) - area(a))[0], id };
  const view = prepared.viewInOpen(at);
  return view && { ...device(view.terrain, at, null, view.spots), id };
}

export function deviceAtCorner(terrain: Terrain, corner: number): SightedDevice {
  const eye = terrain.outline.placeAt(corner);
  return device(terrain, eye.at, corner, rimFrom(terrain.outline, eye));
}

function device(terrain: Terrain, eye: Point, corner: number | null, spots: Spot[]): SightedDevice {
  const rim = spots.map(({ at, angle, reach }, index) => {
    const gapFollows = index + 1 < spots.length && terrain.isGap(spots[index], spots[index + 1]);
    return { at, angle, reach, gapFollows };
  });
  return { sight: { eye, onWall: corner !== null, rim }, terrain, corner, spots };
}
