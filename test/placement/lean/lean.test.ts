import { describe, expect, test } from 'vitest';
import { distance, distanceToSegment } from '../../../core/geometry/point.ts';
import { loadSolver, plan, verify } from '../../../core/index.ts';
import { FAMILIES, floorFrom, moved, officeFloor, posed, rectangle, seededRandom } from '../../support/floors.ts';

const solver = await loadSolver();
const fixed = ({ devices }) => devices.filter(({ kind }) => kind === 'fixed');
const longestThrow = ({ sweeps }) =>
  Math.max(...sweeps.flatMap(({ slices }) => slices.flatMap((slice) => slice.slice(2))));
const column = (x, y) => rectangle(x, y, x + 0.4, y + 0.4);
const office = floorFrom(officeFloor(4));

describe.each(Object.entries(FAMILIES))('on %s floors', (_, family) => {
  test('fewest needs no more devices than lean, nor lean than RVS, and all are proved', () => {
    for (let seed = 1; seed <= 4; seed++) {
      const random = seededRandom(seed);
      const floor = floorFrom(posed(family(random), random));
      const [fewest, lean, rvs] = ['fewest', 'lean', 'rvs'].map((strategy) =>
        plan(floor, { strategy, solver, intruderRadius: seed % 2 ? 0 : 0.15 }),
      );
      expect([verify(fewest).cleared, verify(lean).cleared]).toEqual([true, true]);
      expect(fewest.devices.length).toBeLessThanOrEqual(lean.devices.length);
      expect(lean.devices.length).toBeLessThanOrEqual(rvs.devices.length);
    }
  });
});

test.each([0, 17, 90, 211])('an office takes one device a room and one for the corridor, turned by %d°', (degrees) => {
  const schedule = plan(floorFrom(moved(officeFloor(4), degrees)));
  expect(schedule.strategy).toBe('lean');
  expect(schedule.devices.length).toBeLessThanOrEqual(8 + 1);
});

test('parked sweepers hold the chord of a ring of rooms', () => {
  const schedule = plan(floorFrom([rectangle(0, 0, 12, 10), rectangle(2, 2, 10, 8)]));
  expect(fixed(schedule)).toEqual([]);
  expect(schedule.devices.length).toBeLessThanOrEqual(3);
});

test.each([0, 33])('a row of columns costs less than a beam each, turned by %d°', (degrees) => {
  const columns = [4, 8, 12, 16, 20].map((x, index) => column(x, 6 + 0.002 * index));
  const schedule = plan(floorFrom(moved([rectangle(0, 0, 24, 12), ...columns], degrees)));
  expect(fixed(schedule).length).toBeLessThanOrEqual(1);
  expect(schedule.devices.length).toBeLessThanOrEqual(5);
});

test('one device serves several alcoves in turn', () => {
  const alcoves = [2, 4, 6, 8, 10, 12].flatMap((x) => [
    [x, 0],
    [x, -0.7],
    [x + 1.2, -0.7],
    [x + 1.2, 0],
  ]);
  const schedule = plan(floorFrom([[[0, 0], ...alcoves, [15, 0], [15, 3], [0, 3]]]));
  expect(schedule.sweeps.length).toBeGreaterThan(schedule.devices.length);
  expect(schedule.devices.length).toBeLessThan(5);
});

test('no cell reaches past the range', () => {
  const corridor = floorFrom([rectangle(0, 0, 40, 3)]);
  const schedule = plan(corridor, { range: 8 });
  expect(longestThrow(schedule)).toBeLessThanOrEqual(8);
  expect(schedule.devices.length).toBeLessThanOrEqual(5);
  expect(schedule.devices.every(({ range }) => range === 8)).toBe(true);
});

test('a hall that no beam can span is named, with a range that does', () => {
  const hall = floorFrom([rectangle(0, 0, 40, 12)]);
  const message = /No beam of 8 m can span the space around \(.*\)\. A range of ([\d.]+) m would do/;
  expect(() => plan(hall, { range: 8 })).toThrow(message);
  try {
    plan(hall, { range: 8 });
  } catch (error) {
    const enough = Number(message.exec(error.message)[1]);
    expect(enough).toBeLessThan(13.5);
    expect(longestThrow(plan(hall, { range: enough }))).toBeLessThanOrEqual(enough);
  }
});

test('no device pans past its limit, and a plan that would says where', () => {
  const pans = ({ devices }) =>
    devices.map(({ keyframes }) => keyframes.map(({ angle }) => angle)).map((a) => Math.max(...a) - Math.min(...a));
  const cross = floorFrom([
    [
      [0, 0],
      [8, 0],
      [8, 8],
      [6, 8],
      [6, 2],
      [0, 2],
    ],
  ]);
  expect(Math.max(...pans(plan(cross)))).toBeGreaterThan(80);
  expect(Math.max(...pans(plan(cross, { panLimit: 80 })))).toBeLessThanOrEqual(80);
  expect(() => plan(cross, { strategy: 'rvs', panLimit: 80 })).toThrow(
    /A device at \(.*\) would pan \d+°, past its limit of 80°/,
  );
});

test('a least angle puts more devices along a corridor, and a plan that breaks it says where', () => {
  const corridor = floorFrom([rectangle(0, 0, 40, 2)]);
  expect(plan(corridor).devices).toHaveLength(1);
  expect(plan(corridor, { leastAngle: 15 }).devices.length).toBeGreaterThanOrEqual(
    40 / (2 * (2 / Math.tan(Math.PI / 12))),
  );
  expect(() => plan(corridor, { strategy: 'rvs', leastAngle: 15 })).toThrow(/meet the wall at \(.*\) at 2.9°/);
});

test.each(['lean', 'fewest', 'rvs'])('%s sweepers nothing on glass, and says so where it must', (strategy) => {
  const corners = [...rectangle(0, 0, 6, 4), [0, 0]];
  const glazed = (sides) => ({
    ...floorFrom([corners.slice(0, 4)]),
    unmountable: sides.map((side) => ({ span: corners.slice(side, side + 2), reason: 'glass' })),
  });
  const [{ x, y }] = plan(glazed([0, 1, 3]), { strategy }).devices;
  expect(distanceToSegment([x, y], corners[2], corners[3])).toBe(0);
  expect(() => plan(glazed([0, 1, 2, 3]), { strategy })).toThrow(/A device at \(.*\) would be mounted on glass/);
  expect(plan(glazed([0, 1, 2, 3]), { strategy, mountAnywhere: true }).devices).toHaveLength(1);
});

test.each(['lean', 'fewest'])('%s keeps pinned devices and uses them', (strategy) => {
  const guards = [
    { id: 'Room', at: [2, -5] },
    { id: 'Open floor', at: [8, 1] },
  ];
  const { devices, sweeps } = plan(office, { strategy, guards, solver });
  for (const { id, at } of guards) {
    const { x, y } = devices.find((device) => device.id === id);
    expect(distance([x, y], at)).toBe(0);
  }
  expect(sweeps.map(({ device }) => devices[device].id)).toContain('Room');
  expect(devices.length).toBeLessThanOrEqual(plan(office).devices.length + 1);
});

test('the same floor and options give the same plan', () => {
  const floor = floorFrom(FAMILIES['orthogonal with holes'](seededRandom(3)));
  expect(plan(floor, { strategy: 'fewest', solver })).toEqual(plan(floor, { strategy: 'fewest', solver }));
});
