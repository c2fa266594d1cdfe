import { formatPoint, type Point } from '../../geometry/point.ts';
import { signedArea, type Polygon, type Ring } from '../../geometry/ring.ts';
import { InputError } from '../../support/errors.ts';
import { checkJsonSize, checkMegabytes, parseJson } from '../../support/json.ts';
import type { StatedScale } from './scale.ts';

const MAX_MEGABYTES = 50;
const MAX_VALUES = 3_000_000;
const MAX_CORNERS = 200_000;
const MAX_COORDINATE = 1e9;
/** Collections within collections. Real files have three levels at most. */
const MAX_DEPTH = 16;
/** It starts each feature of a GeoJSON text sequence (RFC 8142). */
const RECORD_SEPARATOR = '\x1e';

export type Properties = Record<string, unknown>;

/** In the file's own coordinates. */
export interface Feature {
  properties: Properties;
  polygons: Polygon[];
  /** The start of each of its lines, where that can be read. */
  lines: (Point | null)[];
}

export interface Contents {
  /** In the file's order. A bare geometry is one, and a collection's own properties are one with no shapes. */
  features: Feature[];
  stated: StatedScale;
}

export function readFeatures(text: string): Contents {
  const root = parseText(text);
  if (member(root, 'format') === 'searchlight-schedule') {
    throw new InputError('This is a schedule, not a floor plan: open the drawing that it was planned from.');
  }
  let count = 0;
  const features = (member(root, 'type') === undefined ? [] : findFeatures(root, 0)).map((feature): Feature => {
    const shapes = member(feature, 'type') === 'FeatureCollection' ? [] : findShapes(feature, 0);
    // A GIS leaves an empty polygon where a shape was edited away.
    const filled = coordinatesOf(shapes, 'Polygon').filter((rings) => !Array.isArray(rings) || rings.flat().length > 0);
    const polygons = filled.map((rings, index) => readPolygon(rings, count + index));
    count += polygons.length;
    const lines = coordinatesOf(shapes, 'LineString').map((line) => readPoint(member(line, '0')));
    const properties = member(feature, 'properties');
    return { properties: typeof properties === 'object' ? { ...properties } : {}, polygons, lines };
  });
  const corners = features.flatMap(({ polygons }) => polygons.flat()).reduce((sum, ring) => sum + ring.length, 0);
  if (corners > MAX_CORNERS)
    throw new InputError(`The floor has ${corners} corners, over the limit of ${MAX_CORNERS}.`);
  return { features, stated: readStatedScale(root, features) };
}

function parseText(text: string): unknown {
  checkMegabytes('The GeoJSON', text.length, MAX_MEGABYTES);
  checkJsonSize('The GeoJSON', text, MAX_VALUES);
  const refuse = (fault: string): string => `The GeoJSON is not valid JSON: ${fault}.`;
  const plain = text.replaceAll(RECORD_SEPARATOR, ' ');
  const isSequence = /^\s*\{.*\}[ \t]*[\r\n]\s*\{/.test(plain);
  if (!isSequence) return parseJson(plain, refuse);
  const features = plain.split(/\r\n?|\n/).flatMap((line, index) => {
    const refuseLine = (fault: string): string => refuse(fault.replace(/line 1(?=, column \d+$)/, `line ${index + 1}`));
    return line.trim() === '' ? [] : [parseJson(line, refuseLine)];
  });
  return { type: 'FeatureCollection', features };
}

function findFeatures(value: unknown, depth: number): unknown[] {
  checkDepth(depth);
  if (member(value, 'type') !== 'FeatureCollection') return [value];
  return [value, ...listIn(value, 'features').flatMap((child) => findFeatures(child, depth + 1))];
}

/** The geometries, in the file's order. An unknown type is refused, since it might be a room. */
function findShapes(value: unknown, depth: number): unknown[] {
  if (value === null || value === undefined) return [];
  checkDepth(depth);
  const within = (child: unknown): unknown[] => findShapes(child, depth + 1);
  const type = member(value, 'type');
  if (type === 'Feature') return within(member(value, 'geometry'));
  if (type === 'GeometryCollection') return listIn(value, 'geometries').flatMap(within);
  if (typeof type !== 'string') throw new InputError('A feature or geometry in the GeoJSON has no type.');
  if (/^(Multi)?(Point|LineString|Polygon)$/.test(type)) return [value];
  throw new InputError(`GeoJSON has no type "${type.slice(0, 40)}": give the floor as a Polygon or a MultiPolygon.`);
}

function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new InputError(`The GeoJSON is nested past the limit of ${MAX_DEPTH} levels.`);
}

/** A `crs` is of the 2008 format, which a GIS still writes for any system but longitude and latitude. */
function readStatedScale(root: unknown, features: readonly Feature[]): StatedScale {
  const crs = member(root, 'crs') ?? member(member(root, 'geometry'), 'crs');
  const [name, code] = ['name', 'code'].map((key) => member(member(crs, 'properties'), key));
  const firstText = (...values: unknown[]): string =>
    values
      .find((value) => typeof value === 'string')
      ?.trim()
      .slice(0, 100) ?? '';
  // Among many features, "units" is more likely a number of flats than a unit of length.
  const described = features.length <= 2 ? features : features.slice(0, 1);
  return {
    crs: firstText(crs, name, typeof code === 'number' ? `EPSG:${code}` : null),
    units: firstText(member(root, 'units'), ...described.map(({ properties }) => properties.units)),
  };
}

/** Unchecked, one entry for each polygon or line. */
function coordinatesOf(shapes: unknown[], type: 'Polygon' | 'LineString'): unknown[] {
  return shapes.flatMap((shape) => {
    if (member(shape, 'type') === type) return [member(shape, 'coordinates')];
    return member(shape, 'type') === `Multi${type}` ? listIn(shape, 'coordinates') : [];
  });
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
      `Position ${index + 1} in ${name} is not a pair of numbers within ${MAX_COORDINATE / 1e9} billion units of the origin.`,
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
  return typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE;
}
