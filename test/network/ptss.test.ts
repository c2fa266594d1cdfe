import { describe, expect, test } from 'vitest';
import { plan, simulate, verify } from '../../core/index.ts';
import { scheduleOf } from '../../core/plan/job.ts';
import { runPtss } from '../../core/network/ptss.ts';
import { placeRvs } from '../../core/placement/paper/rvs.ts';
import { FAMILIES, floorFrom, officeFloor, rectangle, reflexCount } from '../support/floors.ts';
import { DELAYS, generated, jobFor, mostTurning, seeds, sent, TURN_SECONDS } from './instances.ts';

const CASES = [
  ...Object.keys(FAMILIES).map((family) => ['rvs', family]),
  ['quad', 'orthogonal'],
  ['quad', 'orthogonal with holes'],
];

describe.each(CASES)('PTSS on the %s tree of %s floors', (strategy, family) => {
  test('is correct under random delays and wake-ups, with three messages of one size for each gap', () => {
    for (const seed of seeds(6)) {
      const options = { strategy, seed, delay: DELAYS[seed % 3], intruderRadius: seed % 2 ? 0 : 0.15 };
      const { schedule, stats, trace } = simulate(generated(family, seed), options);
      expect(verify(schedule).cleared).toBe(true);
      expect(stats.messages).toBe(3 * schedule.sweeps.filter(({ parent }) => parent !== null).length);
      expect(trace.messages.filter(({ bytes }) => bytes !== 17)).toEqual([]);
      expect(trace.agents.filter(({ states }) => states.at(-1).state !== 'done')).toEqual([]);
    }
  });

  test('with no delay takes as long as the outward wave: at most a turn for each level', () => {
    for (const seed of seeds(4)) {
      const floor = generated(family, seed);
      const options = { strategy, seed, delay: 0, intruderRadius: 0 };
      const { stats } = simulate(floor, options);
      expect(stats.timeToClear).toBeCloseTo(plan(floor, { ...options, timing: 'ptss' }).duration, 6);
      expect(stats.timeToClear).toBeLessThanOrEqual(TURN_SECONDS * (stats.treeHeight + 1) + 1e-9);
    }
  });
});

test.each([
  ['rvs', 'simple', (n, r) => r + 1],
  ['rvs', 'orthogonal', (n) => n / 2 - 1],
  ['quad', 'orthogonal', (n) => n / 2 - 1],
])('%s on %s floors keeps to the bound on guards, and to a turn for each', (strategy, family, bound) => {
  for (const seed of seeds(10)) {
    const floor = generated(family, seed);
    const most = bound(floor.parts[0][0].length, reflexCount(floor.parts));
    const { stats } = simulate(floor, { strategy, delay: 0, intruderRadius: 0 });
    expect(stats.agents).toBeLessThanOrEqual(most);
    expect(stats.timeToClear).toBeLessThanOrEqual(TURN_SECONDS * most);
  }
});

test('a parent slews over a gap only while its child holds it', () => {
  const { schedule, trace } = simulate(generated('orthogonal', 3), { strategy: 'quad', delay: 0.5 });
  const stateAt = (uid, time) => trace.agents[uid].states.findLast(({ t }) => t <= time).state;
  const passed = sent(trace, 'gap_passed');
  expect(passed.length).toBeGreaterThan(2);
  for (const { from, sent: time, received } of passed) {
    const [{ by: child }] = received;
    expect(schedule.sweeps[child].parent).toBe(from);
    expect(stateAt(child, time)).toBe('holding');
  }
});

test('a child that does not wait for its parent is refuted', () => {
  const job = jobFor(floorFrom(officeFloor(3)), { strategy: 'rvs' });
  const { performance } = runPtss(placeRvs(job), job);
  expect(verify(scheduleOf(performance, job)).cleared).toBe(true);
  const early = performance.windows.findLast(({ start }) => start > 1);
  const frames = performance.keyframes[performance.windows.indexOf(early)];
  for (const frame of frames.slice(1)) frame.t -= 1;
  Object.assign(early, { start: early.start - 1, end: early.end - 1 });
  expect(verify(scheduleOf(performance, job)).problems[0].message).toMatch(/slip behind/);
});

test('branches sweep at the same time', () => {
  expect(mostTurning(simulate(floorFrom(officeFloor(4))).schedule)).toBeGreaterThan(2);
});

test('a root with no gaps sweeps alone, in silence', () => {
  const { stats, trace } = simulate(floorFrom([rectangle(0, 0, 6, 4)]), { delay: 0 });
  expect(stats).toMatchObject({ timeToClear: 3, messages: 0, largestMessageBytes: 0, treeSize: 1, treeHeight: 0 });
  expect(trace.agents[0].states.map(({ state }) => state)).toEqual(['engaged', 'aiming', 'finishing', 'done']);
});

test('the seed decides the run', () => {
  const [first, again, other] = [1, 1, 2].map((seed) => simulate(floorFrom(officeFloor(2)), { seed, delay: 1 }));
  expect(again).toEqual(first);
  expect(other.stats.timeToClear).not.toBe(first.stats.timeToClear);
});
