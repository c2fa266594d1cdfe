import { RADIANS_PER_DEGREE } from '../../geometry/angle.ts';
import type { Point } from '../../geometry/point.ts';

/** Of the WGS 84 ellipsoid. */
const EQUATOR_RADIUS = 6_378_137;
const ECCENTRICITY_SQUARED = 6.69437999014e-3;

/** How a file's places on the globe became the floor's metres. */
export interface Projection {
  from: 'degrees' | 'mercator';
  /** The longitude and latitude of the floor's (0, 0). */
  origin: Point;
}

/** Metres east and north of the origin, on the plane that touches the globe there. */
export function project({ from, origin }: Projection, place: Point): Point {
  const [longitude, latitude] = from === 'mercator' ? degreesOfMercator(place) : place;
  const [[x, y, z], [x0, , z0]] = [inSpace(longitude - origin[0], latitude), inSpace(0, origin[1])];
  const tilt = origin[1] * RADIANS_PER_DEGREE;
  return [y, (z - z0) * Math.cos(tilt) - (x - x0) * Math.sin(tilt)];
}

export function degreesOfMercator([x, y]: Point): Point {
  return [x / EQUATOR_RADIUS / RADIANS_PER_DEGREE, Math.atan(Math.sinh(y / EQUATOR_RADIUS)) / RADIANS_PER_DEGREE];
}

function inSpace(longitude: number, latitude: number): [x: number, y: number, z: number] {
  const [east, north] = [longitude * RADIANS_PER_DEGREE, latitude * RADIANS_PER_DEGREE];
  const normal = EQUATOR_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(north) ** 2);
  const fromAxis = normal * Math.cos(north);
  return [fromAxis * Math.cos(east), fromAxis * Math.sin(east), normal * (1 - ECCENTRICITY_SQUARED) * Math.sin(north)];
}
