import { describe, expect, test } from 'vitest';
import { signedArea, totalArea } from '../../../core/geometry/ring.ts';
import { plan } from '../../../core/plan/plan.ts';
import { verify } from '../../../core/proof/index.ts';
import { parseSchedule, serializeSchedule } from '../../../core/schedule/index.ts';
import { sliceArea } from '../../../core/schedule/slices.ts';
import {
  FAMILIES,
  floorFrom,
  moved,
  officeFloor,
  posed,
  rectangle,
  reflexCount,
  seededRandom,
} from '../../support/floors.ts';

const rvs = (floor, options) => plan(floor, { strategy: 'rvs', ...options });
const count = ({ devices }, kind) => devices.filter((device) => device.kind === kind).length;

describe.each(Object.entries(FAMILIES))('RVS on %s floors, turned and moved', (_, family) => {
  test.each([0, 0.15])('tiles the floor with at most r + 1 sweepers, and is proved, at radius %d', (intruderRadius) => {
    for (let seed = 1; seed <= 12; seed++) {
      const random = seededRandom(seed);
      const floor = floorFrom(posed(family(random), random));
      const timing = seed % 2 ? 'fastest' : 'ptss';
      const schedule = parseSchedule(serializeSchedule(rvs(floor, { intruderRadius, timing })));
      const areas = [
        ...schedule.sweeps.flatMap(({ slices }) => slices.map(sliceArea)),
        ...schedule.pockets.map(({ ring }) => signedArea(ring)),
      ];
      expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(totalArea(floor.parts), 4);
      expect(count(schedule, 'sweep')).toBeLessThanOrEqual(reflexCount(floor.parts) + floor.parts.length);
      expect(count(schedule, 'fixed')).toBeLessThanOrEqual(floor.parts.flat().length - floor.parts.length);
      expect(verify(schedule)).toEqual({ cleared: true, problems: [] });
      if (timing === 'fastest') expect(schedule.duration).toBeLessThanOrEqual((2 * 360) / 30);
    }
  });
});

test('a rectangle takes one device and a quarter turn', () => {
  const schedule = rvs(floorFrom([rectangle(0, 0, 6, 4)]));
  expect(schedule.devices).toHaveLength(1);
  expect(schedule.duration).toBeCloseTo(3);
});

test('each separate part gets its own root', () => {
  const schedule = rvs(floorFrom([rectangle(0, 0, 6, 4)], [rectangle(7, 0, 9, 4)]));
  expect(schedule.sweeps.map(({ parent }) => parent)).toEqual([null, null]);
});

test.each([0, 17, 90, 211])(
  'a column needs a fixed beam unless it nearly touches the wall, turned by %d°',
  (degrees) => {
    const hall = (gap) =>
      floorFrom(moved([[...rectangle(0, 0, 10, 8), [0, 4]], rectangle(gap, 4, gap + 1, 5)], degrees));
    expect(count(rvs(hall(3)), 'fixed')).toBe(1);
    expect(count(rvs(hall(0.2)), 'fixed')).toBe(0);
    expect(count(rvs(hall(0.2), { intruderRadius: 0 }), 'fixed')).toBe(1);
  },
);

test('door jambs hide a point but not a person', () => {
  const office = floorFrom(officeFloor(3));
  const [point, person] = [0, 0.15].map((intruderRadius) => rvs(office, { intruderRadius }));
  expect(point.pockets).toEqual([]);
  expect(person.pockets.length).toBeGreaterThan(0);
  expect(person.devices.length).toBeLessThan(point.devices.length);
});

test('the outward wave is slower than the fastest directions on a tall tree', () => {
  const stairs = Array.from({ length: 8 }, (_, k) => [
    [4 * k + 1, 4 * k],
    [4 * k + 1, 4 * k + 4],
  ]).flat();
  const floor = floorFrom([[...stairs, ...stairs.map(([x, y]) => [x - 1, y + 1]).reverse()]]);
  const [wave, fastest] = ['ptss', 'fastest'].map((timing) => rvs(floor, { timing }));
  expect(fastest.duration).toBeLessThan(wave.duration / 2);
});
