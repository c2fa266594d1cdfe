import { describe, expect, test } from 'vitest';
import { contaminate } from '../../core/evasion/contamination.ts';
import { traceEscape } from '../../core/evasion/escape.ts';
import { Lights } from '../../core/evasion/lights.ts';
import { distanceToSegment } from '../../core/geometry/point.ts';
import { crosses } from '../../core/geometry/predicates.ts';
import { contains, edgesOf } from '../../core/geometry/ring.ts';
import {
  boxesOf,
  BeamReach,
  floorOf,
  placeOnRoute,
  plan,
  Playback,
  releaseIntruders,
  routeBetween,
  studyFailure,
  totalArea,
  Visibility,
} from '../../core/index.ts';
import { floorFrom, gridPolygon, holedPolygon, moved, rectangle, seededRandom } from '../support/floors.ts';

const points = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
const HALL = [points('0,0 12,0 12,10 8,10 8,5 4,5 4,10 0,10'), points('5,2 5,3 6,3 6,2')];
const CASES = [
  ['a hall with a column', HALL, {}],
  ['that hall, turned and at survey coordinates', moved(HALL, 33, [500_000, 4_000_000]), {}],
  ['a point intruder', HALL, { intruderRadius: 0, strategy: 'rvs' }],
  ['a short range', HALL, { range: 7 }],
  ['a floor with islands', holedPolygon(seededRandom(3)), {}],
  ['a maze', gridPolygon(seededRandom(5), { squares: 16 }), { strategy: 'fewest' }],
];

/** The least gaps to a wall and to a beam, by the beams that playback draws and not by the search's own shapes. */
function gapsAlong(route, schedule, until, dark = -1) {
  const [playback, floor] = [new Playback(schedule), floorOf(schedule)];
  const walls = floor.flat().flatMap(edgesOf);
  const stops = [...route.filter((_, index) => index % 3 === 0), until].filter((t) => t <= until);
  const times = stops.slice(1).flatMap((end, leg) => {
    const count = Math.max(4, Math.ceil((end - stops[leg]) / 0.01));
    return Array.from({ length: count }, (_, sample) => stops[leg] + ((end - stops[leg]) * sample) / count);
  });
  const gaps = { wall: Infinity, beam: Infinity };
  let last = placeOnRoute(route, 0);
  expect(floor.some((part) => contains(part, last))).toBe(true);
  for (const t of times) {
    const at = placeOnRoute(route, t);
    const gapTo = (line) => (crosses([last, at], line) ? 0 : distanceToSegment(at, ...line));
    const beams = schedule.devices.map((_, device) => device !== dark && playback.beamAt(device, t)).filter(Boolean);
    gaps.wall = Math.min(gaps.wall, ...walls.map(gapTo));
    gaps.beam = Math.min(gaps.beam, ...beams.map(gapTo));
    last = at;
  }
  return gaps;
}

describe.each(CASES)('%s', (_, rings, options) => {
  const schedule = plan(floorFrom(rings), options);
  const { devices, duration, intruderRadius } = schedule;

  test('has no escape while every device works', () => {
    const contamination = contaminate(new Lights(schedule), intruderRadius, () => {});
    expect(contamination.steps[0].length).toBeGreaterThan(0);
    expect(traceEscape(contamination, [0, 0])).toBeNull();
  });

  test('has escapes when a device fails, which touch no wall and no beam', () => {
    const failures = devices.slice(0, 4).map((_, device) => studyFailure(schedule, device));
    const escaped = failures.filter(({ escape }) => escape);
    expect(escaped.length).toBeGreaterThan(0);
    for (const { escape, device, stillProved } of escaped) {
      const { wall, beam } = gapsAlong(escape, schedule, duration, device);
      expect(Math.min(wall, beam)).toBeGreaterThan(intruderRadius);
      expect(stillProved).toBe(false);
    }
  });

  test('catches every intruder, at the first touch of a beam', () => {
    const intruders = releaseIntruders(schedule, 12, 7);
    const playback = new Playback(schedule);
    expect(intruders).toHaveLength(12);
    for (const { route, caughtAt } of intruders) {
      expect(caughtAt).toBeGreaterThan(0);
      expect(caughtAt).toBeLessThanOrEqual(duration + 1e-9);
      const { wall, beam } = gapsAlong(route, schedule, caughtAt - 0.01);
      expect(Math.min(wall, beam)).toBeGreaterThan(intruderRadius);
      const beams = [caughtAt - 0.005, caughtAt].flatMap((t) => devices.map((_, device) => playback.beamAt(device, t)));
      const gaps = beams.filter(Boolean).map((line) => distanceToSegment(placeOnRoute(route, caughtAt), ...line));
      expect(Math.min(...gaps)).toBeLessThan(intruderRadius + 0.1);
    }
  });
});

