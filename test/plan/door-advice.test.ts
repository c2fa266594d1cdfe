import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { doorsWorthSecuring, findFloor, plan, readDxf } from '../../core/index.ts';
import { box, door, drawingOf, HOUSE, loop, OUTER, POSES, text } from '../floor/sketch.ts';

/** Two rooms joined by two doors, so that an intruder can circle the wall between them. */
const CIRCUIT = {
  Walls: [OUTER, loop('0,0 5,0 5,1 5.2,1 5.2,0 10,0 10,6 5.2,6 5.2,5 5,5 5,6 0,6'), box(5, 1.9, 5.2, 4.1)],
  Doors: [...door([5, 1], 90), ...door([5, 4.1], 90)],
  Names: [text('Office', 2, 3), text('Store', 8, 3)],
};
/** rvs holds every loop with a fixed beam, so its saving is known. */
const RVS = { strategy: 'rvs' };

test.each(POSES)('a door on a loop saves what planning with it secured saves (turned $degrees°)', (pose) => {
  const drawing = drawingOf(CIRCUIT, pose);
  const floor = findFloor(drawing);
  const advice = doorsWorthSecuring(drawing, {}, floor, RVS);
  expect(advice).toHaveLength(2);
  for (const { door, securedAt, place, saves } of advice) {
    const secured = findFloor(drawing, { securedDoors: [securedAt] });
    expect(secured.doors.filter(({ secured }) => secured)).toEqual([{ ...door, secured: true }]);
    expect(saves).toBe(plan(floor, RVS).devices.length - plan(secured, RVS).devices.length);
    expect(place).toMatch(/^(Office|Store), /);
  }
});

test('a door that would cost a device is not proposed', () => {
  const drawing = drawingOf({ Walls: HOUSE, Doors: door([5, 2], 90) });
  expect(doorsWorthSecuring(drawing, {}, findFloor(drawing), {})).toEqual([]);
});

test('the best door comes first, and once secured it stays so while others are tried', () => {
  const drawing = readDxf(readFileSync('assets/samples/museum.dxf'));
  const first = doorsWorthSecuring(drawing, {}, findFloor(drawing), RVS);
  const savings = first.map(({ saves }) => saves);
  expect(new Set(savings).size).toBeGreaterThan(1);
  expect(savings).toEqual(savings.toSorted((a, b) => b - a));

  const options = { securedDoors: [first[0].securedAt] };
  const devicesWith = (...more) =>
    plan(findFloor(drawing, { securedDoors: [...options.securedDoors, ...more] }), RVS).devices.length;
  const second = doorsWorthSecuring(drawing, options, findFloor(drawing, options), RVS);
  expect(second.map(({ door }) => door.span)).not.toContainEqual(first[0].door.span);
  expect(second[0].saves).toBe(devicesWith() - devicesWith(second[0].securedAt));
});
