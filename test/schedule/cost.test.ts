import { expect, test } from 'vitest';
import { choosePlans, installationOf } from '../../core/index.ts';
import { floorFrom, rectangle } from '../support/floors.ts';

test.each([
  [false, 0],
  [true, 100],
])('the comparison and the bill agree on a given device (new: %s)', (isNew, cost) => {
  const options = { sweeperPrice: 100, beamPrice: 30, guards: [{ id: 'G1', at: [0, 0], isNew }] };
  const [best] = choosePlans(floorFrom([rectangle(0, 0, 5, 4)]), options).plans;
  const { bill, totalPrice } = installationOf(best.schedule);
  expect([best.cost, totalPrice]).toEqual([cost, cost]);
  expect(bill.map(({ item }) => /existing/i.test(item))).toEqual([!isNew]);
});
