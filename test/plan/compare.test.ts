import { expect, test } from 'vitest';
import { choosePlans, InputError, loadSolver, plan, verify } from '../../core/index.ts';
import { floorFrom, officeFloor, rectangle } from '../support/floors.ts';

const solver = await loadSolver();
const OFFICE = floorFrom([...officeFloor(3), rectangle(1, -3, 2, -2)]);
const PRICES = { sweeperPrice: 900, beamPrice: 250 };

test('each plan is proved and priced, and is dearer and faster than the one before', () => {
  const { plans, lowerBound } = choosePlans(OFFICE, { solver, ...PRICES });
  expect(plans.length).toBeGreaterThan(1);
  for (const [index, { strategy, schedule, sweepers, fixedBeams, seconds, cost }] of plans.entries()) {
    expect(verify(schedule).cleared).toBe(true);
    expect(schedule).toMatchObject({ strategy, duration: seconds, devices: { length: sweepers + fixedBeams } });
    expect(schedule.devices.filter(({ kind }) => kind === 'fixed')).toHaveLength(fixedBeams);
    expect(cost).toBe(900 * sweepers + 250 * fixedBeams);
    expect(sweepers + fixedBeams).toBeGreaterThanOrEqual(lowerBound.count);
    expect(cost).toBeGreaterThan(plans[index - 1]?.cost ?? 0);
    expect(seconds).toBeLessThan(plans[index - 1]?.seconds ?? Infinity);
  }
});

test.each(['lean', 'fewest', 'rvs', 'quad'])('no plan of %s is better than those offered', (strategy) => {
  const floor = floorFrom(officeFloor(2));
  const { devices, duration } = plan(floor, { strategy, solver });
  const { plans } = choosePlans(floor, { solver });
  expect(plans.some(({ cost, seconds }) => cost <= devices.length && seconds <= duration + 1e-6)).toBe(true);
});

test('fewest, started from the work of lean, is the plan that it would be alone', () => {
  const { plans, beaten } = choosePlans(OFFICE, { solver });
  const { schedule } = [...plans, ...beaten].find(({ strategy }) => strategy === 'fewest');
  expect(schedule).toEqual(plan(OFFICE, { strategy: 'fewest', solver }));
});

test('free devices leave the same choice as devices at one price', () => {
  const strategies = (prices) => choosePlans(OFFICE, prices).plans.map(({ strategy }) => strategy);
  expect(strategies({ sweeperPrice: 0, beamPrice: 0 })).toEqual(strategies({}));
});

test('given devices are kept in every plan, and cost nothing', () => {
  const guards = [{ id: 'Old', at: [0.1, -5] }];
  const { plans } = choosePlans(floorFrom(officeFloor(2)), { guards, mend: true });
  for (const { schedule, sweepers, fixedBeams, cost } of plans) {
    expect(schedule.devices).toContainEqual(expect.objectContaining({ id: 'Old', x: 0.1, y: -5 }));
    expect(cost).toBe(sweepers + fixedBeams - 1);
  }
});

test('plans that break a limit are left out', () => {
  const { plans } = choosePlans(OFFICE, { panLimit: 100, ...PRICES });
  for (const { keyframes } of plans.flatMap(({ schedule }) => schedule.devices)) {
    const angles = keyframes.map(({ angle }) => angle);
    expect(Math.max(...angles) - Math.min(...angles)).toBeLessThan(100.001);
  }
});

test("where none succeeds, the error is lean's", () => {
  expect(() => choosePlans(floorFrom([rectangle(0, 0, 20, 20)]), { range: 3, ...PRICES })).toThrow(/m would do/);
});

test.each([-1, NaN, Infinity])('a price of %s is refused', (beamPrice) => {
  expect(() => choosePlans(OFFICE, { sweeperPrice: 1, beamPrice })).toThrow(InputError);
});
