import { describe, expect, test } from 'vitest';
import { distance } from '../../core/geometry/point.ts';
import { box, door, HOUSE, line, OUTER, placer, points, POSES, survey } from './sketch.ts';

describe.each(POSES)('edits at $degrees°, in units of $unit m', (pose) => {
  const at = (places) => points(places).map(placer(pose));
  const find = (layers, options) => survey(layers, pose, options);
  const TWO_ROOMS = [OUTER, box(0, 0, 5, 6), box(5.2, 0, 10, 6)];

  test('an added line is a wall, and an added loop an obstacle', () => {
    const found = find({ Walls: HOUSE }, { addedWalls: [at('0,4 3,4'), at('6,1 9,1 9,5 6,5 6,1')] });
    expect([found.isFloor(1, 4), found.isFloor(7, 3), found.holes, found.doubts]).toEqual([false, false, 1, []]);
  });

  test('an added loop is a room once it has an opening or an inside point', () => {
    const addedWalls = [at('6,1 9,1 9,5 6,5 6,1')];
    const [opened, marked] = [{ openings: [at('7,1 8,1')] }, { inside: at('7,3') }].map((edit) =>
      find({ Walls: HOUSE }, { addedWalls, ...edit }),
    );
    expect([opened.isFloor(7, 3), opened.parts.length, marked.isFloor(7, 3), marked.parts.length]).toEqual([
      true,
      1,
      true,
      2,
    ]);
  });

  test('added walls alone give a floor', () => {
    const addedWalls = [at('0,0 10,0 10,6 0,6 0,0'), at('5,0 5,4'), at('1,1 3,1 3,3 1,3 1,1')];
    const found = find({}, { addedWalls, metresPerUnit: pose.unit });
    expect([found.parts.length, found.holes, Math.round(found.area)]).toEqual([1, 1, 56]);
  });

  test('a tracing may leave its entrance open', () => {
    const found = find(
      {},
      { addedWalls: [at('3,0 10,0 10,6 0,6 0,0 2,0'), at('5,2 6,2 6,3 5,3 5,2')], metresPerUnit: pose.unit },
    );
    expect([found.holes, Math.round(found.area), found.doors.length]).toEqual([1, 59, 1]);
  });

  test('an erased stretch is gone, and the lines that cross it stay', () => {
    const found = find({ Walls: [box(0, 0, 10, 6), line('5,0 5,6')] }, { erased: [at('5,0 5,3')] });
    expect([found.parts.length, found.isFloor(5, 1), found.isFloor(5, 4), found.corners]).toEqual([1, true, false, 8]);
  });

  test.each(['5,2 5,3', '5.1,2 5.1,3', '5.2,3 5.2,2'])('an opening along the wall at %s joins two rooms', (span) => {
    const found = find({ Walls: TWO_ROOMS }, { openings: [at(span)] });
    expect([found.parts.length, found.isFloor(5.1, 2.5), found.doors.length, found.doubts]).toEqual([1, true, 1, []]);
  });

  test('an opening across the wall joins them too', () => {
    const found = find({ Walls: TWO_ROOMS }, { openings: [at('4.6,2.5 5.6,2.5')] });
    expect([found.parts.length, found.isFloor(5.1, 2.5), found.doors.length]).toEqual([1, true, 1]);
  });

  test.each([
    { Walls: HOUSE },
    { Walls: HOUSE, Doors: door([5, 2], 90) },
    { Walls: TWO_ROOMS, Doors: door([5, 2], 90) },
  ])('a secured door is a wall that takes no device', (layers) => {
    const found = find(layers, { securedDoors: at('5.1,2.4') });
    expect([found.parts.length, found.doors.map(({ secured }) => secured), found.doubts]).toEqual([2, [true], []]);
    expect(found.unmountable.map(({ reason }) => reason)).toEqual(['door', 'door']);
  });

  test('a forbidden stretch is laid on the boundary', () => {
    const [{ span, reason }, ...others] = find({ Walls: HOUSE }, { forbidden: [at('1,0.05 3,0.05')] }).unmountable;
    expect([reason, distance(...span), others]).toEqual(['forbidden', expect.closeTo(2, 2), []]);
  });

  test('an inside point makes a pier floor, and an outside point takes a room away', () => {
    expect(find({ Walls: [...HOUSE, box(1, 1, 3, 3)] }, { inside: at('2,2') }).isFloor(2, 2)).toBe(true);
    const found = find({ Walls: HOUSE }, { outside: at('8,3') });
    expect([found.isFloor(2, 2), found.isFloor(8, 3)]).toEqual([true, false]);
  });

  test('an erasure or a forbidden stretch that meets no line is doubted, and one that does is not', () => {
    const found = find(
      { Walls: [...HOUSE, line('7,0 7,3')] },
      { erased: [at('7,0 7,3'), at('1,4 3,4')], forbidden: [at('7,4 9,4')] },
    );
    expect([found.kinds, found.doubtsAt(2, 4).length, found.doubtsAt(8, 4).length]).toEqual([
      ['unmet-edit', 'unmet-edit'],
      1,
      1,
    ]);
  });

  test('an edit that does nothing is doubted', () => {
    expect(find({ Walls: HOUSE }, { inside: at('5.1,5'), securedDoors: at('1,5') }).kinds).toEqual([
      'unmet-edit',
      'unmet-edit',
    ]);
  });
});
