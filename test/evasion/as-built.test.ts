// Playback and the search for escapes trust a schedule's keyframes, so these need no proof.
import { expect, test } from 'vitest';
import { distance } from '../../core/geometry/point.ts';
import { contains } from '../../core/geometry/ring.ts';
import { BeamReach, floorOf, placeOnRoute, plan, Playback, releaseIntruders } from '../../core/index.ts';
import { sightFloorOf, studyFailure, summarizeFailures, totalArea, Visibility } from '../../core/index.ts';
import { addSweep, scheduleOn, slicesTo } from '../proof/by-hand.ts';
import { floorFrom, officeFloor, rectangle } from '../support/floors.ts';

const points = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
const [HALL, STORE] = [rectangle(0, 0, 6, 4), rectangle(6.2, 0, 10, 4)];
const DOOR = points('6.1,1.5 6.1,2.5');
const still = (angle) => ({ maxSpeed: 0, range: null, keyframes: [{ t: 0, angle, on: true }] });
const [SWEEPER, CONTACT, VIEW] = [0, 1, 2];

/** A hall that is swept, and behind a shut door with a contact, a store that a view watches. */
function site() {
  const floor = points('0,0 6,0 6,1.5 6.2,1.5 6.2,0 10,0 10,4 6.2,4 6.2,2.5 6,2.5 6,4 0,4');
  const rooms = [
    { name: 'Hall', outline: [HALL] },
    { name: 'Store', outline: [STORE] },
  ];
  const doors = [{ span: DOOR, entrance: false, secured: false }];
  const schedule = scheduleOn([[floor]], {
    version: 2,
    duration: 4,
    shutDoors: [DOOR],
    site: { rooms, doors, doubts: [] },
  });
  const [eye, lens] = points('0.05,0.05 9.95,0.05');
  addSweep(schedule, eye, slicesTo(eye, points('5.95,0.05 5.95,3.95 0.05,3.95')));
  schedule.sweeps[0].cell = [[HALL]];
  const field = slicesTo(lens, points('9.95,3.95 6.25,3.95 6.25,0.05'));
  schedule.devices.push(
    { id: 'C1', kind: 'contact', x: 6.1, y: 2, span: DOOR, ...still(0) },
    { id: 'V1', kind: 'view', x: lens[0], y: lens[1], width: 90, field, ...still(135) },
  );
  return schedule;
}
const areaOf = (rings) => totalArea([rings]);

test('a beam runs from its blind patch to a shut door, and a view or a contact has none', () => {
  const schedule = site();
  schedule.devices[SWEEPER].near = 1;
  const playback = new Playback(schedule);
  const [from, to] = playback.beamAt(SWEEPER, 18 / 30);
  expect(distance(from, [0.05, 0.05])).toBeCloseTo(1);
  expect(to[0]).toBeCloseTo(6.1);
  expect(new Playback({ ...schedule, shutDoors: [] }).beamAt(SWEEPER, 18 / 30)[1][0]).toBeCloseTo(10);
  expect([playback.beamAt(CONTACT, 1), playback.beamAt(VIEW, 1)]).toEqual([null, null]);
  schedule.devices[SWEEPER].near = 5;
  expect(new Playback(schedule).beamAt(SWEEPER, 3)).toBeNull();
});

test('what is watched is clear from the start, and a cell is cleared as the beam turns', () => {
  const playback = new Playback(site());
  const watched = 3.7 * 3.9;
  expect(areaOf(playback.watched(VIEW))).toBeCloseTo(watched);
  expect(playback.clearedFraction(0)).toBeCloseTo(watched / (watched + 24));
  expect(areaOf(playback.sweptAt(0, 1.5))).toBeCloseTo(16);
  expect(playback.clearedFraction(3)).toBeCloseTo(1);
  expect(new Playback({ ...site(), leftOut: [[STORE]] }).clearedFraction(0)).toBe(0);
});

