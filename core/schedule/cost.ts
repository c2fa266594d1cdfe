import { IDEAL_MODEL, type Prices } from './hardware/device-model.ts';
import { isIdle, type Device } from './device.ts';
import type { Schedule } from './schedule.ts';

type Priced = Pick<Schedule, 'devices'> & { model?: Prices };

/** The plan needs it, and the site does not have it yet. */
export function isToBuy(device: Device): boolean {
  return !device.existing && !isIdle(device);
}

/** What one device adds to the cost of a plan; null if its price is unknown. */
export function priceOf(device: Device, prices: Prices = IDEAL_MODEL): number | null {
  if (!isToBuy(device)) return 0;
  const usual: Record<Device['kind'], number | null> = {
    sweep: prices.sweeperPrice,
    fixed: prices.beamPrice,
    view: null,
    contact: null,
  };
  return device.price ?? usual[device.kind];
}

/** The cost of the devices to buy; null if any price is unknown. */
export function costOf({ devices, model }: Priced): number | null {
  const prices = devices.map((device) => priceOf(device, model));
  return prices.includes(null) ? null : costToCompare({ devices, model });
}

/** An unknown price counts as 1, so that without prices a cost is a number of devices. */
export function costToCompare({ devices, model }: Priced): number {
  return devices.reduce((sum, device) => sum + (priceOf(device, model) ?? 1), 0);
}
