import type { BillLine } from '../installation/bill.ts';
import type { Building } from '../installation/building.ts';
import { cableText, moneyText } from '../installation/figures.ts';
import { SMALL, type Flow } from './page/flow.ts';
import { table } from './page/table.ts';

export function billPage(flow: Flow, { bill, totalPrice, billNotes, details, units }: Building): void {
  const currency = details.currency?.trim() ? ` (${details.currency.trim()})` : '';
  const money = (amount: number | null): string => (amount === null ? '' : moneyText(amount));
  const countedBy = ({ per, quantity }: BillLine): string => {
    if (per === 'metre' && units === 'feet') return `per metre (${cableText(quantity, units)} in all)`;
    return per ? `per ${per}` : 'each';
  };
  flow.newPage();
  flow.section('Bill of materials');
  table(
    flow,
    [
      { title: 'Item' },
      { title: 'Priced' },
      ...['Quantity', `Unit price${currency}`, `Price${currency}`].map((title) => ({ title, align: 'right' as const })),
    ],
    bill.map((line) => [line.item, countedBy(line), String(line.quantity), money(line.unitPrice), money(line.price)]),
  );
  const total = totalPrice === null ? 'not known' : `${moneyText(totalPrice)} ${details.currency?.trim() ?? ''}`;
  flow.heading(`Total: ${total}`);
  flow.paragraph([...billNotes, 'What is not listed is not included.'].join(' '), SMALL);
}