test('without the beam at a column, an intruder has to move to escape', () => {
  const schedule = plan(floorFrom([rectangle(0, 0, 12, 10), rectangle(5, 4, 7, 6).reverse()]), { strategy: 'rvs' });
  const fixed = schedule.devices.findIndex(({ kind }) => kind === 'fixed');
  const { escape, unsweptArea } = studyFailure(schedule, fixed);
  expect(unsweptArea).toBe(0);
  expect(new Set(routeBetween(escape, 0, schedule.duration).map(String)).size).toBeGreaterThan(1);
  expect(gapsAlong(escape, schedule, schedule.duration, fixed).beam).toBeGreaterThan(0.15);
});

test('a room is all exposed without its one device, and still proved without an idle one', () => {
  const guards = [3, 7].map((x) => ({ id: `G${x}`, at: [x, 0] }));
  const schedule = plan(floorFrom([rectangle(0, 0, 10, 6)]), { guards, strategy: 'owss' });
  const working = schedule.sweeps[0].device;
  const { unsweptArea, exposedArea, exposed, grid } = studyFailure(schedule, working);
  expect(unsweptArea).toBeCloseTo(60);
  expect(exposedArea).toBeCloseTo(9.7 * 5.7, 0);
  const [box, ...others] = boxesOf(grid, exposed.at(-1), 0.15);
  expect(others).toEqual([]);
  expect([box.minX, box.minY, box.maxX, box.maxY].map((side) => Math.round(side * 5) / 5)).toEqual([0, 0, 10, 6]);
  expect(studyFailure(schedule, 1 - working)).toMatchObject({ stillProved: true, escape: null, unsweptArea: 0 });
  expect(() => studyFailure(schedule, 2)).toThrow(/no device number 2/);
});

test('intruders repeat with their seed, flee, and outlast a sweep that is dark', () => {
  const schedule = plan(floorFrom([rectangle(0, 0, 10, 6)]));
  const intruders = releaseIntruders(schedule, 30, 1);
  expect(releaseIntruders(schedule, 30, 1)).toEqual(intruders);
  expect(releaseIntruders(schedule, 30, 2)).not.toEqual(intruders);

  const playback = new Playback(schedule);
  const isSwept = (at, t) => playback.sweptAt(0, t).some((ring) => contains([ring], at));
  const outlasted = intruders.filter(({ route, caughtAt }) => isSwept(placeOnRoute(route, 0), caughtAt));
  expect(outlasted.length).toBeGreaterThan(20);

  const dark = { ...schedule.devices[0], keyframes: [{ t: 0, angle: 0, on: false }] };
  expect(releaseIntruders({ ...schedule, devices: [dark] }, 3, 1).map(({ caughtAt }) => caughtAt)).toEqual([
    null,
    null,
    null,
  ]);
});

test('a field of view ends at the walls and at the range, across the half turn too', () => {
  const room = [rectangle(0, 0, 10, 6)];
  const areaOf = (eye, range, low, high) => {
    const pieces = new BeamReach(eye, new Visibility([room]).from(eye), range).between(low, high);
    return totalArea(pieces.map((piece) => [piece]));
  };
  expect(areaOf([0, 0], null, 0, 360)).toBeCloseTo(60);
  expect(areaOf([3, 3], null, 495, 585)).toBeCloseTo(9);
  expect(areaOf([5, 0], 2, -180, 180)).toBeCloseTo(2 * Math.PI, 1);
});
