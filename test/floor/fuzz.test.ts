import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../core/support/errors.ts';
import { findFloor } from '../../core/floor/index.ts';
import { totalArea } from '../../core/geometry/ring.ts';
import { box, door, drawingOf, expectClean, HOUSE, POSES } from './sketch.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 60);

/** On a coarse grid lines meet and overlap exactly, and the slip makes them nearly do so. */
const coordinate = fc
  .tuple(fc.integer({ min: -2, max: 22 }), fc.constantFrom(0, 0, 0, 0.004, -0.015, 0.033, 0.13))
  .map(([step, slip]) => step / 2 + slip);
const point = fc.tuple(coordinate, coordinate);
const curve = fc.oneof(
  fc.record({
    points: fc.array(point, { minLength: 1, maxLength: 5 }),
    closed: fc.boolean(),
    kind: fc.constantFrom('line', 'line', 'fill'),
  }),
  fc.tuple(point, point).map(([a, b]) => box(...a, ...b)),
);
const doors = fc
  .array(fc.tuple(point, fc.constantFrom(0, 90, 180, 33)), { maxLength: 4 })
  .map((all) => all.flatMap(([hinge, degrees]) => door(hinge, degrees)));
const few = (item) => fc.array(item, { maxLength: 2 });
const segment = fc.tuple(point, point);
const edits = fc.record(
  {
    inside: few(point),
    outside: few(point),
    securedDoors: few(point),
    openings: few(segment),
    erased: few(segment),
    forbidden: few(segment),
    addedWalls: few(fc.array(point, { maxLength: 4 })),
  },
  { requiredKeys: [] },
);

test('any scribble ends in a clean floor that its rooms tile, or in an InputError', () => {
  let floors = 0;
  const scribbles = fc.tuple(
    fc.array(curve, { maxLength: 10 }),
    few(curve),
    doors,
    fc.boolean(),
    fc.constantFrom('Walls', '0'),
    fc.constantFrom(...POSES),
    edits,
  );
  const property = fc.property(scribbles, ([walls, glass, swings, hasHouse, name, pose, options]) => {
    const drawing = drawingOf({ [name]: [...walls, ...(hasHouse ? HOUSE : [])], Glass: glass, Doors: swings }, pose);
    try {
      const floor = findFloor(drawing, pose === POSES[0] ? options : {});
      expectClean(floor);
      expect(totalArea(floor.rooms.map(({ outline }) => outline))).toBeCloseTo(totalArea(floor.parts), 3);
      expect(floor.doubts.flatMap(({ at }) => at).every(Number.isFinite)).toBe(true);
      floors++;
    } catch (error) {
      // An invalid floor is our fault, though it is reported as an InputError.
      if (!(error instanceof InputError) || error.message.startsWith('In the floor')) throw error;
    }
  });
  fc.assert(property, { seed: 1, numRuns: RUNS, endOnFailure: true });
  expect(floors).toBeGreaterThan(RUNS / 2);
}, 120_000);
