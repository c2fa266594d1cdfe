import { formatPoint, type Point, type Segment } from '../geometry/point.ts';
import { thicknessOf } from '../geometry/polygon.ts';
import type { Polygon } from '../geometry/ring.ts';
import { SAME_PLACE } from '../geometry/tolerances.ts';
import { InputError } from '../support/errors.ts';
import { quoted } from '../support/text.ts';
import type { Door, Doubt, Floor } from './floor.ts';
import { readFeatures, type Feature } from './geojson/features.ts';
import type { Projection } from './geojson/globe.ts';
import { joinRooms, type JoinedRooms, type Space } from './geojson/join-rooms.ts';
import { findScale, toMetres } from './geojson/scale.ts';
import { checkDoors, isTiledBy, readStatedSite } from './geojson/stated-site.ts';
import { validateParts } from './validate.ts';

const LEVEL_KEY = /^(level|floor|storey|story)([ _]?(id|name|no|number))?$/i;

export interface GeoJsonFloor extends Floor {
  /** Where the file was in places on the globe. Device lists may be too. */
  projection?: Projection;
}

/** The polygons of a GeoJSON text, taken as the floor itself. Points and lines are passed over. */
export function readGeoJsonFloor(text: string): GeoJsonFloor {
  const { features, stated } = readFeatures(text);
  const filled = features.filter(({ polygons }) => polygons.length > 0);
  if (filled.length === 0)
    throw new InputError('The file holds no GeoJSON Polygon or MultiPolygon to take as the floor.');
  const scale = findScale(
    stated,
    filled.flatMap(({ polygons }) => polygons),
  );
  const { metresPerUnit, projection } = scale;
  const place = (point: Point): Point => toMetres(scale, point);
  const placeSpan = ([from, to]: Segment): Segment => [place(from), place(to)];
  const placePolygon = (polygon: Polygon): Polygon => polygon.map((ring) => ring.map(place));
  const placeDoor = ({ span, swings, ...door }: Door): Door => ({
    span: placeSpan(span),
    ...door,
    ...(swings && { swings: [...placePolygon(swings)] }),
  });
  const spaces = filled.flatMap(({ polygons, properties }) =>
    polygons.map((polygon) => ({ outline: placePolygon(polygon), properties })),
  );
  checkOneLevel(filled);
  if (filled.length > 1) checkThickness(spaces);
  const joined = filled.length > 1 ? joinRooms(spaces, metresPerUnit) : takeWhole(spaces);
  const { parts } = joined;
  const site = readStatedSite(features.map(({ properties }) => properties));
  const doors = [...site.doors.map(placeDoor), ...joined.doors];
  checkDoors(doors, parts);
  const rooms = site.rooms.map((room) => ({
    ...room,
    outline: placePolygon(room.outline),
    ...(room.labels && { labels: room.labels.map(({ text, at }) => ({ text, at: place(at) })) }),
  }));
  const corner = parts[0][0][0];
  const lines = features.flatMap((feature) => feature.lines).map((start) => (start ? place(start) : corner));
  return {
    parts,
    metresPerUnit,
    unitReason: scale.reason,
    layers: [],
    doors,
    doubts: [
      ...(scale.doubt ? [{ kind: 'geojson-unit', message: scale.doubt, at: corner }] : []),
      ...joined.doubts,
      ...doubtLines(lines),
    ],
    rooms: isTiledBy(parts, rooms) ? rooms : joined.rooms,
    unmountable: site.unmountable.map((stretch) => ({ ...stretch, span: placeSpan(stretch.span) })),
    plans: [],
    ...(projection && { projection }),
  };
}

/** The polygons of one feature are the parts, as they stand. */
function takeWhole(spaces: readonly Space[]): JoinedRooms {
  const parts = spaces.map(({ outline }) => outline);
  validateParts(parts);
  checkThickness(spaces);
  return { parts, rooms: parts.map((outline) => ({ name: null, outline })), doors: [], doubts: [] };
}

/** Levels that lie side by side are parts like any others. Those that lie over each other are not one floor. */
function checkOneLevel(features: readonly Feature[]): void {
  const levelOf = ({ properties }: Feature): unknown =>
    Object.entries(properties).find(([key]) => LEVEL_KEY.test(key))?.[1];
  const levels = [...new Set(features.flatMap((feature) => levelOf(feature) ?? []).map(String))];
  if (levels.length < 2) return;
  try {
    validateParts(features.flatMap(({ polygons }) => polygons));
  } catch {
    const names = levels.slice(0, 5).map(quoted).join(', ');
    throw new InputError(`The GeoJSON has ${levels.length} levels (${names}): save each storey as a file of its own.`);
  }
}

/** A line may have been meant as a wall, and an intruder could hide behind that. */
function doubtLines(starts: readonly Point[]): Doubt[] {
  if (starts.length === 0) return [];
  const message = `Lines are not taken as walls (the file has ${starts.length}, the first at ${formatPoint(starts[0])}): cut walls out of the polygon.`;
  return [{ kind: 'skipped', message, at: starts[0] }];
}

function checkThickness(spaces: readonly Space[]): void {
  const parts = spaces.map(({ outline }) => outline);
  const thin = parts.findIndex((part) => thicknessOf(part) < SAME_PLACE);
  if (thin < 0) return;
  throw new InputError(`Polygon ${thin + 1}, at ${formatPoint(parts[thin][0][0])}, has next to no width: remove it.`);
}
