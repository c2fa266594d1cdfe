import { expect, test } from 'vitest';
import { distance, isAlwaysWatched, pointAt, termsOf } from '../../core/index.ts';
import { tapeLength } from '../../core/support/lengths.ts';
import { DOOR, sited } from './sites.ts';

const sweeper = (fields) => ({
  kind: 'sweep',
  x: 0.1,
  y: 0.1,
  width: 4,
  angles: [0, 90],
  slices: [[0, 90, 19, 3.8, 0, 0]],
  ...fields,
});
const mountingOf = (device, options) => sited([device], options).devices[0].mounting;

test('a sweeper zeroes on a corner that is far enough for the error that its beam has left', () => {
  const { landmark, zeroBearing, place } = mountingOf(sweeper({ aimTolerance: 1, pointingError: 0.3 }));
  expect(place).toBe('Office, south-west corner');
  expect(landmark).toEqual({ at: [6, 4], words: 'The corner 7.1 m away (Office, north-east corner)' });
  expect(distance(pointAt([0.1, 0.1], 90 - zeroBearing, distance([0.1, 0.1], [6, 4])), [6, 4])).toBeLessThan(1e-9);
});

test.each([
  ['no corner is far enough', { aimTolerance: 0.5, pointingError: 0.3 }],
  ['the beam has no width', { width: 0, aimTolerance: 0 }],
])('where %s, zero is set parallel to a wall', (_, fields) => {
  const { landmark, zeroBearing } = mountingOf(sweeper(fields));
  expect(zeroBearing).toBeCloseTo(90, 9);
  expect(landmark.words).toBe(
    'Parallel to the south wall: a target 5.9 m to the east, as far from that wall as the lens was measured to be ' +
      '(0.100 m if exact)',
  );
});

test('a corner beyond a doorway serves only a device under the door head, with the door held open', () => {
  const device = sweeper({ x: 5, y: 2, aimTolerance: 0.25, angles: [-20, 20], slices: [[-20, 20, 15, 15, 0, 0]] });
  expect(mountingOf(device, { heights: [1.8] }).landmark.words).toMatch(/^The corner 15.1 m away \(Hall, .*corner\)$/);
  const high = mountingOf(device, { heights: [2.8] });
  expect(high.height).toBe(2.8);
  for (const { landmark } of [high, mountingOf(device, { heights: [1.8], shutDoors: [DOOR] })]) {
    expect(landmark.at[0]).toBeLessThan(6.1 + 1e-9);
    expect(landmark.words).toMatch(/measure/i);
  }
});

test('what is still has its landmark where it looks, and a contact has a door instead', () => {
  const { devices } = sited(
    [
      { kind: 'fixed', x: 0.1, y: 2.2 },
      { kind: 'view', x: 19.9, y: 3, width: 90, aimTolerance: 1, angles: [180], field: [] },
      { kind: 'view', x: 19.9, y: 3, width: 90, aimTolerance: 0.1, angles: [178], field: [] },
      { kind: 'contact', x: 6.1, y: 2, span: DOOR },
    ],
    { shutDoors: [DOOR], heights: [0.5] },
  );
  expect(devices.map(({ mounting }) => mounting.landmark.words)).toEqual([
    'Door D1, shut, 6.0 m away, 0.30 m from its left end',
    'The wall 13.7 m away (Hall, west wall), 0.50 m from its left end',
    expect.stringMatching(/^The wall 13.7 m away .* move this mark as far, and the same way, as the lens is off/),
    '',
  ]);
  expect(devices[3].mounting).toMatchObject({ room: 'Office', place: 'Door D1, between Office and Hall', height: 2 });
});

test('the terms of a proof name its mounts, its doors and what it leaves out', () => {
  const other = { span: DOOR.map(([x, y]) => [x + 5, y]), entrance: false, secured: false };
  const shut = sited([], { shutDoors: [DOOR] });
  expect(termsOf(sited([], { version: 1, tolerances: undefined }))).toBe('for ideal mounts, with doors held open');
  expect(termsOf(sited([]))).toBe('as built, within 50 mm, with doors held open');
  expect(termsOf({ ...sited([]), site: { doors: [{ ...other, secured: true }] } })).toMatch(/mm, doors secured$/);
  expect(termsOf(shut)).toBe('as built, within 50 mm, doors shut');
  expect(termsOf(shut, 'feet')).toBe('as built, within 1.96 in, doors shut');
  expect(termsOf({ ...shut, tolerances: undefined })).toBe('for ideal mounts, doors shut');
  expect(termsOf({ ...shut, site: { doors: [...shut.site.doors, other] }, leftOut: [[]] })).toBe(
    'as built, within 50 mm, with 1 door shut and 1 held open, 1 room left out',
  );
  expect([isAlwaysWatched(shut), isAlwaysWatched(sited([sweeper({})]))]).toEqual([true, false]);
});

test.each([
  [0.15, 3, '5 7/8"'],
  [0.003, 3, '1/8"'],
  [0, 3, '0"'],
  [0.3047, 2, `1'-0"`],
  [3.2576, 2, `10'-8 1/4"`],
  [3.2576, 1, `10'-8"`],
])('%f m is read off a tape in feet', (metres, decimals, text) => {
  expect(tapeLength(metres, 'feet', decimals)).toBe(text);
});
