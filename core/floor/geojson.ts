import { InputError } from '../support/errors.ts';
import { boundingBox, formatPoint, type Point } from '../geometry/point.ts';
import { signedArea, type Polygon, type Ring } from '../geometry/ring.ts';
import { checkJsonSize, checkMegabytes, parseJson } from '../support/json.ts';
import type { Doubt, Floor } from './floor.ts';
import { thicknessOf } from '../geometry/polygon.ts';
import { SAME_PLACE } from '../geometry/tolerances.ts';
import { checkDoors, isTiledBy, readStatedSite } from './geojson/stated-site.ts';
import { validateParts } from './validate.ts';

const MAX_MEGABYTES = 50;
const MAX_VALUES = 3_000_000;
const MAX_CORNERS = 200_000;
const MAX_COORDINATE_METRES = 1e9;
/** No floor is this small in metres, and no building this large in degrees. */
const LEAST_EXTENT = 0.1;
/** Collections within collections. Real files have three levels at most. */
const MAX_DEPTH = 16;

/** The polygons of a GeoJSON text, in planar metres, taken as the floor itself. Points and lines are passed over. */
export function readGeoJsonFloor(text: string): Floor {
  const root = parseText(text);
  if (member(root, 'format') === 'searchlight-schedule') {
    throw new InputError('This is a schedule, not a floor plan: open the drawing that it was planned from.');
  }
  const shapes = member(root, 'type') === undefined ? [] : findShapes(root, 0);
  const parts = coordinatesOf(shapes, 'Polygon').map(readPolygon);
  if (parts.length === 0)
    throw new InputError('The file holds no GeoJSON Polygon or MultiPolygon to take as the floor.');
  checkSize(parts);
  validateParts(parts);
  checkThickness(parts);
  const doubts = doubtLines(coordinatesOf(shapes, 'LineString'), parts[0][0][0]);
  const { doors, rooms, unmountable } = readStatedSite(propertiesIn(root));
  checkDoors(doors, parts);
  return {
    parts,
    metresPerUnit: 1,
    unitReason: 'GeoJSON is read as planar metres',
    layers: [],
    doors,
    doubts,
    rooms: isTiledBy(parts, rooms) ? rooms : parts.map((outline) => ({ name: null, outline })),
    unmountable,
    plans: [],
  };
}

function parseText(text: string): unknown {
  checkMegabytes('The GeoJSON', text.length, MAX_MEGABYTES);
  checkJsonSize('The GeoJSON', text, MAX_VALUES);
  return parseJson(text, (fault) => `The GeoJSON is not valid JSON: ${fault}.`);
}

/** The geometries, in the file's order. An unknown type is refused, since it might be a room. */
function findShapes(value: unknown, depth: number): unknown[] {
  if (value === null || value === undefined) return [];
  if (depth > MAX_DEPTH) throw new InputError(`The GeoJSON is nested past the limit of ${MAX_DEPTH} levels.`);
  const within = (child: unknown): unknown[] => findShapes(child, depth + 1);
  const type = member(value, 'type');
  if (type === 'Feature') return within(member(value, 'geometry'));
  if (type === 'FeatureCollection') return listIn(value, 'features').flatMap(within);
  if (type === 'GeometryCollection') return listIn(value, 'geometries').flatMap(within);
  if (typeof type !== 'string') throw new InputError('A feature or geometry in the GeoJSON has no type.');
  if (/^(Multi)?(Point|LineString|Polygon)$/.test(type)) return [value];
  throw new InputError(`GeoJSON has no type "${type.slice(0, 40)}": give the floor as a Polygon or a MultiPolygon.`);
}

function propertiesIn(root: unknown): Record<string, unknown>[] {
  const features = member(root, 'type') === 'FeatureCollection' ? listIn(root, 'features') : [];
  return [root, ...features].map((feature) => ({ ...(member(feature, 'properties') as object) }));
}

/** Unchecked, one entry for each polygon or line. */
function coordinatesOf(shapes: unknown[], type: 'Polygon' | 'LineString'): unknown[] {
  return shapes.flatMap((shape) => {
    if (member(shape, 'type') === type) return [member(shape, 'coordinates')];
    return member(shape, 'type') === `Multi${type}` ? listIn(shape, 'coordinates') : [];
  });
}

/** A line may have been meant as a wall, and an intruder could hide behind that. */
function doubtLines(lines: unknown[], fallback: Point): Doubt[] {
  if (lines.length === 0) return [];
  const at = readPoint(member(lines[0], '0')) ?? fallback;
  const message = `Lines are not taken as walls (the file has ${lines.length}, the first at ${formatPoint(at)}): cut walls out of the polygon.`;
  return [{ kind: 'skipped', message, at }];
}

function member(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;
}

function listIn(value: unknown, key: string): unknown[] {
  const list = member(value, key);
  if (!Array.isArray(list)) throw new InputError(`The GeoJSON ${member(value, 'type')} has no list of ${key}.`);
  return list;
}

function readPolygon(rings: unknown, part: number): Polygon {
  if (!Array.isArray(rings) || rings.length === 0) throw new InputError(`Polygon ${part + 1} has no rings.`);
  return rings.map((positions, index) => {
    const ring = readRing(positions, `ring ${index + 1} of polygon ${part + 1}`);
    const isOuter = index === 0;
    return signedArea(ring) > 0 === isOuter ? ring : [ring[0], ...ring.slice(1).reverse()];
  });
}

function readRing(positions: unknown, name: string): Ring {
  if (!Array.isArray(positions)) throw new InputError(`The GeoJSON has no list of positions for ${name}.`);
  const points = positions.map((position: unknown, index): Point => {
    const point = readPoint(position);
    if (point) return point;
    throw new InputError(
      `Position ${index + 1} in ${name} is not a pair of numbers within ${MAX_COORDINATE_METRES / 1e9} billion metres of the origin.`,
    );
  });
  const ring = points.filter(([x, y], index) => {
    const next = points[(index + 1) % points.length];
    return x !== next[0] || y !== next[1];
  });
  if (ring.length >= 3) return ring;
  const place = points.length > 0 ? `, at ${formatPoint(points[0])}` : '';
  throw new InputError(`There are fewer than three different corners in ${name}${place}.`);
}

function readPoint(position: unknown): Point | null {
  if (!Array.isArray(position)) return null;
  const [x, y]: unknown[] = position;
  return isCoordinate(x) && isCoordinate(y) ? [x, y] : null;
}

function isCoordinate(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE_METRES;
}

function checkSize(parts: Polygon[]): void {
  const corners = parts.flatMap((rings) => rings.flat());
  if (corners.length > MAX_CORNERS) {
    throw new InputError(`The floor has ${corners.length} corners, over the limit of ${MAX_CORNERS}.`);
  }
  const { minX, minY, maxX, maxY } = boundingBox(corners);
  if (Math.max(maxX - minX, maxY - minY) < LEAST_EXTENT) {
    throw new InputError(
      `The floor is under ${LEAST_EXTENT} m across: if it is in longitude and latitude, project it to metres first.`,
    );
  }
}

function checkThickness(parts: Polygon[]): void {
  const thin = parts.findIndex((part) => thicknessOf(part) < SAME_PLACE);
  if (thin < 0) return;
  throw new InputError(`Polygon ${thin + 1}, at ${formatPoint(parts[thin][0][0])}, has next to no width: remove it.`);
}
