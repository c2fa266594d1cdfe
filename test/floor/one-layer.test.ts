import { expect, test } from 'vitest';
import { box, door, exploded, HOUSE, line, loop, POSES, survey } from './sketch.ts';

const find = (curves) => survey({ 0: curves }, POSES[0], { metresPerUnit: 1 });
const WALLS = HOUSE.flatMap(exploded);
const onCircle = (x, y, radius, degrees) =>
  degrees.map((angle) => `${x + radius * Math.cos(angle / 57.3)},${y + radius * Math.sin(angle / 57.3)}`).join(' ');
const steps = (from, to, step) => Array.from({ length: (to - from) / step + 1 }, (_, rank) => from + rank * step);
const round = (x, y, radius) => loop(onCircle(x, y, radius, steps(0, 354, 6)));
const chair = (x, y) => [0, 90, 180, 270].map((from) => line(onCircle(x, y, 0.22, steps(from, from + 90, 15))));

test('exploded chairs, and the table under which they are pushed, are no obstacles', () => {
  const found = find([...WALLS, box(2, 3.5, 2.9, 4.4), ...chair(1.9, 4), ...chair(3, 4)]);
  expect([found.holes, found.isFloor(2.45, 4), found.isFloor(1.9, 4)]).toEqual([0, true, true]);
});

test('a fitting of many rings is no obstacle', () => {
  const rings = steps(150, 269, 1).map((radius) => round(2, 4, radius / 1000));
  expect(find([...WALLS, ...rings]).isFloor(2, 4)).toBe(true);
});

test.each([
  ['a square column', [box(2, 3.8, 2.4, 4.2)]],
  ['a round column in its casing', [round(2.2, 4, 0.2), round(2.2, 4, 0.17)]],
])('%s stays, though a chair stands against it', (_, column) => {
  const found = find([...WALLS, ...column, ...chair(2.65, 4)]);
  expect([found.isFloor(2.2, 4), found.isFloor(2.7, 4)]).toEqual([false, true]);
});

test('a room of single lines among double walls is kept where a door hangs in it', () => {
  const cooler = box(6.5, 2.5, 9, 5);
  const onWall = (doors) => find([...WALLS, ...door([5, 2], 90), cooler, ...doors]).isFloor(9, 4);
  expect([onWall(door([7, 2.5], 0)), onWall([])]).toEqual([false, true]);
});
