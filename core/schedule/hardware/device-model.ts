import { z } from 'zod';
import { InputError } from '../../support/errors.ts';

/** For one device, installed, in any currency; null if unknown. */
export interface Prices<Price = number | null> {
  sweeperPrice: Price;
  beamPrice: Price;
}

/** What the devices of a plan can do, and what they cost. */
export interface DeviceModel extends Prices {
  modelName: string;
  /** Degrees a second. */
  speed: number;
  /** Degrees a second squared; null to reach full speed at once. */
  acceleration: number | null;
  /** Seconds from the end of a turn until the beam is steady. */
  settlingTime: number;
  /** Metres; null for no limit. */
  range: number | null;
  /** Degrees across the beam, seen from above. */
  beamWidth: number;
  /** Degrees by which the beam may miss, either way, the angle that it was sent to. */
  pointingError: number;
  /** Seconds by which a device may run early or late. */
  timingError: number;
  /** Degrees through which a device can pan; null for no limit. */
  panLimit: number | null;
  /** Metres above the floor. */
  mountingHeight: number;
}

export const NO_PRICES: Prices = { sweeperPrice: null, beamPrice: null };

/** The paper's searchlight. */
export const IDEAL_MODEL: DeviceModel = {
  modelName: 'ideal',
  speed: 30,
  acceleration: null,
  settlingTime: 0,
  range: null,
  beamWidth: 0,
  pointingError: 0,
  timingError: 0,
  panLimit: null,
  mountingHeight: 2.5,
  ...NO_PRICES,
};

export function pricesOf({ sweeperPrice, beamPrice }: Prices): Prices {
  return { sweeperPrice, beamPrice };
}

/** An unknown price counts as 1, so that without prices a cost is a number of devices. */
export function pricesToCompare({ sweeperPrice, beamPrice }: Prices): Prices<number> {
  return { sweeperPrice: sweeperPrice ?? 1, beamPrice: beamPrice ?? 1 };
}

export function between(name: string, least: number, most: number, unit: string): z.ZodNumber {
  const error = ({ input }: { input?: unknown }): string =>
    `The ${name} must be from ${least} to ${`${most} ${unit}`.trim()}, not ${shown(input)}.`;
  return z.number({ error }).min(least, { error }).max(most, { error });
}

const NAME_FAULT = 'The name of the model must be text of 1 to 100 characters.';

export const modelSchema = z.object({
  modelName: z.string(NAME_FAULT).min(1, NAME_FAULT).max(100, NAME_FAULT),
  speed: between('speed', 0.01, 10_000, 'degrees a second'),
  acceleration: between('acceleration', 0.1, 100_000, 'degrees a second squared').nullable(),
  settlingTime: between('settling time', 0, 60, 'seconds'),
  range: between('range', 0.5, 100_000, 'metres').nullable(),
  beamWidth: between('beam width', 0, 180, 'degrees'),
  pointingError: between('pointing error', 0, 45, 'degrees'),
  timingError: between('timing error', 0, 3600, 'seconds'),
  panLimit: between('pan limit', 10, 360, 'degrees').nullable(),
  mountingHeight: between('mounting height', 0, 100, 'metres'),
  sweeperPrice: between('price of a sweeper', 0, 1e12, '').nullable(),
  beamPrice: between('price of a fixed beam', 0, 1e12, '').nullable(),
});

/** The model's own fields, out of any options that hold them. */
export function checkedModel(given: unknown): DeviceModel {
  return checked(modelSchema, given);
}

/** For schemas whose messages are whole sentences. */
export function checked<Value>(schema: z.ZodType<Value>, given: unknown): Value {
  const parsed = schema.safeParse(given);
  if (!parsed.success) throw new InputError(parsed.error.issues[0].message);
  return parsed.data;
}

function shown(value: unknown): string {
  return typeof value === 'number' ? String(value) : JSON.stringify(value);
}
