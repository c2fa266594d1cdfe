import { describe, expect, test } from 'vitest';
import { distanceToSegment } from '../../../core/geometry/point.ts';
import { contains, edgesOf } from '../../../core/geometry/ring.ts';
import {
  checkedOptions,
  DEVICE_MODELS,
  parseSchedule,
  plan,
  serializeSchedule,
  simulate,
  verify,
} from '../../../core/index.ts';
import { surveySite } from '../../../core/placement/as-built/site/survey.ts';
import { jobOf } from '../../../core/plan/job.ts';
import { verifySteps } from '../../../core/proof/verify.ts';
import { floorFrom, moved, rectangle } from '../../support/floors.ts';
import { MOUNTED, objectionsTo, ofKind, SHUT, suite } from './sites.ts';

const nearest = ({ x, y }, segments) => Math.min(...segments.map((segment) => distanceToSegment([x, y], ...segment)));

describe.each(['lean', 'rvs'])('%s', (strategy) => {
  test.each([
    ['held open', MOUNTED],
    ['shut', SHUT],
  ])('with doors %s, holds as built and can be mounted', (_, site) => {
    const floor = suite({ hall: 5, depth: 0.15, columns: [[6, -2.5]] });
    const schedule = plan(floor, { ...site, strategy });
    expect(schedule).toMatchObject({ version: 2, tolerances: { position: 0.05 } });
    expect(objectionsTo(schedule)).toEqual([]);
    expect(verifySteps(schedule).problems).toEqual([]);
    const [walls, doors] = [floor.parts[0].flatMap(edgesOf), floor.doors.map(({ span }) => span)];
    for (const device of schedule.devices.filter(({ kind }) => kind !== 'contact')) {
      expect(nearest(device, walls)).toBeGreaterThanOrEqual(0.1);
      expect(nearest(device, walls)).toBeLessThan(0.3);
      expect(nearest(device, doors)).toBeGreaterThanOrEqual(0.25);
    }
  });
});

test('a door gets a contact only where no beam can hold it', () => {
  const flush = plan(suite({ depth: 0 }), SHUT);
  expect([ofKind(flush, 'sweep').length, ofKind(flush, 'contact').length]).toEqual([4, 0]);
  expect(objectionsTo(flush)).toEqual([]);
  const recessed = plan(suite({ depth: 0.15 }), SHUT);
  expect(ofKind(recessed, 'contact')).toHaveLength(3);
  expect(objectionsTo({ ...recessed, devices: ofKind(recessed, 'sweep') })).not.toEqual([]);
});

test('doors are shut or held open singly', () => {
  const floor = suite();
  const [first, second, third] = floor.doors.map(({ span }) => span);
  expect(plan(floor, { ...MOUNTED, doorStates: [{ at: second[0], state: 'shut' }] }).shutDoors).toEqual([second]);
  expect(plan(floor, { ...SHUT, doorStates: [{ at: second[0], state: 'open' }] }).shutDoors).toEqual([first, third]);
  expect(() => plan(floor, { doorStates: [{ at: [6, 3], state: 'shut' }] })).toThrow('no door near (6, 3)');
});

test('a device above the door head counts on no sight through a doorway', () => {
  const floor = suite({ depth: 0.15 });
  const schedule = plan(floor, { ...MOUNTED, mountingHeight: 2.8 });
  expect(schedule.shutDoors).toEqual([]);
  for (const { device, cell } of schedule.sweeps) {
    const side = Math.sign(schedule.devices[device].y - 0.15);
    expect(Math.min(...cell.flat(2).map(([, y]) => side * (y - 0.15)))).toBeGreaterThan(-0.05);
  }
  expect(objectionsTo(schedule)).toEqual([]);
});

test('no device is in a swing that the drawing shows, nor on a forbidden wall', () => {
  const floor = suite();
  const swing = rectangle(0, 0.3, 3.8, 2.5);
  floor.doors[0].swings = [swing];
  floor.unmountable = [{ span: rectangle(0, 0.3, 3.8, 4).slice(2), reason: 'glass' }];
  const inRoom = plan(floor, SHUT).devices.filter(({ x, y }) => x < 3.8 && y > 0.3);
  expect(inRoom.length).toBeGreaterThan(0);
  for (const { x, y } of inRoom) {
    expect(contains([swing], [x, y])).toBe(false);
    expect(Math.min(x, 3.8 - x)).toBeLessThan(0.3);
  }
});

test('no device hangs at the mouth of a deep doorway', () => {
  const floor = suite({ depth: 0.3 });
  const { mounts, built } = surveySite(jobOf(floor, checkedOptions(SHUT), () => {}));
  const [sweeper] = built.modelsOf('sweep');
  expect(
    [
      [1.601, -0.101],
      [1.2, -0.101],
    ].map((at) => mounts.canHang(at, sweeper)),
  ).toEqual([false, true]);
});

