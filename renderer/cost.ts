import { DEFAULT_PRICES, isIdle, type Device, type PlanOptions } from '../core/index.ts';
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

/** The default prices only count devices. */
export function isPriced(): boolean {
  const { sweeper, fixedBeam } = doc.project.prices;
  return sweeper !== DEFAULT_PRICES.sweeper || fixedBeam !== DEFAULT_PRICES.fixedBeam;
}

/** Of the devices to install, in the currency of the prices. Null until the user has set a price. */
export function formatCost(devices: readonly Device[], strategy: PlanOptions['strategy']): string | null {
  if (!isPriced()) return null;
  const { sweeper, fixedBeam } = doc.project.prices;
  const prices = toInstall(devices, strategy).map(({ kind }) => (kind === 'fixed' ? fixedBeam : sweeper));
  return MONEY.format(prices.reduce((sum, price) => sum + price, 0));
}
