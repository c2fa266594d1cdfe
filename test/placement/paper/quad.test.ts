import { describe, expect, test } from 'vitest';
import { InputError } from '../../../core/support/errors.ts';
import { pointAt } from '../../../core/geometry/angle.ts';
import { nearOrigin } from '../../../core/geometry/origin.ts';
import { distance, interpolate } from '../../../core/geometry/point.ts';
import { turn } from '../../../core/geometry/predicates.ts';
import { edgesOf, signedArea, totalArea } from '../../../core/geometry/ring.ts';
import { Walls } from '../../../core/geometry/walls.ts';
import { jobOf } from '../../../core/plan/job.ts';
import { silently } from '../../../core/support/progress.ts';
import { axesOf } from '../../../core/placement/paper/quad-axes.ts';
import { cutIntoRectangles } from '../../../core/placement/paper/quad-cuts.ts';
import { placeQuad } from '../../../core/placement/paper/quad.ts';
import { DEFAULT_PLAN_OPTIONS } from '../../../core/plan/plan-options.ts';
import { verify } from '../../../core/proof/index.ts';
import { assemble, perform } from '../../../core/schedule/assemble.ts';
import { sliceArea } from '../../../core/schedule/slices.ts';
import { timeTree } from '../../../core/schedule/timing/timing.ts';
import { FAMILIES, floorFrom, moved, officeFloor, posed, rectangle, seededRandom } from '../../support/floors.ts';

const SEEDS = Array.from({ length: 12 }, (_, index) => index + 1);

function provedQuad(floor, intruderRadius = 0, timing = 'fastest', rank = 0) {
  const options = { ...DEFAULT_PLAN_OPTIONS, intruderRadius };
  const { origin, parts } = nearOrigin(floor.parts);
  const tree = placeQuad(jobOf(floor, options, silently), rank);
  const timed = timeTree(tree, timing, options);
  const schedule = assemble(perform(timed), { ...options, ...floor, origin, range: null });
  expect(verify(schedule)).toEqual({ cleared: true, problems: [] });
  return { tree, parts, schedule };
}

function generated(family, seed) {
  const random = seededRandom(seed);
  return posed(FAMILIES[family](random), random);
}

function piecesOf({ part, cuts }) {
  return cuts.reduce(
    (pieces, cut) =>
      pieces.flatMap((ring) => {
        const [low, high] = cut.map((end) => ring.indexOf(end)).sort((a, b) => a - b);
        return low < 0 ? [ring] : [ring.slice(low, high + 1), [...ring.slice(high), ...ring.slice(0, low + 1)]];
      }),
    part,
  );
}

/** The sine of the turn at each corner that is not straight. */
function turnsOf(ring) {
  return edgesOf(ring)
    .map(([at, next], i) => turn(ring.at(i - 1), at, next) / distance(ring.at(i - 1), at) / distance(at, next))
    .filter((sine) => Math.abs(sine) > 1e-6);
}

test.each(SEEDS)('the cuts of floor %d leave at most n/2 − 1 rectangles, which tile it', (seed) => {
  const { parts } = nearOrigin(floorFrom(generated('orthogonal', seed)).parts);
  const [ring] = parts[0];
  const { directions, drift } = axesOf(edgesOf(ring), String);
  for (const axis of directions) {
    const pieces = piecesOf(cutIntoRectangles([ring], axis, drift));
    expect(pieces.length).toBeLessThanOrEqual(ring.length / 2 - 1);
    for (const piece of pieces) expect(turnsOf(piece)).toEqual(new Array(4).fill(expect.closeTo(1, 6)));
    expect(totalArea([pieces])).toBeCloseTo(totalArea(parts), 6);
  }
});