test('a cell with a hole is drawn in pieces without it, whichever way it is swept', () => {
  const schedule = site();
  schedule.sweeps[0].cell = [[HALL, rectangle(4, 1, 5, 2).reverse()]];
  schedule.devices[SWEEPER].keyframes.forEach((frame) => (frame.angle = 90 - frame.angle));
  const playback = new Playback(schedule);
  expect(areaOf(playback.cell(0))).toBeCloseTo(23);
  expect(playback.cell(0).some((ring) => contains([ring], [4.5, 1.4]))).toBe(false);
  expect(areaOf(playback.sweptAt(0, 1.5))).toBeCloseTo(8);
});

test('a reach leaves out the blind patch and what is behind a shut door', () => {
  const eye = [3, 2];
  const view = new Visibility(sightFloorOf(floorOf(site()), [DOOR])).from(eye);
  expect(areaOf(new BeamReach(eye, view, null, 1).between(-180, 180))).toBeCloseTo(24.1 - Math.PI, 1);
});

test('no beam reaches through a shut door to make up for a failed view', () => {
  const { exposedArea, unsweptArea, escape } = studyFailure(site(), VIEW);
  expect(unsweptArea).toBeCloseTo(3.7 * 3.9);
  expect(exposedArea).toBeCloseTo(3.3 * 3.5, 0);
  expect(placeOnRoute(escape, 4)[0]).toBeGreaterThan(6.2);
});

test('a room that is left out is no escape, until its contact fails and lets someone through the shut door', () => {
  const schedule = { ...site(), leftOut: [[STORE]] };
  schedule.devices[VIEW].keyframes[0].on = false;
  expect(studyFailure(schedule, VIEW)).toMatchObject({ escape: null, exposedArea: 0 });
  const { escape, exposedArea } = studyFailure(schedule, CONTACT);
  expect(exposedArea).toBeGreaterThan(15);
  expect([0, 4].map((t) => placeOnRoute(escape, t)[0] > 6.1)).toEqual([true, false]);
  const starts = releaseIntruders(schedule, 20, 1).map(({ route }) => placeOnRoute(route, 0)[0]);
  expect(starts.filter((x) => x < 6.1)).toHaveLength(20);
});

test('someone stays unseen in a blind patch', () => {
  const schedule = site();
  expect(studyFailure(schedule, CONTACT).escape).toBeNull();
  schedule.devices[VIEW].near = 1.5;
  expect(distance(placeOnRoute(studyFailure(schedule, CONTACT).escape, 4), [9.95, 0.05])).toBeLessThan(1.25);
});

test('intruders start out of view, and are all caught', () => {
  const intruders = releaseIntruders(site(), 20, 3);
  expect(intruders.filter(({ route, caughtAt }) => placeOnRoute(route, 0)[0] < 6 && caughtAt <= 3)).toHaveLength(20);
});

test('the summary of failures names what each device guards, less what another view watches', () => {
  const schedule = site();
  expect(summarizeFailures(schedule)).toEqual([
    { device: SWEEPER, needed: true, unguardedArea: expect.closeTo(24), rooms: ['Hall'], doors: [] },
    {
      device: CONTACT,
      needed: true,
      unguardedArea: 0,
      rooms: expect.arrayContaining(['Hall', 'Store']),
      doors: [DOOR],
    },
    { device: VIEW, needed: true, unguardedArea: expect.closeTo(3.7 * 3.9), rooms: ['Store'], doors: [] },
  ]);
  schedule.devices.push(
    { ...schedule.devices[VIEW], id: 'V2' },
    { id: 'F1', kind: 'fixed', x: 5.9, y: 0, ...still(90) },
  );
  const [, , view, , beam] = summarizeFailures(schedule);
  expect(view).toMatchObject({ unguardedArea: 0, rooms: [] });
  expect(beam.doors).toEqual([DOOR]);
});

test('for ideal mounts, the failures add up to the floor', () => {
  const floor = floorFrom(officeFloor(3));
  const rows = summarizeFailures(plan(floor, { strategy: 'rvs' }));
  expect(rows.reduce((sum, { unguardedArea }) => sum + unguardedArea, 0)).toBeCloseTo(totalArea(floor.parts), 1);
});
