import { distance, type Point } from '../geometry/point.ts';
import { signedArea } from '../geometry/ring.ts';
import type { Ground } from './ground.ts';
import type { Guard } from './guard.ts';
import type { Sight } from './sight.ts';
import type { Terrain } from './terrain.ts';
import { viewFrom, type Spot } from './view.ts';
import { SAME_PLACE } from './tolerances.ts';

/** A floor with devices in given places. A station's index is its UID. */
export interface Site {
  ground: Ground;
  stations: Station[];
  /** The ids of the first fixed beams, which given devices hold. */
  beamIds?: string[];
  /** As among agents, a device helps only where it sees a supporting beam. */
  isLocal?: boolean;
}

export interface Station {
  id?: string;
  sight: Sight;
  /** The part of the floor on which it stands. */
  terrain: Terrain;
  /** Its corner of the outline; null in the open. */
  corner: number | null;
  /** One for each point of the sight's rim. */
  spots: Spot[];
}

/** Every guard that is on a wall must be at a corner of the ground: see `withCornersAt`. Null if it is off the floor. */
export function stationOf(ground: Ground, { id, at }: Guard): Station | null {
  const atCorners = ground.terrains.flatMap((terrain) =>
    terrain.outline.corners.flatMap((corner, index) =>
      distance(corner, at) <= SAME_PLACE ? stationAt(terrain, index) : [],
    ),
  );
  const area = ({ sight }: Station): number => signedArea([sight.eye, ...sight.rim.map((point) => point.at)]);
  if (atCorners.length > 0) return { ...atCorners.sort((a, b) => area(b) - area(a))[0], id };
  const view = ground.viewInOpen(at);
  return view && { ...station(view.terrain, at, null, view.spots), id };
}

export function stationAt(terrain: Terrain, corner: number): Station {
  const eye = terrain.outline.placeAt(corner);
  return station(terrain, eye.at, corner, viewFrom(terrain.outline, eye));
}

function station(terrain: Terrain, eye: Point, corner: number | null, spots: Spot[]): Station {
  const rim = spots.map(({ at, angle, reach }, index) => {
    const gapFollows = index + 1 < spots.length && terrain.isGap(spots[index], spots[index + 1]);
    return { at, angle, reach, gapFollows };
  });
  return { sight: { eye, onWall: corner !== null, rim }, terrain, corner, spots };
}
