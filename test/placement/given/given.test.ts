import { describe, expect, test } from 'vitest';
import { interpolate } from '../../../core/geometry/point.ts';
import { contains, edgesOf, signedArea } from '../../../core/geometry/ring.ts';
import { isIdle, plan, ShortfallError, verify } from '../../../core/index.ts';
import { FAMILIES, floorFrom, officeFloor, posed, rectangle, seededRandom } from '../../support/floors.ts';

const guardsAt = (points) => points.map((at, index) => ({ id: `G${index + 1}`, at }));
const owss = (floor, points, options) => plan(floor, { strategy: 'owss', guards: guardsAt(points), ...options });
const shortfallOf = (run) => {
  try {
    run();
  } catch (error) {
    if (error instanceof ShortfallError) return { ...error.shortfall, message: error.message };
    throw error;
  }
  throw new Error('The devices were enough.');
};
const L_SHAPE = floorFrom([
  [
    [0, 0],
    [8, 0],
    [8, 8],
    [6, 8],
    [6, 2],
    [0, 2],
  ],
]);

describe.each(Object.entries(FAMILIES))('OWSS on %s floors', (_, family) => {
  test('is proved with devices at corners, on walls and in the open, once mended', () => {
    for (let seed = 1; seed <= 6; seed++) {
      const random = seededRandom(seed);
      const floor = floorFrom(posed(family(random), random));
      const walls = floor.parts.flat().flatMap(edgesOf);
      const wall = () => walls[Math.floor(random() * walls.length)];
      const points = [
        ...Array.from({ length: 5 }, () => interpolate(wall()[0], wall()[0], 0.5)).filter((p) =>
          contains(floor.parts[0], p),
        ),
        ...Array.from({ length: 3 }, () => interpolate(...wall(), 0.5)),
        wall()[0],
      ];
      const options = {
        mend: true,
        intruderRadius: seed % 2 ? 0 : 0.15,
        helper: ['first', 'most', 'lookahead'][seed % 3],
      };
      const schedule = owss(floor, points, options);
      expect(verify(schedule).cleared).toBe(true);
      expect(schedule.devices.filter(({ id }) => id.startsWith('G'))).toHaveLength(points.length);
    }
  });
});

test('an unseen area is named with its outline, and one proposed device mends it', () => {
  const { spaces, proposed, message } = shortfallOf(() => owss(L_SHAPE, [[0, 2]]));
  expect(spaces.map(({ outline }) => signedArea(outline))).toEqual([12]);
  expect(message).toMatch(/No device sees 12 m² around/);
  expect(proposed).toHaveLength(1);
  expect(owss(L_SHAPE, [[0, 2], proposed[0].at]).devices).toHaveLength(2);
  expect(owss(L_SHAPE, [[0, 2]], { mend: true }).devices.map(({ id }) => id)).toEqual(['G1', 'N1']);
});

test('a group that sees everything but has no device on a wall is named', () => {
  const { spaces, message, proposed } = shortfallOf(() =>
    owss(L_SHAPE, [
      [7, 1],
      [3, 1],
    ]),
  );
  expect(spaces.map(({ stranded }) => stranded)).toEqual([['G1', 'G2']]);
  expect(message).toMatch(/No device on a wall sees the group G1, G2/);
  expect(proposed).toHaveLength(1);
});

test('a device in the open helps one on a wall, and one that is never needed stays dark', () => {
  const { devices } = owss(L_SHAPE, [
    [0, 2],
    [7, 1],
    [1, 1],
  ]);
  expect(devices.map(isIdle)).toEqual([false, false, true]);
});

test('a device that sees none of the beams helps when only devices in the open see them', () => {
  const zigzag = [
    [0, 0],
    [8, 0],
    [8, 6],
    [14, 6],
    [14, 8],
    [6, 8],
    [6, 2],
    [0, 2],
  ];
  const [floor, points] = [
    floorFrom([zigzag]),
    [
      [0, 2],
      [6.5, 7],
      [14, 7],
    ],
  ];
  expect(owss(floor, points).sweeps.map(({ device }) => device)).toContain(2);
  expect(() => plan(floor, { guards: guardsAt(points) })).toThrow(/only devices in the open see its edge.*owss/);
});

test('a spare device holds the beam of a column; with none to spare, one is added', () => {
  const hall = floorFrom([rectangle(0, 0, 10, 8), rectangle(4, 3, 5, 4)]);
  const fixedIds = (points) =>
    owss(hall, points, { mend: true })
      .devices.filter(({ kind }) => kind === 'fixed')
      .map(({ id }) => id);
  expect(fixedIds([...rectangle(0, 0, 10, 8), [4, 0]])).toEqual([expect.stringMatching(/^G/)]);
  expect(fixedIds([[0, 0]])).toEqual(['F1']);
});

test('a device that serves twice aims ahead of need, within its speed, and looking ahead shortens the sweep', () => {
  const office = floorFrom(officeFloor(3));
  const corners = office.parts[0][0];
  const [first, ahead] = ['first', 'lookahead'].map((helper) => owss(office, corners, { helper, intruderRadius: 0 }));
  const aimsInTheDark = ({ keyframes }) =>
    keyframes.some((k, i) => !k.on && keyframes[i + 1] && keyframes[i + 1].angle !== k.angle);
  expect(first.devices.some(aimsInTheDark)).toBe(true);
  expect(ahead.duration).toBeLessThan(first.duration);
});

test('a spare device does not hold a chord that grazes a corner', () => {
  const floor = floorFrom(FAMILIES.holed(seededRandom(43)));
  const onRays = plan(floor, { strategy: 'rvs' }).devices.map(({ x, y }) => [x, y]);
  expect(verify(owss(floor, onRays, { mend: true })).cleared).toBe(true);
});

test('the strategies for given devices need some', () => {
  expect(() => plan(L_SHAPE, { strategy: 'owss' })).toThrow(/needs the places of the devices/);
});
