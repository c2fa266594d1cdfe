import { z } from 'zod';
import { LEADS } from '../floor/phrase.ts';
import { InputError } from '../support/errors.ts';
import { checkJsonSize, checkMegabytes, FIRST_FAULT, parseJson } from '../support/json.ts';
import { catalogueSchema } from './hardware/catalogue.ts';
import { modelSchema } from './hardware/device-model.ts';
import { SENSES, type Schedule } from './schedule.ts';

const MOST_MEGABYTES = 128;
const MOST_VALUES = 6_000_000;
/** Without it, Zod goes on after a number out of range. */
const STOP = { abort: true };

/** Metres. Farther from the origin, a double is too coarse for the proof's tolerance. */
const coordinate = z.number().min(-1e9, STOP).max(1e9, STOP);
const point = z.tuple([coordinate, coordinate]);
const angle = z.number().min(-1e6, STOP).max(1e6, STOP);
const length = coordinate.min(0, STOP);
const seconds = z.number().min(0, STOP);
const index = z.int().min(0, STOP);

const mounting = z.object({
  room: z.string(),
  place: z.string(),
  height: length,
  zeroBearing: z.number().min(0).max(360),
  sense: z.enum(SENSES),
  landmark: z.object({ at: point, words: z.string() }),
});

const term = z.union([
  z.string(),
  z.object({ metres: z.number() }),
  z.object({ squareMetres: z.number() }),
  z.object({ place: point, lead: z.enum(LEADS) }),
  z.object({ advice: z.string() }),
  z.object({ flagAdvice: z.string() }),
]);

const site = z.object({
  rooms: z.array(
    z.object({
      name: z.string().nullable(),
      outline: z.array(z.array(point)).min(1),
      wayIn: z.enum(['stairs', 'lift']).optional(),
      labels: z.array(z.object({ text: z.string(), at: point })).optional(),
    }),
  ),
  doors: z.array(z.object({ span: z.tuple([point, point]), entrance: z.boolean(), secured: z.boolean() })),
  doubts: z.array(
    z.object({
      kind: z.string(),
      message: z.string(),
      at: point,
      places: z.array(point),
      phrase: z.array(term).optional(),
      checked: z.boolean().optional(),
    }),
  ),
});

const segment = z.tuple([point, point]);
const polygons = z.array(z.array(z.array(point).min(3)).min(1));
const slices = z.array(z.tuple([angle, angle, length, length, length, length]));
const keyframes = z.array(z.object({ t: z.number(), angle, on: z.boolean() })).min(1);
const degrees = z.number().min(0).max(360);

const anyDevice = z.looseObject({
  id: z.string().min(1),
  kind: z.string(),
  x: coordinate,
  y: coordinate,
  maxSpeed: z.number().min(0),
  range: z.number().positive().nullable(),
  keyframes,
  mounting: mounting.optional(),
  existing: z.boolean().optional(),
  model: z.string().optional(),
  price: z.number().min(0).optional(),
});

const withLens = anyDevice.extend({
  width: degrees.optional(),
  near: length.optional(),
  pointingError: degrees.optional(),
  aimTolerance: degrees.optional(),
  tilt: degrees.optional(),
});

const device = z.discriminatedUnion('kind', [
  withLens.extend({ kind: z.literal('sweep') }),
  withLens.extend({ kind: z.literal('fixed'), field: slices.optional() }),
  withLens.extend({ kind: z.literal('view'), width: degrees, field: slices }),
  anyDevice.extend({
    kind: z.literal('contact'),
    span: segment,
    maxSpeed: anyDevice.shape.maxSpeed.default(0),
    range: anyDevice.shape.range.default(null),
    keyframes: keyframes.default([{ t: 0, angle: 0, on: true }]),
  }),
]);

export const scheduleSchema = z.looseObject({
  format: z.literal('searchlight-schedule'),
  version: z.literal([1, 2]),
  units: z.literal('m'),
  strategy: z.string(),
  timing: z.string(),
  duration: seconds,
  intruderRadius: length,
  source: z.looseObject({ metresPerUnit: z.number().positive() }),
  floor: z.object({
    type: z.literal('MultiPolygon'),
    coordinates: z.array(z.array(z.array(point).min(4, STOP)).min(1, STOP)).min(1),
  }),
  devices: z.array(device),
  sweeps: z.array(
    z.object({
      device: index,
      parent: index.nullable(),
      start: seconds,
      end: seconds,
      slices: slices.min(1),
      cell: polygons.optional(),
    }),
  ),
  pockets: z.array(
    z.object({ sweep: index, helpers: z.array(index).optional(), t: seconds, ring: z.array(point).min(3) }),
  ),
  model: modelSchema.optional(),
  tolerances: z.object({ timing: seconds, pointing: z.number().min(0), position: length.optional() }).optional(),
  patrol: z.object({ turnsAt: seconds, longestUnseen: seconds }).optional(),
  site: site.optional(),
  shutDoors: z.array(segment).optional(),
  leftOut: polygons.optional(),
  waysIn: polygons.optional(),
  privateRooms: polygons.optional(),
  catalogue: catalogueSchema.optional(),
});

/** Checks the shape only. Whether the schedule clears its floor is for the proof checker to say. */
export function parseSchedule(text: string): Schedule {
  checkMegabytes('The schedule', text.length, MOST_MEGABYTES);
  checkJsonSize('The schedule', text, MOST_VALUES);
  const data = parseJson(text, (fault) => `This is not a Searchlight schedule, or not valid JSON: ${fault}.`);
  const head = z.object({ format: scheduleSchema.shape.format, version: z.unknown().optional() }).safeParse(data);
  if (!head.success) throw new InputError('This is not a Searchlight schedule: make one with "searchlight plan".');
  const { version } = head.data;
  if (typeof version === 'number' && version > 2) {
    throw new InputError(`This schedule has format version ${version}: open it with a newer Searchlight.`);
  }
  const parsed = scheduleSchema.safeParse(data, FIRST_FAULT);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(
    `The schedule is damaged at ${z.core.toDotPath(path)}: ${message.toLowerCase().replace(/\.$/, '')}.`,
  );
}

/** One line for each device, sweep and pocket, at full precision. */
export function serializeSchedule(schedule: Schedule): string {
  const fields = Object.entries(schedule)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const rows = Array.isArray(value) ? value.map((row) => `\n    ${JSON.stringify(row)}`) : [];
      return `  ${JSON.stringify(key)}: ${rows.length > 0 ? `[${rows.join(',')}\n  ]` : JSON.stringify(value)}`;
    });
  return `{\n${fields.join(',\n')}\n}\n`;
}
