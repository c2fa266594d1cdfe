import { describe, expect, test } from 'vitest';
import { listEdits, withEdits, withoutEdits } from '../../renderer/tools/edits.ts';
import { gapAt } from '../../renderer/tools/gap.ts';
import { snap } from '../../renderer/tools/snap.ts';
import { points } from './sketch.ts';

const lines = (...texts) => texts.map(points);

describe('snapping', () => {
  const WALL = lines('0,0 10,0');
  const to = (at, placed = [], keys = {}) =>
    snap({ at, reach: 0.3, shift: false, alt: false, ...keys }, WALL, placed).at;

  test('an end wins over its line, and a line over nothing', () => {
    expect([to([0.2, 0.1]), to([5, 0.2]), to([5, 0.4])]).toEqual(points('0,0 5,0 5,0.4'));
  });

  test('a point nearly plumb with one placed before is made so, on a line too', () => {
    expect([to([5.1, 2], [[5, 4]]), to([5.1, 0.1], [[5, 4]])]).toEqual(points('5,2 5,0'));
  });

  test('Alt lets go, and Shift keeps to 45°', () => {
    expect(to([0.2, 0.1], [], { alt: true })).toEqual([0.2, 0.1]);
    const [x, y] = to([3, 4], [[0, 0]], { shift: true });
    expect([x, Math.hypot(x, y)]).toEqual([expect.closeTo(y), expect.closeTo(5)]);
  });
});

describe('the gap under a click', () => {
  test('runs between the ends of a broken wall, not across the room', () => {
    expect(gapAt([5.1, 0.1], lines('0,0 4,0', '6,0 10,0', '0,3 10,3', '0,-3 10,-3')).toSorted()).toEqual(
      points('4,0 6,0'),
    );
  });

  test('runs square from the end of a wall to the face that it falls short of', () => {
    expect(gapAt([5.1, 0.5], lines('5,1 5,6', '0,0 10,0')).toSorted()).toEqual(points('5,0 5,1'));
  });

  test('is not found beside a single wall', () => {
    expect(gapAt([5, 0.5], lines('0,0 10,0'))).toBeNull();
  });
});

test('edits are kept in drawing units, listed in metres, and removed one by one', () => {
  const marked = withEdits({ region: [0, 0, 9, 9] }, 'inside', lines('1,2', '3,4'), 0.5);
  const options = withEdits(marked, 'erased', lines('0,0 1,0'), 0.5);
  const edits = listEdits(options, 0.5);
  expect(edits.map((edit) => edit.points)).toEqual(lines('0,0 1,0', '1,2', '3,4'));
  expect(withoutEdits(options, [edits[1]])).toEqual({
    region: [0, 0, 9, 9],
    inside: [[6, 8]],
    erased: lines('0,0 2,0'),
  });
});
