import { expect, test } from 'vitest';
import { box, HOUSE, HOUSE_AREA, line, placer, POSES, survey } from './sketch.ts';

const [metres] = POSES;
const many = (count, make) => Array.from({ length: count }, (_, index) => line(make(index)));
/** Evenly but not regularly over 100 m, to the east of the house. */
const scatter = (index, seed) => 20 + 100 * ((index * Math.sqrt(seed)) % 1);
const CROSSING = many(1500, (i) => `${scatter(i, 2)},${scatter(i, 3)} ${scatter(i, 5)},${scatter(i, 7)}`);
const DASHES = many(20_000, (i) => `${scatter(i, 2)},${scatter(i, 3)} ${scatter(i, 2) + 0.2},${scatter(i, 3) + 0.1}`);

test.each([
  ['lines that cross', CROSSING],
  ['lines that join nothing', DASHES],
])('a tangle of %s is refused by the name of its layer', (fault, tangle) => {
  const layers = { Walls: HOUSE, 'Wall finishes': tangle };
  const options = { metresPerUnit: 1, layerRoles: { 'Wall finishes': ['wall'] } };
  expect(() => survey(layers, metres, options)).toThrow(new RegExp(`^Layer "Wall finishes" has .*${fault}`));
  const region = [
    [-1, -1],
    [11, 7],
  ].flatMap(placer(metres));
  expect(survey(layers, metres, { ...options, region }).area).toBeCloseTo(HOUSE_AREA, -0.5);
});

test('walls that overshoot at every corner are no tangle', () => {
  const grid = [
    ...many(9, (i) => `${4 * i + 4},-0.05 ${4 * i + 4},40.05`),
    ...many(9, (i) => `-0.05,${4 * i + 4} 40.05,${4 * i + 4}`),
  ];
  expect(survey({ Walls: [box(0, 0, 40, 40), ...grid] }, metres, { metresPerUnit: 1 }).isFloor(2, 2)).toBe(true);
});

test('the profiles of a facade, which overlap by millimetres, are no tangle', () => {
  const profiles = [...Array(1200).keys()].flatMap((i) => {
    const [x, y] = [20 + (i % 600) * 0.15, 4 * Math.floor(i / 600)];
    return [0, 0.004, 0.008].map((shift) => box(x + shift, y + shift, x + 0.17 + shift, y + 0.05 + shift));
  });
  expect(survey({ Walls: [...HOUSE, ...profiles] }, metres, { metresPerUnit: 1 }).isFloor(2, 2)).toBe(true);
});
