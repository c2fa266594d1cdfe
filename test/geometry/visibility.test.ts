import { expect, test } from 'vitest';
import { compute, convertToSegments } from 'visibility-polygon';
import { openingIn } from '../../core/geometry/cover.ts';
import { interpolate } from '../../core/geometry/point.ts';
import { contains, edgesOf, signedArea } from '../../core/geometry/ring.ts';
import { Visibility } from '../../core/geometry/mesh/visibility.ts';
import { floorFrom, holedPolygon, moved, rectangle, seededRandom } from '../support/floors.ts';

test('views from the open floor and from walls agree with an angular sweep', () => {
  let compared = 0;
  for (let seed = 1; seed <= 20; seed++) {
    const random = seededRandom(seed);
    const { parts } = floorFrom(holedPolygon(random));
    const visibility = new Visibility(parts);
    const sweptArea = (place) => Math.abs(signedArea(compute(place, convertToSegments(parts[0]))));
    for (const place of Array.from({ length: 20 }, () => [random() * 20, random() * 20])) {
      const view = visibility.from(place);
      expect(view !== null).toBe(contains(parts[0], place));
      if (view) expect(signedArea(view)).toBeCloseTo(sweptArea(place), 4);
      compared += view ? 1 : 0;
    }
    for (const [a, b] of parts[0].flatMap(edgesOf)) {
      const [x, y] = interpolate(a, b, 0.4);
      const justInside = [x - (b[1] - a[1]) * 1e-5, y + (b[0] - a[0]) * 1e-5];
      expect(signedArea(visibility.from([x, y]))).toBeCloseTo(sweptArea(justInside), 0);
    }
  }
  expect(compared).toBeGreaterThan(50);
});

test.each([0, 30, 90, 123])(
  'a corner sees past a column whose diagonal is in line with it, turned by %d°',
  (degrees) => {
    const rings = moved([rectangle(0, 0, 6, 6), rectangle(1, 1, 2, 2)], degrees);
    const view = new Visibility(floorFrom(rings).parts).from(rings[0][0]);
    expect(signedArea(view)).toBeCloseTo(9 + 9 + 1, 9);
  },
);

test('an opening is found only where no obstacle is within the radius', () => {
  const way = [
    [0, 0],
    [4, 0],
  ];
  const obstacles = edgesOf(rectangle(-1, -1, 5, 0.5));
  expect(openingIn(way, obstacles, 0.49)).toEqual([2, 0]);
  expect(openingIn(way, obstacles, 0.51)).toBeNull();
  expect(openingIn(way, edgesOf(rectangle(-5, -5, 1, 5)), 1)).toEqual([3, 0]);
});
