// Schedules that are false only by what the proof allows for rounding, many times over or at a great distance.
import { expect, test } from 'vitest';
import { pointAt } from '../../../core/geometry/angle.ts';
import { edgesOf } from '../../../core/geometry/ring.ts';
import { plan, readGeoJsonFloor } from '../../../core/index.ts';
import { beamOf } from '../../../core/proof/ideal/rays.ts';
import { roomIn } from '../../../core/proof/ideal/room.ts';
import { Scene } from '../../../core/proof/scene.ts';
import { slicesBetween } from '../../../core/schedule/slices.ts';
import { officeFloor, rectangle } from '../../support/floors.ts';
import { addFixedBeam, addSweep, closed, objectionsTo, scheduleOn, slicesTo, SQUARE, sweptSquare } from '../by-hand.ts';

/** A hall with a passage off it. The hall's beam leaves the passage at once; the passage's comes on at `childStart`. */
function hallAndPassage({ length = 4, width = 0.7, childFrom = 4, childStart = 10 } = {}) {
  const corners = [0, 0, length, 0, length, 4, width, 4, width, 8, 0, 8];
  const schedule = scheduleOn([[corners.flatMap((x, index) => (index % 2 ? [] : [[x, corners[index + 1]]]))]]);
  const [, , northEast, northWest] = rectangle(0, 0, length, 4);
  addSweep(schedule, northEast, slicesTo(northEast, [northWest, [0, 0], [length, 0]]));
  const passage = rectangle(0, childFrom, width, 8);
  return addSweep(schedule, passage[3], slicesTo(passage[3], passage.slice(0, 3)), childStart);
}

const steps = (count, from, to) => Array.from({ length: count + 1 }, (_, step) => from + ((to - from) * step) / count);
const chopped = (slices, count) => {
  const angles = steps(count, slices[0][0], slices.at(-1)[1]);
  return angles.slice(1).flatMap((to, index) => slicesBetween(slices, angles[index], to));
};

test('a late child is true behind a fixed beam, or behind a gap too narrow to pass', () => {
  expect(objectionsTo(hallAndPassage())).toMatch(/can slip behind the beam of S1/);
  expect(objectionsTo(addFixedBeam(hallAndPassage(), [0, 4], 0))).toBe('');
  expect(objectionsTo(hallAndPassage({ width: 0.49 }))).toBe('');
});

test('a border chopped into pieces too short to check still leaks', () => {
  const schedule = hallAndPassage({ width: 0.504, childFrom: 4.01 });
  const teeth = steps(3700, 0.2555, 0.2485).map((x) => [x, 4.01]);
  schedule.pockets.push({ sweep: 0, t: 0, ring: [[0, 4], [0.504, 4], [0.504, 4.01], ...teeth, [0, 4.01]] });
  expect(objectionsTo(schedule)).toMatch(/can slip behind/);
});

test('tiles and walls that are each loose by a little are not loose by much together', () => {
  const schedule = sweptSquare();
  const wall = (from, to) =>
    steps(100, 0, 1).map((share) => from.map((value, axis) => value + share * (to[axis] - value)));
  const nook = rectangle(5, 0, 5.009, 0.009);
  schedule.floor.coordinates.push([
    closed(nook.flatMap((from, side) => wall(from, nook[(side + 1) % 4]).slice(0, -1))),
  ]);
  expect(objectionsTo({ ...schedule, intruderRadius: 0 })).toMatch(/No device sweeps/);
});

test('tiles that are each an instant late are not late by much together', () => {
  const [count, instant] = [2000, 0.9e-9];
  const schedule = hallAndPassage({ childFrom: 4.01 });
  const edges = steps(count, 4, 4.01);
  schedule.pockets = edges
    .slice(1)
    .map((y, index) => ({ sweep: 0, t: instant * index, ring: rectangle(0, edges[index], 0.7, y) }));
  // The hall's beam has left the first strip by the time that a beam comes on along the last.
  const holder = addFixedBeam(schedule, [0, 4.01], 0).devices[2];
  holder.kind = 'sweep';
  holder.keyframes = [false, true].map((on) => ({ t: on ? instant * count : 0, angle: 0, on }));
  expect(objectionsTo(schedule)).toMatch(/can slip behind/);
});

test('a long beam makes no wall thicker', () => {
  const schedule = addFixedBeam(hallAndPassage({ length: 40_000, width: 0.55 }), [0, 0], 0.0055);
  expect(objectionsTo(schedule)).toMatch(/can slip behind/);
});

test('a long beam does not hold a gap that it misses', () => {
  const schedule = addFixedBeam(hallAndPassage({ length: 40_000 }), [40_000, 3.6], 180);
  expect(objectionsTo(schedule)).toMatch(/can slip behind/);
});

test('a long beam grazes a corner by a few millimetres at most', () => {
  const rings = [rectangle(0, 0, 40_000, 4), rectangle(20_000, 1, 20_001, 2)];
  const reachAt = (y) => beamOf(new Scene(addFixedBeam(scheduleOn([rings]), [0, y], 0)), 0, 0)[1][0];
  expect(reachAt(1.999)).toBeCloseTo(40_000);
  expect(reachAt(1.9)).toBeCloseTo(20_000);
});

test('a long beam must reach the edge of its cell', () => {
  const hall = rectangle(0, 0, 100_000, 4);
  const schedule = addSweep(scheduleOn([[hall]]), [0, 0], slicesTo([0, 0], hall.slice(1)));
  expect(objectionsTo(schedule)).toBe('');
  schedule.devices[0].keyframes.slice(0, 2).forEach((frame) => (frame.angle = 4e-4));
  expect(objectionsTo(schedule)).toMatch(/is not aimed at the edge/);
});

