import { boundingBox, type Point } from '../../geometry/point.ts';
import { edgesOf, type Polygon } from '../../geometry/ring.ts';
import { lengthOf } from '../../geometry/segments.ts';
import { InputError } from '../../support/errors.ts';
import { metresIn } from '../../support/numbers.ts';
import { quoted } from '../../support/text.ts';
import { kindOfSystem, type SystemKind } from './epsg.ts';
import { degreesOfMercator, project, type Projection } from './globe.ts';

const FOOT = 0.3048;
/** No floor is this small in metres, and no building this large in degrees. */
const LEAST_EXTENT = 0.1;
/** Metres. Beyond this, north at one end of a flat plan is not north at the other. */
const WIDEST_ON_THE_GLOBE = 5000;
/** In the file's units. No site is this large and has walls this long in metres, but a building has in millimetres. */
const MILLIMETRES = { extent: 5000, middleEdge: 300 };
/** In the file's units. A site may be like this in metres, and so may a building in centimetres. */
const SUSPECT = { extent: 1000, shortestEdge: 10 };
const STATE_THE_UNIT = 'state it in the file, as in "units": "m" or "units": "cm"';

/** What a file says of its coordinates. Either may be empty. */
export interface StatedScale {
  crs: string;
  units: string;
}

export interface Scale {
  metresPerUnit: number;
  reason: string;
  projection?: Projection;
  /** Why it may be wrong. */
  doubt?: string;
}

export function findScale(stated: StatedScale, polygons: readonly Polygon[]): Scale {
  const system = kindOf(stated.crs);
  if (system === 'unusable') {
    throw new InputError(
      `The GeoJSON's CRS ${quoted(stated.crs)} is not in metres or feet on the ground: save it in longitude and latitude, or in a UTM zone.`,
    );
  }
  if (system === 'mercator') return onTheGlobe('mercator', polygons);
  if (system === 'feet') return { metresPerUnit: FOOT, reason: `its CRS, ${stated.crs}, is in feet` };
  if (areDegrees(polygons)) return onTheGlobe('degrees', polygons);
  const extent = extentOf(polygons.flat(2));
  const metresPerUnit = metresIn(stated.units);
  if (extent * (metresPerUnit ?? 1) < LEAST_EXTENT) {
    throw new InputError(
      `The floor is under ${LEAST_EXTENT} m across, and is not in longitude and latitude: check its unit.`,
    );
  }
  if (metresPerUnit !== undefined && metresPerUnit !== 1) return { metresPerUnit, reason: 'the file states it' };
  const plain: Scale = { metresPerUnit: 1, reason: 'GeoJSON is read as planar metres' };
  if (metresPerUnit === 1) return plain;
  return { ...plain, ...guessUnit(polygons, extent), ...doubtStatement(stated, system) };
}

export function toMetres({ metresPerUnit, projection }: Scale, [x, y]: Point): Point {
  return projection ? project(projection, [x, y]) : [x * metresPerUnit, y * metresPerUnit];
}

/** Null where the file names no system, or one that is not known. */
function kindOf(crs: string): SystemKind | null {
  const [, authority, code] = /(EPSG|ESRI)\b.*?(\d+)$/i.exec(crs) ?? [];
  const kind = code === undefined ? null : kindOfSystem(Number(code));
  return kind === 'mercator' || authority?.toUpperCase() === 'EPSG' ? kind : null;
}

/** Programs stamp CRS84 on planar coordinates too, so only the coordinates can tell. Near (0, 0) there is only sea. */
function areDegrees(polygons: readonly Polygon[]): boolean {
  const isAshore = ([x, y]: Point): boolean => Math.abs(x) <= 180 && Math.abs(y) <= 90 && Math.hypot(x, y) > 1;
  return polygons.every(([outer]) => extentOf(outer) < LEAST_EXTENT && outer.every(isAshore));
}

function onTheGlobe(from: Projection['from'], polygons: readonly Polygon[]): Scale {
  const corners = polygons.flatMap(([outer]) => outer);
  const { minX, minY, maxX, maxY } = boundingBox(from === 'mercator' ? corners.map(degreesOfMercator) : corners);
  const projection: Projection = { from, origin: [minX, minY] };
  const across =
    maxX - minX > 90 || maxY - minY > 90 ? Infinity : extentOf(corners.map((at) => project(projection, at)));
  if (across > WIDEST_ON_THE_GLOBE) {
    throw new InputError(
      `The polygons lie more than ${WIDEST_ON_THE_GLOBE / 1000} km apart on the globe: give each site a file of its own.`,
    );
  }
  const name = from === 'mercator' ? 'Web Mercator' : 'longitude and latitude';
  return { metresPerUnit: 1, reason: `${name}, made metres from the floor's south-west corner`, projection };
}

function guessUnit(polygons: readonly Polygon[], extent: number): Partial<Scale> {
  if (extent < SUSPECT.extent) return {};
  const edges = Float64Array.from(polygons.flat().flatMap(edgesOf), lengthOf).sort();
  const size = `${(extent / 1000).toFixed(1)} km across`;
  if (extent >= MILLIMETRES.extent && edges[edges.length >> 1] >= MILLIMETRES.middleEdge) {
    const doubt = `The unit was taken as millimetres, since in metres the floor would be ${size}: if that is wrong, ${STATE_THE_UNIT}.`;
    return { metresPerUnit: 0.001, reason: 'guessed from its size', doubt };
  }
  if (edges[0] < SUSPECT.shortestEdge) return {};
  return {
    doubt: `The unit was taken as metres, which makes the floor ${size}: if it is centimetres or millimetres, ${STATE_THE_UNIT}.`,
  };
}

function doubtStatement({ crs, units }: StatedScale, system: SystemKind | null): Partial<Scale> {
  const unknown = units || (system === null && !/CRS84$/i.test(crs) ? crs : '');
  return unknown ? { doubt: `The unit of ${quoted(unknown)} is not known, so it was guessed: ${STATE_THE_UNIT}.` } : {};
}

function extentOf(points: readonly Point[]): number {
  const { minX, minY, maxX, maxY } = boundingBox(points);
  return Math.max(maxX - minX, maxY - minY);
}
