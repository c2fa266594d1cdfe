import { describe, expect, test } from 'vitest';
import { distance, interpolate } from '../../core/geometry/point.ts';
import { turn } from '../../core/geometry/predicates.ts';
import { contains, signedArea } from '../../core/geometry/ring.ts';
import { plan, simulate, verify } from '../../core/index.ts';
import { runDowss } from '../../core/network/dowss.ts';
import { equipFloor } from '../../core/placement/given/assign-chords.ts';
import { runOwss } from '../../core/placement/given/owss.ts';
import { FAMILIES, floorFrom, moved, officeFloor, rectangle, reflexCount } from '../support/floors.ts';
import { DELAYS, generated, guardsAt, jobFor, mostTurning, seeds, sent, shuffled, TURN_SECONDS } from './instances.ts';

/** A device at every corner and a few in the open, in random order. */
function guarded(family, seed) {
  const floor = generated(family, seed);
  const corners = shuffled(floor.parts.flat(2), seed);
  const between = corners.slice(0, 8).map((corner, index) => interpolate(corner, corners.at(-1 - index), 0.37));
  const inOpen = between.filter((point) => floor.parts.some((part) => contains(part, point)));
  return { floor, guards: guardsAt(shuffled([...corners, ...inOpen], seed)) };
}

const polylinesOf = (trace) => sent(trace, 'help').flatMap(({ polylines }) => polylines);
const pointSite = (floor, points) => equipFloor(jobFor(floor, { guards: guardsAt(points), intruderRadius: 0 }));

describe.each(Object.keys(FAMILIES))('DOWSS on %s floors', (family) => {
  test('is correct under random delays and wake-ups, with one light turning at a time', () => {
    for (const seed of seeds(6)) {
      const { floor, guards } = guarded(family, seed);
      const helper = seed > 3 ? 'first' : 'most';
      const options = {
        guards,
        helper,
        seed,
        mend: true,
        delay: DELAYS[seed % 3],
        intruderRadius: seed % 2 ? 0 : 0.15,
      };
      const { schedule, trace } = simulate(floor, options);
      expect(verify(schedule).cleared).toBe(true);
      expect(mostTurning(schedule)).toBeLessThanOrEqual(floor.parts.length);
      expect(trace.agents.filter(({ states }) => states.at(-1).state !== 'idle')).toEqual([]);
    }
  });

  test("with no delay and the same choices makes OWSS's sweep tree; `most` does so at any delay", () => {
    for (const seed of seeds(2)) {
      const { floor, guards } = guarded(family, seed);
      const site = equipFloor(jobFor(floor, { guards, intruderRadius: 0 }));
      for (const [choice, delay] of [
        ['first', 0],
        ['most', 0],
        ['most', 2],
      ]) {
        expect(runDowss(site, { speed: 30, delay, seed, choice }).log.tree).toEqual(runOwss(site, choice).tree);
      }
    }
  });
});

test.each(['simple', 'orthogonal', 'slivers'])('on %s floors, time and polylines keep to their bounds', (family) => {
  for (const seed of seeds(8)) {
    const { floor, guards } = guarded(family, seed);
    const { schedule, stats, trace } = simulate(floor, { guards, helper: 'first', delay: 0, intruderRadius: 0 });
    const r = reflexCount(floor.parts);
    const children = (sweep) => schedule.sweeps.filter(({ parent }) => parent === sweep).length;
    // The lemma's three steps: r children a node, N levels, and a turn a node. Re-aiming may take as long again.
    expect(Math.max(...schedule.sweeps.map((_, sweep) => children(sweep)))).toBeLessThanOrEqual(r);
    expect(stats.treeHeight).toBeLessThan(guards.length);
    expect(stats.timeToClear).toBeLessThanOrEqual(2 * TURN_SECONDS * stats.treeSize);
    expect(stats.timeToClear).toBeLessThanOrEqual((TURN_SECONDS * (1 - r ** guards.length)) / (1 - r));
    const points = Math.max(...polylinesOf(trace).map(({ length }) => length));
    expect(points).toBeLessThanOrEqual(Math.min(r + 1, guards.length, stats.treeHeight + 1));
  }
});

