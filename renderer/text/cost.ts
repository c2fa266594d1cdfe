import { costOf, heedsGiven, isToBuy, priceOf, type Device, type PlanOptions } from '../../core/index.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { given } from '../stores/plan/given.svelte.ts';

const MONEY = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });

/** Pinning a device does not plan again, so which devices exist is taken from the storey, not from the plan. */
function marked(devices: readonly Device[], strategy: PlanOptions['strategy']): Device[] {
  const existing = new Set(heedsGiven(strategy) ? given.guards.map(({ id }) => id) : []);
  for (const id of given.added) existing.delete(id);
  return devices.map((device) => ({ ...device, existing: existing.has(device.id) }));
}

export function toInstall(devices: readonly Device[], strategy: PlanOptions['strategy']): Device[] {
  return marked(devices, strategy).filter(isToBuy);
}

/** In the currency of the prices. Null until the user has set them. */
export function formatCost(devices: readonly Device[], strategy: PlanOptions['strategy']): string | null {
  const cost = costOf({ devices: marked(devices, strategy), model: doc.storey.settings });
  return cost === null ? null : formatMoney(cost);
}

/** What each device adds to the cost, or null where that is not known. */
export function pricesOfEach(devices: readonly Device[], strategy: PlanOptions['strategy']): (number | null)[] {
  return marked(devices, strategy).map((device) => priceOf(device, doc.storey.settings));
}

export function formatMoney(amount: number): string {
  return `${MONEY.format(amount)} ${doc.project.details.currency}`.trim();
}