describe.each(['orthogonal', 'orthogonal with holes', 'touching rings'])('%s floors, turned and moved', (family) => {
  test.each(SEEDS)('floor %d gets a PTSS partition within the bound, swept in two turns', (seed) => {
    const { tree, parts, schedule } = provedQuad(floorFrom(generated(family, seed)));
    const holes = parts.flat().length - parts.length;
    expect(tree.sweepers.length).toBeLessThanOrEqual(parts.flat(2).length / 2 - 1);
    expect(tree.fixedBeams.length).toBeLessThanOrEqual(holes);
    expect(schedule.duration).toBeLessThanOrEqual((2 * 360) / 30);
    const area = tree.sweeps.flatMap(({ slices }) => slices.map(sliceArea)).reduce((sum, slice) => sum + slice);
    expect(area).toBeCloseTo(totalArea(parts), 4);
    const walls = new Walls(parts);
    expect(tree.sweepers.filter(({ at }) => !walls.touches(at))).toEqual([]);
    for (const { host, guest } of tree.meetings) {
      expect(guest.from).toBe(guest.to);
      const [parent, child] = [host, guest].map(({ sweep }) => tree.sweepers[tree.sweeps[sweep].sweeper].at);
      const gapEnds = [host.from, host.to].map((angle) => pointAt(parent, angle, distance(parent, child)));
      expect(Math.min(...gapEnds.map((end) => distance(end, child)))).toBeLessThan(1e-5);
    }
  });

  test.each([2, 3, 6])('are proved with collinear corners and coordinates rounded to %d places', (places) => {
    for (const seed of SEEDS.slice(0, 6)) {
      const rings = generated(family, seed).map((ring) =>
        edgesOf(ring)
          .flatMap(([from, to], index) => (index % 5 ? [from] : [from, interpolate(from, to, 0.5)]))
          .map((point) => point.map((value) => Number(value.toFixed(places)))),
      );
      const { tree } = provedQuad(floorFrom(rings), seed % 2 ? 0 : 0.15, seed % 3 ? 'fastest' : 'ptss');
      expect(tree.sweepers.length).toBeLessThanOrEqual(rings.flat().length / 2 - 1);
    }
  });
});

test.each([0, 17, 90, 211])('rectangles that one device sees share it, turned by %d°', (degrees) => {
  const ell = [...rectangle(0, 0, 8, 3).slice(0, 3), [3, 3], [3, 8], [0, 8]];
  expect(provedQuad(floorFrom(moved([ell], degrees))).tree.sweepers).toHaveLength(1);
});

test('parts may lie at different angles, and each gets its own root', () => {
  const { tree } = provedQuad(floorFrom([rectangle(0, 0, 6, 4)], moved([rectangle(0, 0, 6, 4)], 30, [20, 0])));
  expect(tree.sweeps.map(({ entry }) => entry)).toEqual([null, null]);
});

test('a column is joined to the nearest wall by a fixed beam at a right angle', () => {
  const { tree } = provedQuad(floorFrom([rectangle(0, 0, 10, 10), rectangle(1, 1, 2, 2)]));
  expect(tree.fixedBeams.map((beam) => distance(...beam))).toEqual([expect.closeTo(1, 9)]);
});

test('a niche too small for the intruder needs no device', () => {
  const niche = (x) => rectangle(x, -3, x + 0.2, 0).map((_, i, corners) => corners.at(i - 1));
  const floor = floorFrom([[[0, 0], ...niche(3), ...niche(6), ...rectangle(0, 0, 10, 4).slice(1)]]);
  expect(signedArea(floor.parts[0][0])).toBeCloseTo(41.2);
  expect(provedQuad(floor, 0).tree.sweepers).toHaveLength(2);
  expect(provedQuad(floor, 0.15).tree.sweepers).toHaveLength(1);
});

test('an office takes at most two devices a room', () => {
  expect(provedQuad(floorFrom(officeFloor(5))).tree.sweepers.length).toBeLessThanOrEqual(20);
});

test('the runner-up is another proved plan, with no fewer devices', () => {
  const [best, second] = [0, 1].map((rank) => provedQuad(floorFrom(officeFloor(3)), 0, 'fastest', rank).tree);
  expect(second.sweepers).not.toEqual(best.sweepers);
  expect(second.sweepers.length).toBeGreaterThanOrEqual(best.sweepers.length);
});

test('a slanted wall is named by its place, even if it is the longest', () => {
  const ring = [
    [0, 0],
    [10, 0],
    [10, 2],
    [2, 10],
    [0, 10],
  ];
  const floor = floorFrom(moved([ring], 0, [500_000, 4_000_000]));
  expect(() => provedQuad(floor)).toThrow(InputError);
  expect(() => provedQuad(floor)).toThrow('from (500010, 4000002) to (500002, 4000010) is slanted by 45°');
  expect(() => provedQuad({ ...floor, metresPerUnit: 0.001 })).toThrow('from (500010000, 4000002000) to');
});
