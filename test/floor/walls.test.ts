import { describe, expect, test } from 'vitest';
import { box, door, exploded, HOUSE, HOUSE_AREA, INNER, line, loop, OUTER, POSES, survey, text } from './sketch.ts';

describe.each(POSES)('walls at $degrees°, in units of $unit m', (pose) => {
  const find = (layers) => survey(layers, pose);
  const expectHouse = (found) => {
    expect(Math.abs(found.area - HOUSE_AREA)).toBeLessThan(0.3);
    expect([found.parts.length, found.holes, found.corners]).toEqual([1, 0, INNER.points.length]);
  };

  test('double lines give their inner faces, with no doubt', () => {
    const found = find({ Walls: HOUSE });
    expectHouse(found);
    expect(found.doubts).toEqual([]);
    expect([found.isFloor(0.011, 3), found.isFloor(-0.001, 3)]).toEqual([true, false]);
  });

  test('sloppy joints and doubled lines add no corner', () => {
    const slip = (rank) => [0.012, -0.01, 0, 0.014, -0.008][rank % 5];
    const sloppy = HOUSE.flatMap(exploded).map(({ points: [a, b], ...curve }, rank) => {
      const stretch = slip(rank) / Math.hypot(b[0] - a[0], b[1] - a[1]);
      return { ...curve, points: [a, [b[0] + stretch * (b[0] - a[0]), b[1] + stretch * (b[1] - a[1])]] };
    });
    expectHouse(find({ Walls: [...sloppy, ...sloppy.slice(3, 9)] }));
  });

  test('a hatch alone is a wall', () => {
    expectHouse(find({ Walls: HOUSE.map((curve) => ({ ...curve, kind: 'fill', fillGroup: 1, patterned: true })) }));
  });

  test('so are its strokes, once exploded, between the faces', () => {
    const strokes = Array.from({ length: 100 }, (_, step) => line(`${step * 0.09},-0.2 ${step * 0.09 + 0.2},0`));
    expectHouse(find({ Walls: [...HOUSE, ...strokes] }));
  });

  test('several plies are one wall', () => {
    expectHouse(find({ Walls: [...HOUSE, box(-0.05, -0.05, 10.05, 6.05), box(-0.32, -0.32, 10.32, 6.32)] }));
  });

  test('thick masonry is no room, but is doubted', () => {
    const found = find({ Walls: [box(-1.1, -1.1, 11.1, 7.1), INNER] });
    expectHouse(found);
    expect(found.doubtsAt(-0.5, 3).map(({ kind }) => kind)).toEqual(['left-out']);
  });

  test.each([0.2, 0.4])('a wall %s m thick needs no end caps', (thickness) => {
    const far = 5 + thickness;
    const found = find({ Walls: [OUTER, line(`5,4 5,0 0,0 0,6 10,6 10,0 ${far},0 ${far},4`)] });
    expect([found.isFloor(5.1, 2), found.isFloor(5.1, 5), found.corners]).toEqual([false, true, 8]);
  });

  test('a single line is a wall with two faces', () => {
    const found = find({ Walls: [box(0, 0, 10, 6), line('5,0 5,4')] });
    expect([found.isFloor(5, 2), found.isFloor(4.99, 2), found.isFloor(5.01, 2), found.corners]).toEqual([
      false,
      true,
      true,
      8,
    ]);
  });

  test('columns are holes, round or square', () => {
    const circle = Array.from({ length: 24 }, (_, step) => [
      8 + 0.3 * Math.cos((step * Math.PI) / 12),
      3 + 0.3 * Math.sin((step * Math.PI) / 12),
    ]);
    const found = find({
      Walls: HOUSE,
      Columns: [box(2, 2, 2.4, 2.4), { points: circle, closed: true, kind: 'line' }],
    });
    expect([found.holes, found.isFloor(2.2, 2.2), found.isFloor(8, 3)]).toEqual([2, false, false]);
  });

  test('the way behind a column stays open if an intruder of 0.3 m fits through', () => {
    const behind = (gap) => find({ Walls: [...HOUSE, box(2, gap, 2.6, gap + 0.4)] });
    expect([behind(0.3).holes, behind(0.3).isFloor(2.3, 0.15)]).toEqual([1, true]);
    expect([behind(0.15).holes, behind(0.15).isFloor(2.3, 0.07), behind(0.15).corners]).toEqual([0, false, 16]);
  });

  test('so does a diagonal gap of 0.3 m between two corners', () => {
    const found = find({ Walls: [...HOUSE, box(1, 1, 2, 2), box(2.213, 2.213, 3, 3)] });
    expect([found.holes, found.isFloor(2.106, 2.106)]).toEqual([2, true]);
  });

  test('strays, dimensions and things overhead are no walls', () => {
    const noise = [
      line('90000,0 90003,0'),
      line('40,40 41,45'),
      { ...line('0,3 5,3'), kind: 'dimension' },
      { ...line('0,4 5,4'), dashed: true },
    ];
    expectHouse(find({ Walls: [...HOUSE, ...noise], 'A-WALL-DIMS': [line('1,0 1,6')], Furniture: [box(1, 1, 3, 2)] }));
  });

  test('on a layer that holds everything, swings and lone lines are no walls', () => {
    const found = find({ 0: [...HOUSE, ...door([5, 2], 90), line('7,0 7,2.5 10,2.5')] });
    expectHouse(found);
    expect(found.doubtsAt(8.5, 2.5).map(({ kind }) => kind)).toContain('ignored-lines');
  });

  test('steps on a wall layer are doubted', () => {
    const steps = [0, 1, 2, 3, 4, 5].map((step) => line(`${1 + 0.28 * step},0 ${1 + 0.28 * step},1.2`));
    expect(
      find({ Walls: [...HOUSE, ...steps, line('1,1.2 2.4,1.2')] })
        .doubtsAt(1.7, 0.6)
        .map(({ kind }) => kind),
    ).toEqual(['full-of-lines']);
  });

  test('a room with no door is a part of its own, and a shaft is left out; both are doubted', () => {
    const rooms = [box(0, 0, 6, 6), box(6.2, 0, 10, 4.3), box(6.2, 4.5, 7.9, 6)];
    const found = find({ Walls: [loop('-0.2,-0.2 10.2,-0.2 10.2,4.5 8.1,4.5 8.1,6.2 -0.2,6.2'), ...rooms] });
    expect([found.parts.length, found.isFloor(8, 2), found.isFloor(7, 5)]).toEqual([2, true, false]);
    expect([found.doubtsAt(8, 2), found.doubtsAt(7, 5)].map(([{ kind }]) => kind)).toEqual(['no-door', 'left-out']);
  });

  test('a named space is a room, however small', () => {
    const found = find({
      Walls: [OUTER, box(0, 0, 8, 6), box(8.2, 0, 10, 1.6), box(8.2, 1.8, 10, 6)],
      Notes: [text('Store', 9, 1)],
    });
    expect(found.isFloor(9, 1)).toBe(true);
  });

  test('walls on a layer with no telling name are doubted, and the mend takes them in', () => {
    const layers = { Walls: HOUSE, X17: [box(0, 4, 4, 4.1)] };
    const [{ kind, mend }] = find(layers).doubts;
    expect(kind).toBe('unused-layer');
    expect(survey(layers, pose, mend).isFloor(2, 4.05)).toBe(false);
  });
});
