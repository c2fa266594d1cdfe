import { z } from 'zod';
import { distance, formatPoint } from '../../geometry/point.ts';
import { contains, signedArea, totalArea, type Polygon } from '../../geometry/ring.ts';
import { middleOf } from '../../geometry/segments.ts';
import { Walls } from '../../geometry/walls.ts';
import { InputError } from '../../support/errors.ts';
import { FIRST_FAULT } from '../../support/json.ts';
import type { Door, Floor, Room } from '../floor.ts';

/** Metres. An entrance is drawn within its wall, so it may lie this far off the floor. */
const THICKEST_WALL = 2;
/** The share of the floor's area by which its rooms may differ from it, for rounding. */
const AREA_SLACK = 0.02;

const coordinate = z.number().min(-1e9).max(1e9);
const point = z.tuple([coordinate, coordinate]);
const span = z.tuple([point, point]).refine(([from, to]) => distance(from, to) > 0, 'its two ends are one point');

const siteSchema = z.object({
  doors: z.array(
    z.object({
      span,
      entrance: z.boolean().default(false),
      secured: z.boolean().default(false),
      swings: z.array(z.array(point)).optional(),
    }),
  ),
  rooms: z.array(
    z.object({
      name: z.string().nullable(),
      outline: z.array(z.array(point).min(3)).min(1),
      wayIn: z.enum(['stairs', 'lift']).optional(),
      labels: z.array(z.object({ text: z.string(), at: point })).optional(),
    }),
  ),
  unmountable: z.array(z.object({ span, reason: z.enum(['glass', 'door', 'entrance', 'forbidden']) })),
});

/** What `searchlight floor` writes of a site in the properties of its feature. */
export type StatedSite = Pick<Floor, 'doors' | 'rooms' | 'unmountable'>;

/** A property of the same name that is no list of objects, such as a count of doors, is somebody else's. */
export function readStatedSite(properties: readonly Record<string, unknown>[]): StatedSite {
  const listOf = (key: string): unknown[] =>
    properties.flatMap(({ [key]: list }) => (Array.isArray(list) && typeof list[0] === 'object' ? list : []));
  const lists = { doors: listOf('doors'), rooms: listOf('rooms'), unmountable: listOf('unmountable') };
  const parsed = siteSchema.safeParse(lists, FIRST_FAULT);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(`The GeoJSON is at fault in properties.${z.core.toDotPath(path)}: ${message.toLowerCase()}.`);
}

/** A door that was left behind when the floor was moved would leave its doorway counted as always open. */
export function checkDoors(doors: readonly Door[], parts: readonly Polygon[]): void {
  if (doors.length === 0) return;
  const walls = new Walls(parts);
  const stray = doors.findIndex(
    ({ span }) => walls.near(span, THICKEST_WALL).length === 0 && !parts.some((part) => contains(part, middleOf(span))),
  );
  if (stray < 0) return;
  const place = formatPoint(middleOf(doors[stray].span));
  throw new InputError(`Door ${stray + 1} of the GeoJSON, at ${place}, is off the floor: move it or remove it.`);
}

/** Whether the rooms still make up the floor, which may have been edited since they were written. */
export function isTiledBy(parts: readonly Polygon[], rooms: readonly Room[]): boolean {
  const area = totalArea(parts);
  const outlines = rooms.map(({ outline }) => outline);
  return (
    outlines.every(([outer]) => signedArea(outer) > 0) && Math.abs(totalArea(outlines) - area) <= AREA_SLACK * area
  );
}