test('a long beam keeps its width at a nearer doorway', () => {
  const floor = readGeoJsonFloor(JSON.stringify({ type: 'Polygon', coordinates: officeFloor(300) }));
  expect(objectionsTo(plan(floor))).toBe('');
});

test('thin slices do not see through a wall near their eye', () => {
  const schedule = sweptSquare();
  schedule.floor.coordinates[0].push(closed(rectangle(0.001, 0.001, 0.0011, 0.0011)));
  schedule.sweeps[0].slices = chopped(schedule.sweeps[0].slices, 3000);
  expect(objectionsTo(schedule)).toMatch(/A wall at .* hides part of its cell/);
});

test('a corner beside the eye hides a wide angle, however little it reaches into the slice', () => {
  const schedule = sweptSquare();
  const speck = [44.9, 45, 45.1].map((angle, index) => pointAt([0, 0], angle, index === 1 ? 3e-4 : 2e-4));
  schedule.floor.coordinates[0].push(closed(speck));
  expect(objectionsTo(schedule)).toMatch(/A wall at .* hides part of its cell/);
});

test('a beam does not pass through the wall that it hangs on, however thin', () => {
  const schedule = hallAndPassage();
  schedule.floor.coordinates.push([closed(rectangle(-1, 3, -5e-7, 5))]);
  const [, southEast, northEast, ...west] = rectangle(-1, 3, -5e-7, 5);
  addSweep(schedule, southEast, slicesTo(southEast, [northEast, ...west, [-1, 3]]));
  expect(objectionsTo(addFixedBeam(structuredClone(schedule), [0, 4], 0))).toBe('');
  expect(objectionsTo(addFixedBeam(schedule, [-5e-7, 4], 0))).toMatch(/can slip behind/);
});

test('a device does not gain on its motor by many small jumps', () => {
  const schedule = sweptSquare();
  const jumps = steps(2000, 90, 90 + 1.9e-4).map((angle) => ({ t: 3, angle, on: true }));
  schedule.devices[0].keyframes.push(...jumps);
  expect(objectionsTo(schedule)).toMatch(/faster than its 30°\/s/);
});

test('a sweep does not turn back by many small steps', () => {
  const schedule = sweptSquare();
  const back = steps(100, 0, -9e-8).map((angle) => ({ t: 0, angle, on: true }));
  schedule.devices[0].keyframes.splice(2, 0, ...back.map((frame, index) => ({ ...frame, t: 1e-10 * index })));
  schedule.devices[0].maxSpeed = 40;
  expect(objectionsTo(schedule)).toMatch(/turns back/);
});

test.each([
  ['in a nanosecond', (t) => t * 5e-11, /faster than the 10000°\/s/],
  ['so late that seconds are rounded away', (t) => (t > 0 ? t + 1e17 : 0), /lasts for more than/],
])('a late child is late even %s', (_, retime, message) => {
  const schedule = hallAndPassage();
  for (const device of schedule.devices) {
    device.maxSpeed = 1e12;
    for (const frame of device.keyframes) frame.t = retime(frame.t);
  }
  for (const sweep of schedule.sweeps) Object.assign(sweep, { start: retime(sweep.start), end: retime(sweep.end) });
  expect(objectionsTo({ ...schedule, duration: retime(20) })).toMatch(message);
});

const ANNEX = rectangle(5, 0, 9, 4);
const hairsAlong = (ring) =>
  ring.map((from, side) => {
    const [to, across] = [ring[(side + 1) % 4], ring[(side + 2) % 4]];
    const inward = (point) => point.map((value, axis) => value + 1e-7 * (across[axis] - to[axis]));
    return [from, to, inward(to), inward(from)];
  });

test.each([
  ['a ring that runs there and back', [[...ANNEX, ANNEX[0], ...ANNEX.slice(1).reverse()]]],
  ['a pocket of no width along each wall', hairsAlong(ANNEX)],
  ['a ring that crosses itself', [[ANNEX[0], ANNEX[1], ANNEX[3], ANNEX[2]]]],
])('an unswept room is not covered by a doubled cell and %s', (_, rings) => {
  const schedule = sweptSquare();
  schedule.floor.coordinates.push([closed(ANNEX)]);
  schedule.sweeps.push(schedule.sweeps[0]);
  schedule.pockets = rings.map((ring) => ({ sweep: 0, t: 0, ring }));
  expect(objectionsTo(schedule)).toMatch(/No device sweeps/);
});

test('a ring that goes round a room twice does not leave it empty', () => {
  expect(roomIn(new Scene(sweptSquare()), [...SQUARE, ...SQUARE], edgesOf(SQUARE))).toEqual([2, 2]);
});

test('a hairline of no tile does not part a cleared cell from a late one', () => {
  const schedule = hallAndPassage({ childFrom: 4.00001 });
  schedule.pockets = [
    { sweep: 0, t: 0, ring: rectangle(0, 4, 0.7, 4 + 1e-7) },
    { sweep: 1, t: 10, ring: rectangle(0, 4.00001 - 1e-7, 0.7, 4.00001) },
  ];
  expect(objectionsTo(schedule)).toMatch(/No device sweeps the floor beside/);
});

test('a schedule that asks for endless work is refused', () => {
  const schedule = sweptSquare();
  schedule.sweeps = Array(10_000).fill(schedule.sweeps[0]);
  schedule.devices[0].keyframes = steps(10_000, 0, 3).map((t) => ({ t, angle: 30 * t, on: true }));
  expect(objectionsTo(schedule)).toMatch(/too intricate/);
});
