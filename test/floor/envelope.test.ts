import { describe, expect, test } from 'vitest';
import { distance } from '../../core/geometry/point.ts';
import { distinctSpans } from '../../core/floor/rooms/doorways.ts';
import { box, door, HOUSE, HOUSE_AREA, line, loop, OUTER, placer, points, POSES, survey, text } from './sketch.ts';

/** A room of 10 by 6 m whose south wall has a gap from x = 2. */
const gapped = (width) =>
  loop(`2,0 0,0 0,6 10,6 10,0 ${2 + width},0 ${2 + width},-0.2 10.2,-0.2 10.2,6.2 -0.2,6.2 -0.2,-0.2 2,-0.2`);
const shifted = (curves, dx) =>
  curves.map((curve) => ({ ...curve, points: curve.points.map(([x, y]) => [x + dx, y]) }));
const lengths = (floor, reason) =>
  floor.unmountable
    .filter((stretch) => stretch.reason === reason)
    .map(({ span }) => Number(distance(...span).toFixed(1)));

describe.each(POSES)('the envelope at $degrees°, in units of $unit m', (pose) => {
  const place = placer(pose);
  const find = (layers, options) => survey(layers, pose, options);

  test('a bare entrance is closed, and nothing is mounted on it', () => {
    const found = find({ Walls: [gapped(1)] });
    expect(Math.abs(found.area - 60)).toBeLessThan(0.3);
    expect(found.doors.map(({ entrance }) => entrance)).toEqual([true]);
    expect([lengths(found, 'entrance'), found.kinds]).toEqual([[1], ['bare-entrance']]);
  });

  test('a gap as wide as a garage door is closed and doubted', () => {
    const found = find({ Walls: [gapped(6)] });
    expect([found.isFloor(5, 0.1), found.isFloor(5, -0.3), found.doubtsAt(5, 0)[0].kind]).toEqual([
      true,
      false,
      'wide-gap',
    ]);
  });

  test('glass closes the envelope and takes no device', () => {
    const found = find({ Walls: [gapped(7)], Glazing: [line('2,0 9,0'), line('2,-0.2 9,-0.2')] });
    expect([found.corners, found.doubts, lengths(found, 'glass')]).toEqual([4, [], [7]]);
  });

  test('a door that opens outward is an entrance, and its swing is no floor', () => {
    const found = find({ Walls: [gapped(0.9)], Doors: door([2.9, -0.2], 180) });
    expect([found.doors.map(({ entrance }) => entrance), found.isFloor(2.6, -0.5), found.doubts]).toEqual([
      [true],
      false,
      [],
    ]);
  });

  test('a recess between wings is outdoors', () => {
    const found = find({ Walls: [loop('0,0 4,0 4,4 8,4 8,0 12,0 12,9 0,9')] });
    expect([found.isFloor(6, 2), found.corners]).toEqual([false, 8]);
  });

  test.each([
    ['double', [OUTER, box(0, 0, 5, 6), box(5.2, 0, 10, 6)]],
    ['single', [box(0, 0, 10, 6), line('5,0 5,6')]],
  ])('a swing over an unbroken %s line opens it', (_, walls) => {
    const found = find({ Walls: walls, Doors: door([5, 2], 90) });
    expect([found.parts.length, found.corners, found.isFloor(5.001, 2.45), found.isFloor(5.001, 3.5)]).toEqual([
      1,
      12,
      true,
      false,
    ]);
    expect(distance(...found.doors[0].span)).toBeCloseTo(0.9, 2);
  });

  test('so does a swing that was exported as a polyline', () => {
    const swing = door([5, 2], 90).map((curve) => ({ ...curve, arcs: undefined }));
    expect(find({ Walls: [box(0, 0, 10, 6), line('5,0 5,6')], Doors: swing }).parts).toHaveLength(1);
  });

  test('the halves of a double door are one door', () => {
    const [arc] = door([5, 3.8], 180);
    const found = find({ Walls: [box(0, 0, 10, 6), line('5,0 5,6')], Doors: [...door([5, 2], 90), arc] });
    expect([found.holes, found.doors.map(({ span }) => Number(distance(...span).toFixed(1)))]).toEqual([0, [1.8]]);
  });

  test('a door in the open is doubted', () => {
    expect(find({ Walls: HOUSE, Doors: door([14, 2], 90) }).kinds).toEqual(['door-joins-nothing']);
  });

  describe('a courtyard', () => {
    const ring = loop('12,5 5,5 5,22 22,22 22,5 13,5 13,4.8 22.2,4.8 22.2,22.2 4.8,22.2 4.8,4.8 12,4.8');
    const Walls = [box(-0.2, -0.2, 27.2, 27.2), box(0, 0, 27, 27), ring];

    test('is kept but doubted, and the mend leaves it out', () => {
      const [{ kind, mend }] = find({ Walls }).doubtsAt(13, 13);
      const mended = find({ Walls }, { outside: [mend.outside] });
      expect([kind, mended.isFloor(13, 13), mended.isFloor(2, 13), mended.kinds]).toEqual([
        'may-be-outdoors',
        false,
        true,
        ['bare-entrance'],
      ]);
    });

    test('is left out whole by a point in its corner', () => {
      expect(find({ Walls }, { outside: [place([5.1, 21.9])] }).isFloor(13, 13)).toBe(false);
    });

    test.each([{ Notes: [text('Courtyard', 13, 13)] }, { Patio: [box(5, 5, 22, 22)] }])(
      'is left out and doubted where the drawing names it',
      (named) => {
        const found = find({ Walls, ...named });
        const [{ kind, mend }] = found.doubtsAt(13, 13);
        expect([found.isFloor(13, 13), found.isFloor(2, 13), kind]).toEqual([false, true, 'taken-as-outdoors']);
        expect(find({ Walls, ...named }, { inside: [mend.inside] }).isFloor(13, 13)).toBe(true);
      },
    );
  });

  test('a border on the wall layer is no wall', () => {
    const found = find({ 0: [...HOUSE, ...door([5, 2], 90), box(-8, -6, 22, 14), line('16,-6 16,-3 22,-3')] });
    expect(Math.abs(found.area - HOUSE_AREA)).toBeLessThan(0.3);
    expect(found.doubtsAt(-4, 0).map(({ kind }) => kind)).toEqual(['not-a-plan']);
  });

  test('storeys that stand close together are not joined by the way between them', () => {
    const found = find({ Walls: [...HOUSE, ...shifted(HOUSE, 11.6)] });
    expect([found.parts.length, found.isFloor(10.8, 3)]).toEqual([2, false]);
  });
});

test('plans on one sheet are listed by title, a section is not, and a region picks one', () => {
  const layers = {
    Walls: [...HOUSE, ...shifted([OUTER, box(0, 0, 10, 6)], 20), ...shifted(HOUSE, 40)],
    Titles: [text('Ground floor plan', 2, -2), text('First floor plan', 22, -2), text('Section A-A', 42, -2)],
  };
  const sheet = survey(layers, POSES[0]);
  expect(sheet.plans.map(({ label }) => label)).toEqual(['First floor plan', 'Ground floor plan']);
  expect(sheet.doubtsAt(42, 3).map(({ kind }) => kind)).toEqual(['not-a-plan']);
  const picked = survey(layers, POSES[0], { region: sheet.plans[1].region });
  expect([picked.area, picked.doubts]).toEqual([expect.closeTo(sheet.plans[1].area, 2), []]);
});

test.each([
  ['its far end, between uneven jambs, is the same doorway', '0.3,0 0.42,0.9', 1],
  ['one round the corner is another', '0.1,1 0.9,1', 2],
])('beside a door, %s', (_, other, count) => {
  expect(distinctSpans([points('0,0 0,0.9'), points(other)])).toHaveLength(count);
});
