import { groupBy } from '../../geometry/union-find.ts';
import type { Catalogue, CatalogueExtra } from '../../schedule/hardware/catalogue.ts';
import { countOf } from '../../schedule/terms.ts';
import { isNew, type InstalledDevice } from './installed-device.ts';

export interface BillLine {
  item: string;
  quantity: number;
  unitPrice: number | null;
  price: number | null;
  /** What an extra is counted by. A line of devices has none. */
  per?: CatalogueExtra['per'];
}

export interface Bill {
  /** The devices, then the extras of the catalogue. */
  bill: BillLine[];
  /** Null if any price is unknown. */
  totalPrice: number | null;
  /** Sentences: what the total leaves out. */
  billNotes: string[];
}

/** For the devices of one job, which may be on several storeys. */
export function billOf(devices: readonly InstalledDevice[], catalogue: Catalogue): Bill {
  const working = devices.filter(({ idle }) => !idle);
  const bought = devices.filter(isNew);
  const alike = groupBy(working, ({ model, existing, price }) => JSON.stringify([model, existing, price]));
  const deviceLines = [...alike.values()].map(([{ model, existing, price }, ...others]) =>
    lineOf(existing ? `${model}, existing` : model, others.length + 1, price),
  );
  const quantities: Record<CatalogueExtra['per'], number> = {
    device: bought.filter(({ kind }) => kind !== 'contact').length,
    camera: bought.filter(({ makesPicture }) => makesPicture).length,
    metre: bought.reduce((sum, { cable }) => sum + (cable?.length ?? 0), 0),
    job: 1,
  };
  const extras = catalogue.filter((item) => item.kind === 'extra');
  const extraLines = extras
    .filter(({ per }) => quantities[per] > 0)
    .map(({ name, price, per }) => ({ ...lineOf(name, quantities[per], price), per }));
  const bill = [...deviceLines, ...extraLines];
  const isPriced = bill.every(({ price }) => price !== null);
  const uncabled = bought.filter(({ cable }) => !cable).length;
  const cableNote = !extras.some(({ per }) => per === 'metre')
    ? 'Cable is not priced.'
    : uncabled > 0 && `The total leaves out the cable of ${countOf(uncabled, 'device')}, whose length is not known.`;
  return {
    bill,
    totalPrice: isPriced ? toCents(bill.reduce((sum, { price }) => sum + (price ?? 0), 0)) : null,
    billNotes: [!isPriced && 'A blank price was not given.', cableNote].filter((note) => note !== false),
  };
}

function lineOf(item: string, quantity: number, unitPrice: number | null): BillLine {
  return { item, quantity, unitPrice, price: unitPrice === null ? null : toCents(quantity * unitPrice) };
}

/** So that the lines as printed add up to the total. */
function toCents(amount: number): number {
  return Number(amount.toFixed(2));
}