test('a second device watches each blind patch', () => {
  const floor = floorFrom([rectangle(0, 0, 16, 10)]);
  const schedule = plan(floor, { ...MOUNTED, mountingHeight: 3, verticalView: 45 });
  const [sweeper] = ofKind(schedule, 'sweep');
  expect(sweeper.near).toBeCloseTo(2);
  const heights = schedule.devices.map(({ x, y, mounting }) => [Math.round(x), Math.round(y), mounting.height].join());
  expect(new Set(heights).size).toBe(schedule.devices.length);
  expect(sweeper.tilt).toBeCloseTo(22.5);
  expect(objectionsTo(schedule)).toEqual([]);
  expect(objectionsTo({ ...schedule, devices: [sweeper] })).not.toEqual([]);
});

test('a sweep that range cuts short goes on from another device', () => {
  const schedule = plan(floorFrom([rectangle(0, 0, 40, 2)]), { ...MOUNTED, range: 8 });
  expect(ofKind(schedule, 'sweep')).toHaveLength(3);
  expect(schedule.devices.length).toBeLessThanOrEqual(5);
  expect(objectionsTo(schedule)).toEqual([]);
});

test('one beam serves a row of columns', () => {
  const columns = [2, 4, 6, 8, 10].map((x) => [x, -4]);
  expect(ofKind(plan(suite({ hall: 8, columns }), SHUT), 'fixed').length).toBeLessThanOrEqual(2);
});

test('a bracket so long that intruders pass behind it gets a barrier there', () => {
  const schedule = plan(floorFrom([rectangle(0, 0, 8, 6)]), { standoff: 0.5, positionError: 0.05 });
  expect(objectionsTo(schedule)).toEqual([]);
});

test.each(DEVICE_MODELS)('a patrol of $modelName devices with a margin is proved after saving', (model) => {
  const schedule = plan(suite({ hall: 4, columns: [[6, -2]] }), { ...model, ...SHUT, margin: 0.5, patrol: true });
  const saved = parseSchedule(serializeSchedule(schedule));
  expect([verify(saved).problems, verifySteps(saved).problems]).toEqual([[], []]);
});

test('a turned floor in survey coordinates gets as few devices, and the same bytes each time', () => {
  const { parts, doors } = suite();
  const pose = (rings) => moved(rings, 31, [512_345, 4_123_456]);
  const floor = { ...floorFrom(pose(parts[0])), doors: doors.map((door) => ({ ...door, span: pose([door.span])[0] })) };
  const schedule = plan(floor, SHUT);
  expect(schedule.devices).toHaveLength(4);
  expect(serializeSchedule(plan(floor, SHUT))).toBe(serializeSchedule(schedule));
});

describe('given devices', () => {
  const guards = [
    { id: 'HALL', at: [0, 0] },
    { id: 'A', at: [1.9, 4] },
    { id: 'B', at: [6, 4] },
  ];

  test('too few are answered with the unseen room and a device to add', () => {
    expect(() => plan(suite(), { ...SHUT, guards })).toThrow(
      /No device sees 1\d\.\d m² around \(10\.1, .*\n.*Proposed: N1/s,
    );
  });

  test('they keep their names, move out to their standoff, and cost nothing', () => {
    const schedule = plan(suite(), { ...SHUT, guards, mend: true });
    expect(schedule.strategy).toBe('owss');
    expect(ofKind(schedule, 'sweep').map(({ id, existing = false }) => [id, existing])).toEqual([
      ['A', true],
      ['B', true],
      ['HALL', true],
      ['N1', false],
    ]);
    expect(schedule.devices[0]).toMatchObject({ x: expect.closeTo(1.9), y: expect.closeTo(3.9) });
    expect(objectionsTo(schedule)).toEqual([]);
  });
});

test.each([
  [{ ...SHUT, strategy: 'fewest' }, 'The strategy fewest plans for ideal mounts'],
  [{ near: 1, strategy: 'quad' }, 'The strategy quad plans for ideal mounts'],
  [{ ...MOUNTED, strategy: 'dowss' }, 'The strategy dowss plans for ideal mounts'],
  [{ ...MOUNTED, leastAngle: 10 }, 'A least angle cannot be kept'],
  [{ positionError: 0.15 }, 'must be at least 0.02 m more than the position error'],
  [{ ...MOUNTED, beamWidth: 1, pointingError: 2 }, 'more than half of its width'],
  [{ standoff: -1 }, 'The standoff must be from 0 to 2 metres'],
  [{ guards: [{ id: 'V', at: [1, 1], kind: 'view' }] }, 'its field must come from a catalogue'],
])('what cannot be honoured is refused: %j', (options, message) => {
  expect(() => plan(suite(), options)).toThrow(message);
});

test('the agents refuse a site as built', () => {
  expect(() => simulate(suite(), SHUT)).toThrow("The paper's agents need ideal mounts");
});
