import { describe, expect, test } from 'vitest';
import { nearOrigin } from '../../../core/geometry/origin.ts';
import { distanceToSegment, subtract } from '../../../core/geometry/point.ts';
import { contains, edgesOf } from '../../../core/geometry/ring.ts';
import { boundingBox, interpolate, loadSolver, lowerBound, plan, Visibility } from '../../../core/index.ts';
import { FAMILIES, floorFrom, moved, officeFloor, posed, rectangle, seededRandom } from '../../support/floors.ts';

const solver = await loadSolver();
const clearance = (rings, point) =>
  Math.min(...rings.flatMap(edgesOf).map((edge) => distanceToSegment(point, ...edge)));

/** Chvátal's comb, whose optimum is one guard for each tooth. */
function comb(teeth) {
  const top = Array.from({ length: teeth }, (_, tooth) => [
    [6 * tooth, 1],
    [6 * tooth + 1, 9],
    [6 * tooth + 2, 1],
  ]).flat();
  return [[[0, 0], [6 * teeth - 4, 0], ...top.reverse()]];
}

describe.each([0, 0.15])('for an intruder of radius %s', (radius) => {
  test.each([0, 17, 45, 90])('it meets the optimum of a comb turned by %s°', (degrees) => {
    expect(lowerBound(floorFrom(moved(comb(7), degrees, [512_345, 5_412_345])), radius).count).toBe(7);
  });

  test('each convex part needs one device', () => {
    expect(lowerBound(floorFrom([rectangle(0, 0, 9, 4)], [rectangle(10, 0, 12, 4)]), radius).count).toBe(2);
  });

  test('a device where two rings touch may see both sides', () => {
    const floor = floorFrom([rectangle(0, 0, 4, 4)], [rectangle(4, 4, 8, 8)]);
    expect(lowerBound(floor, radius).count).toBe(1);
  });

  test('it finds the rooms of an office', () => {
    expect(lowerBound(floorFrom(officeFloor(10)), radius).count).toBeGreaterThanOrEqual(15);
  });

  describe.each(Object.entries(FAMILIES))('on %s floors', (_, family) => {
    const floors = [1, 2, 3, 4].map(seededRandom).map((random) => floorFrom(posed(family(random), random)));

    test('an intruder fits at each place, and no viewpoint sees two of them', () => {
      const random = seededRandom(7);
      let found = 0;
      for (const floor of floors) {
        const { origin, parts } = nearOrigin(floor.parts);
        const places = lowerBound(floor, radius).places.map((place) => subtract(place, origin));
        found += places.length;
        for (const place of places) {
          expect(parts.some((part) => contains(part, place))).toBe(true);
          expect(clearance(parts.flat(), place)).toBeGreaterThan(radius);
        }
        const { minX, minY, maxX, maxY } = boundingBox(parts.flat(2));
        const eyes = [
          ...parts
            .flat()
            .flatMap(edgesOf)
            .flatMap((wall) => [0, 0.25, 0.5, 0.75].map((part) => interpolate(...wall, part))),
          ...Array.from({ length: 400 }, () => [minX + random() * (maxX - minX), minY + random() * (maxY - minY)]),
        ];
        const visibility = new Visibility(parts);
        const seenFrom = (eye) => {
          const view = visibility.from(eye);
          return view ? places.filter((place) => contains([view], place) || clearance([view], place) <= radius) : [];
        };
        expect(eyes.filter((eye) => seenFrom(eye).length > 1)).toEqual([]);
      }
      expect(found).toBeGreaterThan(0);
    });

    test('fewest never beats it', () => {
      for (const floor of floors.slice(0, 2)) {
        const { devices } = plan(floor, { strategy: 'fewest', intruderRadius: radius, solver });
        expect(lowerBound(floor, radius).count).toBeLessThanOrEqual(devices.length);
      }
    });
  });
});

test('teeth too narrow for the intruder count for nothing', () => {
  const narrow = comb(7).map((ring) => ring.map(([x, y]) => [x / 10, y]));
  expect([0, 0.15].map((radius) => lowerBound(floorFrom(narrow), radius).count)).toEqual([7, 1]);
});

test('a floor on which no intruder fits needs nothing', () => {
  expect(lowerBound(floorFrom([rectangle(0, 0, 9, 1)]), 0.6)).toEqual({ count: 0, places: [] });
});

test('a round hall, in which every place is exposed, needs one device', () => {
  const ring = Array.from({ length: 900 }, (_, step) => moved([[[30, 0]]], 0.4 * step)[0][0]);
  expect(lowerBound(floorFrom([ring]), 0.15).count).toBe(1);
});
