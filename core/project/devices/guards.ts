import type { Drawing, Insert } from '../../drawing/index.ts';
import { InputError } from '../../support/errors.ts';
import type { GeoJsonFloor } from '../../floor/geojson.ts';
import { project } from '../../floor/geojson/globe.ts';
import type { Floor } from '../../floor/index.ts';
import {
  distance,
  distanceToSegment,
  formatPoint,
  interpolate,
  nearestFraction,
  type Point,
} from '../../geometry/point.ts';
import { contains } from '../../geometry/ring.ts';
import { Walls } from '../../geometry/walls.ts';
import type { GivenDevice } from '../../placement/given-device.ts';
import { readGuardTable, type ListedGuard, type ListReading } from './guard-table.ts';

const MOST_GUARDS = 10_000;
/** Metres. A device this near to a wall or a corner, on either side, was meant to be on it. */
const ROUNDING = 0.002;
/** Metres. A device this deep in a wall was meant to be on its face. */
const DEEPEST = 0.15;
/** Metres in a unit so small that nobody writes three decimals of it. */
const FINE_UNIT = 0.01;
/** Metres from the origin of a floor that came from the globe. */
const NEAR_THE_FLOOR = 10_000;
/** Attribute tags that name a device, the best first. */
const ID_TAGS = [
  /^id$/i,
  /(^|[^a-z]|device|cam|camera|sensor)id$/i,
  /name|tag|label|mark/i,
  /(^|[^a-z])(no|nr|num|number)\b/i,
];

export interface GivenGuards {
  guards: GivenDevice[];
  /** A sentence for each device that was moved out of a wall, and for each guess. Places are in drawing units. */
  notes: string[];
}

/** Reads a CSV of `id,x,y`, in drawing units unless it names a unit, and with any of kind, model and bearing. */
export function readGuards(bytes: Uint8Array, floor: Floor): GivenGuards {
  const readings = readGuardTable(bytes);
  if (!readings.at(0)?.listed.length) throw new InputError('The guards file lists no devices under its header.');
  checkCount(readings[0].listed.length);
  const reading = readings.length > 1 ? chooseReading(readings, floor) : readings[0];
  const { guards, notes } = mountAll(reading.listed, floor);
  return { guards, notes: [...reading.notes, ...notes] };
}

/** The one that puts every device on the floor. Where none does, the likeliest, so that its fault is reported. */
function chooseReading(readings: ListReading[], floor: Floor): ListReading {
  const walls = new Walls(floor.parts);
  const isOnFloor = (point: Point): boolean =>
    walls.near([point], DEEPEST).some((wall) => distanceToSegment(point, ...wall) <= DEEPEST) ||
    floor.parts.some((part) => contains(part, point));
  const fitting = readings.filter(({ listed }) => listed.every((guard) => isOnFloor(placeInMetres(guard, floor))));
  if (fitting.length < 2) return fitting.at(0) ?? readings[0];
  const { unit = floor.metresPerUnit } = fitting[0].listed[0];
  const isFine = typeof unit === 'number' && unit <= FINE_UNIT;
  const chosen = (isFine ? fitting.find(({ hasThousands }) => hasThousands) : undefined) ?? fitting[0];
  const rival = fitting.find(({ choice }) => choice !== chosen.choice);
  if (!rival) return chosen;
  const note = `The guards file is ambiguous: it is read with ${chosen.choice}, and not with ${rival.choice}. Check the places.`;
  return { ...chosen, notes: [note, ...chosen.notes] };
}

/** A list for a floor that came from the globe may be in that file's coordinates, or in the floor's own metres. */
function placeInMetres({ at, unit, source }: ListedGuard, { metresPerUnit, projection }: GeoJsonFloor): Point {
  if (unit === 'degrees') {
    if (projection) return project({ ...projection, from: 'degrees' }, at);
    throw new InputError(
      `There is a longitude and a latitude in ${source}, but the floor has no place on the globe: give x and y.`,
    );
  }
  const projected = projection && unit === undefined ? project(projection, at) : null;
  if (projected && Math.hypot(...projected) < NEAR_THE_FLOOR) return projected;
  return [at[0] * (unit ?? metresPerUnit), at[1] * (unit ?? metresPerUnit)];
}

