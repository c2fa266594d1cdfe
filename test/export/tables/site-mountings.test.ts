import { expect, test } from 'vitest';
import { mountedAs } from '../../../core/index.ts';
import { planFloor } from '../plans.ts';

test('a mounting kept in a project does not pass to another device that a new plan gives its id', () => {
  const schedule = planFloor();
  const [{ id, x, y, mounting }] = schedule.devices;
  const heightWith = (kept) => mountedAs(schedule, [{ ...kept, height: 4 }]).devices[0].mounting.height;
  expect(heightWith({ id, at: [x, y] })).toBe(4);
  expect(heightWith({ id, at: [x + 1, y] })).toBe(mounting.height);
  expect(heightWith({ id: 'gone', at: [x, y] })).toBe(mounting.height);
});