test.each([0, 17, 211])(
  "a pinwheel's polyline grows from a segment to a closed convex polygon, turned by %d°",
  (degrees) => {
    // Four corridors leave a hall, and the device at the end of each looks past the hall's middle.
    const arm = [
      [-2, -1],
      [-12, -1],
      [-12, -2],
    ];
    const arms = [0, 90, 180, 270].map((quarter) => moved([arm], quarter)[0].map((point) => point.map(Math.round)));
    const [ring, places] = moved([arms.flat(), [...arms.map(([, end]) => end), [0, -2]]], degrees);
    const options = { guards: guardsAt(places), helper: 'first', delay: 0, intruderRadius: 0 };
    const polylines = polylinesOf(simulate(floorFrom([ring]), options).trace);
    expect(new Set(polylines.map(({ length }) => length))).toEqual(new Set([2, 3, 4, 5]));
    const closed = polylines.filter((line) => distance(line[0], line.at(-1)) < 1e-6);
    expect(closed).toHaveLength(1);
    const square = closed[0].slice(1);
    expect(Math.abs(signedArea(square))).toBeCloseTo(4);
    expect(new Set(square.map((at, i) => Math.sign(turn(square.at(i - 2), square.at(i - 1), at)))).size).toBe(1);
  },
);

test.each([3, 4, 7])(
  'with r = %d, malevolent choices make 1 + r(r − 1) nodes, and looking ahead at most 1 + r',
  (r) => {
    // Stairs lead down to the right. Of the devices in the upper left, each sees a little more behind every step.
    const stairs = seeds(r).flatMap((step) => [
      [10 + 4 * step, (1 - step) / 2],
      [10 + 4 * step, -step / 2],
    ]);
    const right = 14 + 4 * r;
    const floor = floorFrom([[[0, 10], [0, 0], ...stairs, [right, -r / 2], [right, 10]]]);
    const places = [...seeds(r - 1).map((guard) => [guard - 1, 10]), [right, 10]];
    const options = { guards: guardsAt(places), intruderRadius: 0, delay: 0 };
    expect(simulate(floor, { ...options, helper: 'first' }).stats.treeSize).toBe(1 + r * (r - 1));
    expect(simulate(floor, { ...options, helper: 'most' }).stats.treeSize).toBe(1 + r);
    expect(plan(floor, { ...options, strategy: 'owss', helper: 'lookahead' }).sweeps).toHaveLength(1 + r);
  },
);

test.each(DELAYS)('each part elects its lowest UID on a wall, at δ = %d', (delay) => {
  const rooms = [rectangle(0, 0, 6, 4), rectangle(10, 0, 16, 4)];
  const inOpen = seeds(5).map((x) => [x, 2]);
  const site = pointSite(floorFrom([rooms[0]], [rooms[1]]), [...inOpen, ...rooms.flat()]);
  for (const seed of seeds(40)) {
    const { log } = runDowss(site, { speed: 30, delay, seed, choice: 'first' });
    expect(log.tree.sweeps.map(({ sweeper }) => sweeper).sort()).toEqual([5, 9]);
  }
});

test('a call that nobody answers is passed over: a niche is too small, and a room is blind', () => {
  const corridorEnd = [[0, 0.9]];
  const niche = [[0, 0], [4, 0], [4, -0.1], [4.5, -0.1], [4.5, 0], [8, 0], [8, 2], [0, 2]]; // prettier-ignore
  const { schedule, stats } = simulate(floorFrom([niche]), { guards: guardsAt(corridorEnd) });
  expect(stats.messagesByType).toEqual({ candidate: 1, help: 1 });
  expect(schedule.pockets).toHaveLength(1);
  const options = { speed: 30, delay: 0.1, seed: 1, choice: 'first' };
  // Two rooms, each unseen on both sides of the look through its door.
  expect(runDowss(pointSite(floorFrom(officeFloor(1)), corridorEnd), options).log.blind).toHaveLength(4);
  expect(runDowss(pointSite(floorFrom([niche]), [[3, 1]]), options).log.blind).toHaveLength(1);
});

test('a helper turns to its start in the dark, which takes time; `plan` gives the same run', () => {
  const { floor, guards } = guarded('orthogonal', 2);
  const { schedule } = simulate(floor, { guards, helper: 'first', seed: 5 });
  const turnsDark = ({ keyframes }) =>
    keyframes.some(({ on, angle, t }, i) => !on && keyframes[i + 1]?.angle !== angle && keyframes[i + 1]?.t > t);
  expect(schedule.devices.some(turnsDark)).toBe(true);
  expect(plan(floor, { guards, helper: 'first', seed: 5, strategy: 'dowss' })).toEqual(schedule);
});