/** The blocks placed on a layer, and the points on it that are not part of their symbols. */
export function guardsOnLayer(drawing: Drawing, layerName: string, floor: Floor): GivenGuards {
  const isNamed = (name: string): boolean => name.toUpperCase() === layerName.trim().toUpperCase();
  const { inserts, layers } = drawing;
  const isInSymbol = ({ parent }: Insert): boolean =>
    parent !== undefined && (isNamed(inserts[parent].layer) || isInSymbol(inserts[parent]));
  const blocks = inserts.filter((insert) => isNamed(insert.layer) && !isInSymbol(insert));
  const points = layers.flatMap((layer) => (isNamed(layer.name) ? layer.points : []));
  checkCount(Math.max(blocks.length, points.length));
  const isLoose = (point: Point): boolean =>
    blocks.every(({ at }) => distance(at, point) * floor.metresPerUnit > ROUNDING);
  const source = `layer "${layerName}"`;
  const listed = [
    ...blocks.map((block) => ({ id: idOf(block), at: block.at, source })),
    ...points.filter(isLoose).map((at) => ({ id: '', at, source })),
  ];
  if (listed.length === 0) throw new InputError(`The drawing has no points or blocks on a visible ${source}.`);
  return mountAll(listed, floor);
}

/** Where a device put at this point, in metres, stands. Throws an `InputError` if that is off the floor. */
export function snapGuard(floor: Floor, point: Point): { at: Point; notes: string[] } {
  return snap(floor, new Walls(floor.parts), point, `The device at ${inUnits(floor, point)}`);
}

function idOf({ attributes = {} }: Insert): string {
  const filled = Object.entries(attributes).filter(([, value]) => value.trim() !== '');
  const [best] = ID_TAGS.flatMap((pattern) => filled.filter(([tag]) => pattern.test(tag)));
  return best ? best[1].trim() : '';
}

function checkCount(count: number): void {
  if (count > MOST_GUARDS) throw new InputError(`There are ${count} given devices; the limit is ${MOST_GUARDS}.`);
}

function mountAll(listed: ListedGuard[], floor: Floor): GivenGuards {
  checkCount(listed.length);
  const named = new Map<string, ListedGuard>();
  const placeOf = ({ at, source }: ListedGuard): string => `at ${formatPoint(at)} in ${source}`;
  for (const guard of listed.filter(({ id }) => id !== '')) {
    const first = named.get(guard.id);
    if (first) throw new InputError(`The id "${guard.id}" is used twice: ${placeOf(first)}, and ${placeOf(guard)}.`);
    named.set(guard.id, guard);
  }
  let serial = 0;
  const freeId = (): string => {
    while (named.has(`G${++serial}`));
    return `G${serial}`;
  };
  const walls = new Walls(floor.parts);
  const given: GivenGuards = { guards: [], notes: [] };
  for (const guard of listed) {
    const id = guard.id || freeId();
    const { at, notes } = snap(floor, walls, placeInMetres(guard, floor), `Device "${id}" ${placeOf(guard)}`);
    const { kind, model, angle } = guard;
    given.guards.push({
      id,
      at,
      ...(kind && { kind }),
      ...(model && { model }),
      ...(angle !== undefined && { angle }),
    });
    given.notes.push(...notes);
  }
  return given;
}

function snap(floor: Floor, walls: Walls, point: Point, subject: string): { at: Point; notes: string[] } {
  // A hair more, so that the limits hold for decimal coordinates too.
  const [rounding, deepest] = [ROUNDING + 1e-8, DEEPEST + 1e-8];
  const near = walls.near([point], deepest);
  const feet = near.map(([from, to]) => interpolate(from, to, nearestFraction(point, from, to)));
  const face = nearest(feet, point, deepest);
  const onFace = (foot: Point): Point => nearest(near.flat(), foot, rounding) ?? foot;
  if (face && distance(face, point) <= rounding) return { at: onFace(face), notes: [] };
  if (floor.parts.some((part) => contains(part, point))) return { at: point, notes: [] };
  if (!face) {
    throw new InputError(`${subject} is more than ${DEEPEST} m outside the floor: check its place and the unit.`);
  }
  const at = onFace(face);
  const millimetres = Math.round(1000 * distance(face, point));
  return { at, notes: [`${subject} was ${millimetres} mm inside a wall, and is moved to ${inUnits(floor, at)}.`] };
}

function nearest(candidates: Point[], point: Point, within: number): Point | undefined {
  return candidates
    .filter((candidate) => distance(candidate, point) <= within)
    .sort((a, b) => distance(a, point) - distance(b, point))
    .at(0);
}

function inUnits({ metresPerUnit }: Floor, [x, y]: Point): string {
  return formatPoint([x / metresPerUnit, y / metresPerUnit]);
}
