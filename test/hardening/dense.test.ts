import { expect, test } from 'vitest';
import { HOUSE, HOUSE_AREA, line, POSES, survey } from '../floor/sketch.ts';

const [metres] = POSES;
const many = (make) => Array.from({ length: 5000 }, (_, index) => line(make(index)));
const scatter = (index, seed) => 1 + 4 * ((index * Math.sqrt(seed)) % 1);
const DENSE = {
  scribble: many((i) => `${scatter(i, 2)},${scatter(i, 3)} ${scatter(i, 5)},${scatter(i, 7)}`),
  hatching: many((i) => `1,${scatter(i, 2)} 4,${scatter(i, 2)}`),
};

test.each(Object.keys(DENSE))('an unnamed layer of %s is passed over, with a doubt', (kind) => {
  const { floor, area } = survey({ Walls: HOUSE, L7: DENSE[kind] }, metres, { metresPerUnit: 1 });
  expect(area).toBeCloseTo(HOUSE_AREA, -0.5);
  expect(floor.doubts.map(({ message }) => message)).toContainEqual(expect.stringMatching(/"L7".*too dense/));
});

test.each(Object.keys(DENSE))('a drawing of nothing but %s is refused by the name of its layer', (kind) => {
  expect(() => survey({ L7: DENSE[kind] }, metres, {})).toThrow(/^Layer "L7" has/);
});
