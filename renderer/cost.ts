import { isIdle, type Device, type PlanOptions } from '../core/index.ts';
import { doc } from './stores/document.svelte.ts';
import { given } from './stores/given.svelte.ts';
import { heedsGiven } from './strategies.ts';

const MONEY = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });

/** The working devices, but for those that came from a file or a layer and have not been moved. */
export function toInstall(devices: readonly Device[], strategy: PlanOptions['strategy']): Device[] {
  const installed = new Set(heedsGiven(strategy) ? given.guards.map(({ id }) => id) : []);
  for (const id of given.added) installed.delete(id);
  return devices.filter((device) => !isIdle(device) && !installed.has(device.id));
}

/** Of the devices to install, in the currency of the prices. Null until the user has set a price. */
export function formatCost(devices: readonly Device[], strategy: PlanOptions['strategy']): string | null {
  const { sweeperPrice, beamPrice } = doc.storey.settings;
  if (sweeperPrice === null || beamPrice === null) return null;
  const prices = toInstall(devices, strategy).map(({ kind }) => (kind === 'fixed' ? beamPrice : sweeperPrice));
  return MONEY.format(prices.reduce((sum, price) => sum + price, 0));
}
