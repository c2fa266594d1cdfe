import { z } from 'zod';
import { InputError } from '../../support/errors.ts';
import { quoted } from '../../support/text.ts';
import { DEVICE_KINDS } from '../device.ts';
import { EXTRA_BASES, type Catalogue, type CatalogueDevice, type CatalogueExtra } from './catalogue.ts';
import { rangeOf } from './optics.ts';

export const MOST_ITEMS = 1000;
const LONGEST_NAME = 200;
/** Metres. */
const LEAST_RANGE = 0.5;
const KINDS = [...DEVICE_KINDS, 'extra'] as const;

type Item = Catalogue[number];
export type CatalogueField = keyof CatalogueDevice | keyof CatalogueExtra;

/** Each message is the end of a sentence that starts with the item's place. */
function expecting(subject: string, wanted: string): { error: (issue: { input?: unknown }) => string } {
  return {
    error: ({ input }) => {
      if (input === undefined) return `the ${subject} is missing: it must be ${wanted}`;
      return `the ${subject} must be ${wanted}, not ${typeof input === 'number' ? input : quoted(input)}`;
    },
  };
}

function figure(subject: string, least: number, most: number, unit = ''): z.ZodNumber {
  const error = expecting(subject, `a number from ${least} to ${most.toLocaleString('en-US')} ${unit}`.trim());
  return z.number(error).min(least, error).max(most, error);
}

const nameError = expecting('name', `text of 1 to ${LONGEST_NAME} characters`);
const common = z.object({
  name: z.string(nameError).trim().min(1, nameError).max(LONGEST_NAME, nameError),
  kind: z.enum(KINDS, expecting('kind', `one of ${KINDS.join(', ')}`)),
  price: figure('price', 0, 1e12),
});

const extra = common.extend({
  kind: z.literal('extra'),
  per: z.enum(EXTRA_BASES, expecting('basis ("per")', `one of ${EXTRA_BASES.join(', ')}`)),
});

const device = common.extend({
  kind: z.enum(DEVICE_KINDS),
  width: figure('width', 0, 360, 'degrees').optional(),
  range: figure('range', LEAST_RANGE, 100_000, 'metres').optional(),
  near: figure('blind distance ("near")', 0, 1000, 'metres').optional(),
  standoff: figure('standoff', 0, 5, 'metres').optional(),
  speed: figure('speed', 0, 10_000, 'degrees a second').optional(),
  pointingError: figure('pointing error', 0, 45, 'degrees').optional(),
  ceiling: z.boolean(expecting('field "ceiling"', 'true or false')).optional(),
  height: figure('height', 0, 100, 'metres').optional(),
  verticalView: figure('vertical view', 1, 180, 'degrees').optional(),
  pixels: figure('number of pixels across', 16, 100_000).optional(),
  density: figure('pixel density', 1, 10_000, 'pixels a metre').optional(),
  picture: z.boolean(expecting('field "picture"', 'true or false')).optional(),
} satisfies Partial<Record<CatalogueField, z.ZodType>>);

/**
 * The list with only the fields that its items take, or an `InputError` that names the first item at fault. A field
 * that is null counts as left out. `placeOf` says where the user finds an item, as in "row 4 of prices.csv".
 */
export function checkedCatalogue(
  given: unknown,
  placeOf = (index: number): string => `item ${index + 1} of the catalogue`,
): Catalogue {
  if (!Array.isArray(given)) throw new InputError('A catalogue must be a list of items.');
  if (given.length > MOST_ITEMS) {
    throw new InputError(`The catalogue has ${given.length} items; the limit is ${MOST_ITEMS}.`);
  }
  const indexOfName = new Map<string, number>();
  return given.map((entry: unknown, index) => {
    const fields = Object.fromEntries(Object.entries(entry ?? {}).filter(([, value]) => (value ?? null) !== null));
    const label = typeof fields.name === 'string' && fields.name.trim() ? ` (${quoted(fields.name)})` : '';
    const refusal = (fault: string): InputError => new InputError(`In ${placeOf(index)}${label}, ${fault}.`);
    const item = checkedItem(fields, refusal);
    const twin = indexOfName.get(item.name);
    if (twin !== undefined) throw refusal(`the name is that of ${placeOf(twin)}: give each item its own`);
    indexOfName.set(item.name, index);
    return item;
  });
}

function checkedItem(fields: Record<string, unknown>, refusal: (fault: string) => InputError): Item {
  const parse = <Value>(schema: z.ZodType<Value>): Value => {
    const parsed = schema.safeParse(fields);
    if (!parsed.success) throw refusal(parsed.error.issues[0].message);
    return parsed.data;
  };
  if (parse(common).kind === 'extra') return parse(extra);
  const item = parse(device);
  const conflict = findConflict(item);
  if (conflict) throw refusal(conflict);
  return item;
}

/** Figures that are each in range, but that no device could have together, or that would leave it without limits. */
function findConflict(item: CatalogueDevice): string | null {
  const { kind, width, range, near = 0, speed, pointingError = 0, pixels, density } = item;
  if (kind === 'contact') return null;
  if (kind === 'view' && !width) return 'a view needs its width, in degrees';
  if (kind === 'view' && width !== 360 && 2 * pointingError >= (width ?? 0)) {
    return 'the pointing error leaves nothing of the width';
  }
  if (kind === 'sweep' && speed === 0) return 'a sweeper needs a speed above 0';
  if (density && !pixels) return 'a pixel density needs the number of pixels across the picture';
  if (pixels && !density && !range) return 'the pixels give a range only with a density, such as 25, 62.5, 125 or 250';
  if (density && !width) return 'the pixels give a range only with the width, in degrees';
  const reach = Number(rangeOf(item).toFixed(2));
  if (reach < LEAST_RANGE) return `the pixels and their density give a range of only ${reach} m`;
  return near >= reach ? `the blind distance of ${near} m leaves nothing of the range of ${reach} m` : null;
}
