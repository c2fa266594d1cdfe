import { z } from 'zod';
import { DEVICE_KINDS, type Device } from '../device.ts';

/** What an extra is counted by: each new device but a contact, each that makes a picture, each metre of cable, or the job. */
export const EXTRA_BASES = ['device', 'camera', 'metre', 'job'] as const;

/** The user's price list. */
export type Catalogue = readonly (CatalogueDevice | CatalogueExtra)[];

/** Lengths are metres, and angles degrees. A figure that is left out sets no limit. */
export interface CatalogueDevice {
  name: string;
  kind: Device['kind'];
  price: number;
  /** Across its field, seen from above. */
  width?: number;
  range?: number;
  /** Nearer than this it sees nobody. */
  near?: number;
  /** From its lens to any wall or shut door. */
  standoff?: number;
  /** Degrees a second. */
  speed?: number;
  pointingError?: number;
  /** It needs no wall. */
  ceiling?: boolean;
  /** Above the floor. */
  height?: number;
  /** From the top of its picture to the bottom. With the height, this gives `near`. */
  verticalView?: number;
  /** Across its picture. With the width and the density wanted, in pixels a metre, this gives the range. */
  pixels?: number;
  density?: number;
  /** Whether it makes a picture. Sweepers and views do, unless this says otherwise. */
  picture?: boolean;
}

/** A line of the quote that is no device: a bracket, labour, a licence or cable. */
export interface CatalogueExtra {
  name: string;
  kind: 'extra';
  price: number;
  per: (typeof EXTRA_BASES)[number];
}

const amount = z.number().min(0).max(1e12);
const priced = { name: z.string().min(1), price: amount };

/** The shape of a catalogue inside a schedule or a project. */
export const catalogueSchema = z.array(
  z.discriminatedUnion('kind', [
    z.object({
      ...priced,
      kind: z.enum(DEVICE_KINDS),
      width: amount.max(360).optional(),
      range: amount.positive().optional(),
      near: amount.optional(),
      standoff: amount.optional(),
      speed: amount.optional(),
      pointingError: amount.max(45).optional(),
      ceiling: z.boolean().optional(),
      height: amount.optional(),
      verticalView: amount.max(180).optional(),
      pixels: amount.optional(),
      density: amount.positive().optional(),
      picture: z.boolean().optional(),
    }),
    z.object({ ...priced, kind: z.literal('extra'), per: z.enum(EXTRA_BASES) }),
  ]),
);

export function devicesIn(catalogue: Catalogue): CatalogueDevice[] {
  return catalogue.filter((item) => item.kind !== 'extra');
}

export function makesPicture({ kind, picture }: Pick<CatalogueDevice, 'kind' | 'picture'>): boolean {
  return picture ?? (kind === 'sweep' || kind === 'view');
}
