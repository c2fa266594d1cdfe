import { z } from 'zod';
import type { FloorOptions } from '../../floor/index.ts';
import { UNIT_RANGE } from '../../floor/options.ts';
import { scheduleSchema } from '../../schedule/format.ts';
import type { StoredFloor } from '../project.ts';

/** Makes it a type error to add a field to the model and not to the file. */
export type FieldsOf<Model> = Record<keyof Model, z.ZodType>;

const coordinate = z.number().min(-1e15).max(1e15);
export const point = z.tuple([coordinate, coordinate]);
const points = z.array(point);
const segment = z.tuple([point, point]);
const segments = z.array(segment);
const polygon = z.array(points.min(3)).min(1);
const region = z.tuple([coordinate, coordinate, coordinate, coordinate]);
const texts = z.array(z.string());
const roles = z.array(z.enum(['wall', 'door', 'window']));
const layerRoles = z.record(z.string(), roles);

export const editsSchema = z
  .strictObject({
    metresPerUnit: z.number(),
    wallLayers: texts,
    doorLayers: texts,
    windowLayers: texts,
    layerRoles,
    region,
    inside: points,
    outside: points,
    addedWalls: z.array(points),
    erased: segments,
    openings: segments,
    securedDoors: points,
    forbidden: segments,
    roomNames: z.array(z.strictObject({ at: point, name: z.string() })),
    checkedDoubts: z.array(z.strictObject({ kind: z.string(), at: point })),
  } satisfies FieldsOf<FloorOptions>)
  .partial();

const site = scheduleSchema.shape.site.unwrap().shape;

const mend = z.union([
  z.looseObject({ inside: point }),
  z.looseObject({ outside: point }),
  z.looseObject({ region }),
  z.looseObject({ metresPerUnit: z.number() }),
  z.looseObject({ layerRoles }),
]);

const place = z.looseObject({
  at: point,
  outline: z.array(points).optional(),
  phrase: site.doubts.element.shape.phrase,
  mend: mend.optional(),
});

/** A floor is a finding and not an order, so a field that a later Searchlight adds to it does no harm. */
export const storedFloorSchema = z.looseObject({
  parts: z.array(polygon).min(1),
  metresPerUnit: z.number().min(UNIT_RANGE.least).max(UNIT_RANGE.most),
  unitReason: z.string(),
  layers: z.array(z.looseObject({ name: z.string(), roles, reason: z.string() })),
  doors: z.array(site.doors.element.extend({ swings: z.array(points).optional() }).loose()),
  doubts: z.array(place.extend({ kind: z.string(), message: z.string(), places: z.array(place).optional() })),
  rooms: z.array(site.rooms.element.loose()),
  unmountable: z.array(z.looseObject({ span: segment, reason: z.enum(['glass', 'door', 'entrance', 'forbidden']) })),
  plans: z.array(z.looseObject({ label: z.string().nullable(), area: z.number(), region })),
  leftOut: z.array(z.array(points)).optional(),
  projection: z.object({ from: z.enum(['degrees', 'mercator']), origin: point }).optional(),
  foundFrom: z.string(),
  fingerprint: z.string().optional(),
  isIncomplete: z.boolean().optional(),
}) satisfies z.ZodType<StoredFloor>;
