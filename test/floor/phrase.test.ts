import { expect, test } from 'vitest';
import { wordDoubt } from '../../core/floor/index.ts';
import { box, HOUSE, line, placer, POSES, survey, text } from './sketch.ts';

const FEET = {
  length: (metres) => `${(metres / 0.3048).toFixed(0)} ft`,
  area: (area) => `${(area / 0.3048 ** 2).toFixed(0)} ft²`,
};
const GARAGE = { Walls: [line('3,0 0,0 0,9 12,9 12,0 7,0')] };

test('the message has drawing units, and a front end has its own', () => {
  const [doubt] = survey(GARAGE, { degrees: 0, unit: 0.01, origin: [0, 0] }).doubts;
  expect(doubt.message).toMatch(/^A gap of 4 m in the outer wall at \(500, -?0(\.\d+)?\) was closed/);
  expect(wordDoubt(doubt, FEET)).toMatch(/^A gap of 13 ft in the outer wall here was closed/);
  expect(wordDoubt(doubt, { ...FEET, place: ([x]) => `x = ${x.toFixed(0)}` })).toContain('wall at x = 5 was');
});

test("a layer's name stays as it is, however much it looks like a measure", () => {
  const [doubt] = survey({ '3 m" at (1, 2) 4 m': HOUSE }).doubts;
  expect(wordDoubt(doubt, FEET)).toContain('"3 m" at (1, 2) 4 m"');
});

test('a doubt with no phrase is said by its message', () => {
  expect(wordDoubt({ message: 'A gap of 4 m.' }, FEET)).toBe('A gap of 4 m.');
});

test.each(POSES)('notes rename a room and check a doubt, in units of $unit m', (pose) => {
  const place = placer(pose);
  const layers = { ...GARAGE, Names: [text('STORE', 5, 5)], Columns: [box(2, 2, 2.4, 2.4)] };
  const notes = { roomNames: [{ at: place([9, 7]), name: 'Loading bay' }] };
  const checked = (kind, at) => survey(layers, pose, { ...notes, checkedDoubts: [{ kind, at: place(at) }] });
  const found = checked('wide-gap', [5, 0]);
  expect([found.rooms.map(({ name }) => name), found.doubts[0].checked]).toEqual([['Loading bay'], true]);
  expect(checked('wide-gap', [5, 2]).doubts[0].checked).toBeUndefined();
  expect(checked('no-door', [5, 0]).doubts[0].checked).toBeUndefined();
});
