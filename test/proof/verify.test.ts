import { expect, test } from 'vitest';
import { plan } from '../../core/plan/plan.ts';
import { verify } from '../../core/proof/index.ts';
import { floorFrom, moved, officeFloor, rectangle } from '../support/floors.ts';

const floor = floorFrom(moved([...officeFloor(3), rectangle(5, 0.8, 5.4, 1.2)], 23, [600_000, 4_000_000]));
const sound = plan(floor, { strategy: 'rvs', timing: 'ptss' });
const root = (schedule) => schedule.devices[0];
const shift = (schedule, index, seconds) => {
  const { keyframes } = schedule.devices[index];
  schedule.devices[index].keyframes = [{ ...keyframes[0] }, ...keyframes.map((k) => ({ ...k, t: k.t + seconds }))];
  Object.assign(schedule.sweeps[index], { end: schedule.sweeps[index].end + seconds });
  schedule.duration += seconds;
};

const SPOILS = {
  dark: [(s) => (root(s).keyframes[1].on = false), /S1 .* is dark/],
  late: [(s) => shift(s, 0, 2), /can slip behind the beam of S\d+ at .* until S1 clears/],
  reversed: [
    (s) => {
      // It must turn for longer than it waits, or it would still be back at its gap in time.
      const child = s.devices.slice(1).find(({ keyframes }) => keyframes[1].t < keyframes.at(-1).t / 2);
      const end = child.keyframes.at(-1).t;
      child.keyframes = child.keyframes.map(({ t, angle }) => ({ t: end - t, angle, on: t > 0 })).reverse();
    },
    /can slip behind/,
  ],
  'mis-aimed': [(s) => root(s).keyframes.forEach((k) => (k.angle += 2)), /S1 .* is not aimed/],
  'too short in range': [(s) => (root(s).range = 1), /S1 must reach .* past its range of 1 m/],
  'too slow': [(s) => (root(s).maxSpeed = 20), /S1 .* faster than its 20°\/s/],
  "without the hole's beam": [(s) => (s.devices = s.devices.filter(({ kind }) => kind !== 'fixed')), /can slip behind/],
  "with the hole's beam dark": [(s) => (s.devices.at(-1).keyframes[0].on = false), /can slip behind/],
  'turning back': [
    (s) =>
      root(s).keyframes.splice(1, 0, { t: 0.001, angle: root(s).keyframes[0].angle - 0.01, on: true }) &&
      (root(s).maxSpeed = 999),
    /turns back/,
  ],
  'stopping short': [(s) => (root(s).keyframes.at(-1).angle -= 0.1), /stops short/],
  'missing a cell': [
    (s) => {
      s.pockets = s.pockets.filter(({ sweep }) => sweep !== s.sweeps.length - 1);
      s.sweeps.pop();
    },
    /No device sweeps the floor beside/,
  ],
  'missing a pocket': [(s) => s.pockets.pop(), /No device sweeps the floor beside/],
  'with a cell twice': [(s) => s.sweeps.push(s.sweeps.at(-1)), /cells cover .* but the floor has/],
  'for a smaller intruder': [(s) => (s.intruderRadius = 0.01), /An intruder can/],
  'for a point': [(s) => (s.intruderRadius = 0), /An intruder can/],
  'with a column that the plan does not know': [
    (s) => s.floor.coordinates[0].push(moved([[...rectangle(2, -3, 2.2, -2.8), [2, -3]]], 23, [600_000, 4_000_000])[0]),
    /A wall at .* hides part of its cell/,
  ],
  'with a part that the plan does not know': [
    (s) => s.floor.coordinates.push(moved([[...rectangle(50, 0, 52, 2), [50, 0]]], 23, [600_000, 4_000_000])),
    /No device sweeps/,
  ],
  'with a device outside': [(s) => (root(s).x += 500), /S1 .* stands outside the floor/],
  'with a device that is not there': [(s) => (s.sweeps[0].device = 99), /not in the schedule/],
  'cut short': [(s) => (s.duration /= 2), /runs past the duration/],
  'not a number': [(s) => (root(s).keyframes[1].angle = NaN), /not a number/],
};

test('the unspoiled schedule is cleared', () => {
  expect(verify(sound)).toEqual({ cleared: true, problems: [] });
});

test.each(Object.entries(SPOILS))('a schedule is rejected: %s', (_, [spoil, message]) => {
  const schedule = JSON.parse(JSON.stringify(sound));
  spoil(schedule);
  const { cleared, problems } = verify(schedule);
  expect(cleared).toBe(false);
  expect(problems.map((problem) => problem.message).join('\n')).toMatch(message);
});

test('a meeting missed by microseconds is missed', () => {
  const schedule = JSON.parse(JSON.stringify(sound));
  shift(schedule, 0, 4e-6);
  expect(verify(schedule).problems[0].message).toMatch(/can slip behind/);
});

test('a leak names its place on the floor, its time and its device', () => {
  const schedule = JSON.parse(JSON.stringify(sound));
  shift(schedule, 0, 2);
  const [{ at, t, device }] = verify(schedule).problems;
  expect(Math.hypot(at[0] - 600_000, at[1] - 4_000_000)).toBeLessThan(15);
  expect(t).toBeLessThan(schedule.duration);
  expect(schedule.devices.map(({ id }) => id)).toContain(device);
});

test('a device in the open cannot clear a room alone, though its cell is the whole room', () => {
  const schedule = plan(floorFrom([rectangle(-1, -1, 1, 1)]), { strategy: 'rvs' });
  const keyframes = [45, 405].map((angle, index) => ({ t: 12 * index, angle, on: true }));
  const slices = [45, 135, 225, 315].map((angle) => [angle, angle + 90, Math.SQRT2, Math.SQRT2, 0, 0]);
  Object.assign(schedule.devices[0], { x: 0, y: 0, keyframes });
  Object.assign(schedule, { duration: 12, sweeps: [{ device: 0, parent: null, start: 0, end: 12, slices }] });
  expect(verify(schedule).problems[0].message).toMatch(/can slip behind/);
  schedule.devices.push({ ...schedule.devices[0], id: 'F1', kind: 'fixed', keyframes: [keyframes[0]] });
  expect(verify(schedule).cleared).toBe(true);
});

test('a device a hair along the wall from a sharp corner does not see round it', () => {
  const notched = [
    [0, 0],
    [10, 0],
    [10, 1],
    [4, 1.01],
    [10, 1.02],
    [10, 2],
    [0, 2],
  ];
  const schedule = plan(floorFrom([notched]), { strategy: 'rvs', intruderRadius: 0 });
  expect(schedule.devices.map(({ x, y }) => [x, y])).toEqual([[4, 1.01]]);
  schedule.devices[0].x += 0.9e-6;
  expect(verify(schedule).problems[0].message).toMatch(/A wall at .* hides part of its cell/);
});
