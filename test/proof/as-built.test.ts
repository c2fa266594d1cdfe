// False schedules of version 2. Each is a true one, made by hand or by the planner, with one thing wrong.
import { expect, test } from 'vitest';
import { rectangle } from '../support/floors.ts';
import { addSweep, closed, objectionsTo, scheduleOn, slicesTo } from './by-hand.ts';

const points = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
const [HALL, STORE] = [rectangle(0, 0, 6.1, 4), rectangle(6.1, 0, 10, 4)];
const DOOR = points('6.1,1.5 6.1,2.5');
const still = (angle) => ({ maxSpeed: 0, range: null, keyframes: [{ t: 0, angle, on: true }] });
const mountedAt = (height, at) => ({
  room: '',
  place: '',
  height,
  zeroBearing: 0,
  sense: 'clockwise',
  landmark: { at, words: '' },
});

/** A hall that is swept, and behind a shut door with a contact, a store that a view watches. */
function site() {
  const floor = points('0,0 6,0 6,1.5 6.2,1.5 6.2,0 10,0 10,4 6.2,4 6.2,2.5 6,2.5 6,4 0,4');
  const rooms = [HALL, STORE].map((ring) => ({ name: null, outline: [ring] }));
  const schedule = scheduleOn([[floor]], {
    version: 2,
    shutDoors: [DOOR],
    tolerances: { timing: 0, pointing: 0, position: 0.05 },
    site: { rooms, doors: [{ span: DOOR, entrance: false, secured: false }], doubts: [] },
    catalogue: [{ name: 'camera', kind: 'view', price: 1, width: 100, standoff: 0.1 }],
  });
  const [eye, lens] = points('0.1,0.1 9.9,0.1');
  addSweep(schedule, eye, slicesTo(eye, points('5.9,0.1 5.9,3.9 0.1,3.9')));
  schedule.sweeps[0].cell = [[HALL]];
  const field = slicesTo(lens, points('9.9,3.9 6.3,3.9 6.3,0.1'));
  schedule.devices.push(
    { id: 'C1', kind: 'contact', x: 6.1, y: 2, span: DOOR, ...still(0) },
    { id: 'V1', kind: 'view', model: 'camera', x: lens[0], y: lens[1], width: 100, field, ...still(135) },
  );
  return schedule;
}

const [sweeper, contact, view] = [0, 1, 2].map((index) => (schedule) => schedule.devices[index]);
const leaveOutStore = (s) => Object.assign(s, { leftOut: [[STORE]], devices: s.devices.slice(0, 2) });
const openDoor = (s) =>
  Object.assign(s, { shutDoors: [], devices: s.devices.filter(({ kind }) => kind !== 'contact') });

const TRUE = {
  'as it is': () => {},
  'with the store left out': leaveOutStore,
  'with the store as a way in': (s) => (s.waysIn = [[STORE]]),
  'with a private hall, swept by a beam that makes no picture': (s) => {
    s.privateRooms = [[HALL]];
    s.catalogue.push({ name: 'laser', kind: 'sweep', price: 1, picture: false });
    sweeper(s).model = 'laser';
  },
};

test.each(Object.entries(TRUE))('the site is cleared %s', (_, change) => {
  const schedule = site();
  change(schedule);
  expect(objectionsTo(schedule)).toBe('');
});

const SPOILS = {
  'a looser mount': [(s) => (s.tolerances.position = 0.11), /can hide part of its cell/],
  'a smaller intruder': [(s) => (s.intruderRadius = 0.06), /No device sweeps/],
  'a reach that rounding decides': [
    (s) => Object.assign(s, { intruderRadius: 1e-9, tolerances: undefined }),
    /lost in the position error/,
  ],
  'a blind patch': [(s) => (sweeper(s).near = 1), /into its blind patch/],
  'a short range': [(s) => (view(s).range = 4), /past its range/],
  'a narrow view': [(s) => (view(s).width = 89), /outside its field/],
  'a view that may be aimed off': [(s) => (view(s).aimTolerance = 6), /outside its field/],
  'a pointing error that the proof left out': [(s) => (view(s).pointingError = 6), /proof covers only 0°/],
  'a stated tolerance that no beam has': [(s) => (s.tolerances.pointing = 1), /proof covers only 0°/],
  'a beam that may be aimed off': [(s) => (sweeper(s).aimTolerance = 1), /more than half of its width/],
  'a view that goes dark': [(s) => view(s).keyframes.push({ t: 9, angle: 135, on: false }), /goes dark/],
  'a view that turns': [
    (s) => Object.assign(view(s), { maxSpeed: 9 }).keyframes.push({ t: 9, angle: 100, on: true }),
    /but turns/,
  ],
  'a column that the plan does not know': [
    (s) => s.floor.coordinates[0].push(closed(rectangle(8, 2, 8.1, 2.1))),
    /can hide part of its cell from V1/,
  ],
  'a part that the plan does not know': [
    (s) => s.floor.coordinates.push([closed(rectangle(20, 0, 22, 2))]),
    /No device/,
  ],
  'no cell': [(s) => delete s.sweeps[0].cell, /No device sweeps/],
  'a cell that cancels itself': [(s) => s.sweeps[0].cell.push([HALL]), /No device sweeps/],
  'a hole in a cell': [(s) => s.sweeps[0].cell[0].push(rectangle(2, 2, 2.001, 2.001)), /No device sweeps/],
  'a cell larger than what is lit': [(s) => s.sweeps[0].slices.pop(), /No device sweeps/],
  'a sweep that is dark': [(s) => (sweeper(s).keyframes[1].on = false), /is dark/],
  'a pocket': [(s) => s.pockets.push({ sweep: 0, t: 0, ring: HALL }), /has no pockets/],
  'a contact on an open door': [(s) => (s.shutDoors = []), /not on a door that is shut/],
  'a contact away from its door': [(s) => (contact(s).x = 3), /not on a door that is shut/],
  'a door that the site does not have': [(s) => (s.site.doors = []), /not an interior door of the site/],
  'a room left out behind an unwatched door': [(s) => openDoor(leaveOutStore(s)), /No device sweeps|can slip/],
  'the whole floor left out as one room': [(s) => (s.leftOut = [[rectangle(-1, -1, 11, 5)]]), /not a room of the site/],
  'a way in that is only swept': [(s) => (s.waysIn = [[HALL]]), /not watched at all times/],
  'a way in within a swept room': [(s) => (s.waysIn = [[rectangle(2, 2, 3, 3)]]), /not watched at all times/],
  'a camera in a private room': [(s) => (s.privateRooms = [[STORE]]), /V1 .* looks into a private room/],
  'a camera that looks into one': [(s) => (s.privateRooms = [[rectangle(6.2, 3, 8, 4)]]), /V1 .* looks into/],
  'a lens nearer to the wall than its bracket': [(s) => (s.catalogue[0].standoff = 0.2), /standoff of 0.2 m/],
  'a blind patch that its height gives': [
    (s) => {
      Object.assign(s.catalogue[0], { height: 1, verticalView: 60 });
      view(s).mounting = mountedAt(2, [9.9, 0.1]);
    },
    /blind patch of 0.57/,
  ],
};

test.each(Object.entries(SPOILS))('the site is not cleared with %s', (_, [spoil, message]) => {
  const schedule = site();
  spoil(schedule);
  expect(objectionsTo(schedule)).toMatch(message);
});

test('only a device under the door head sees through an open doorway, and none through a shut one', () => {
  const withBeamAt = (height, shutDoors) => {
    const schedule = site();
    const mounting = height && mountedAt(height, [3, 2]);
    schedule.devices[1] = { id: 'F1', kind: 'fixed', x: 3, y: 2, field: [[0, 0, 5, 5, 0, 0]], mounting, ...still(0) };
    return objectionsTo({ ...schedule, shutDoors });
  };
  const isBlocked = (...given) => /hide part of its cell from F1/.test(withBeamAt(...given));
  expect([isBlocked(1, []), isBlocked(2.5, []), isBlocked(undefined, []), isBlocked(1, [DOOR])]).toEqual([
    false,
    true,
    true,
    true,
  ]);
});

/** One corridor, with a sweeper for each half. Both start on the line between the halves, with a slice of no width. */
function corridor(secondStarts, timing = 0) {
  const schedule = scheduleOn([[rectangle(0, 0, 8, 2)]], {
    version: 2,
    tolerances: { timing, pointing: 0, position: 0 },
  });
  const halves = [
    [[4, 0.1], '4,1.9 0.1,1.9 0.1,0.1', rectangle(0, 0, 4.01, 2), 1],
    [[4, 1.9], '4,0.1 7.9,0.1 7.9,1.9', rectangle(3.99, 0, 8, 2), secondStarts],
  ];
  for (const [eye, rim, cell, start] of halves) {
    const fan = slicesTo(eye, points(rim));
    const slices = [[fan[0][0], fan[0][0], 1.8, 1.8, 0, 0], ...fan];
    addSweep(schedule, eye, slices, start).sweeps.at(-1).cell = [[cell]];
  }
  return schedule;
}

test('two beams part together, and with clocks that err they must overlap', () => {
  expect(objectionsTo(corridor(1))).toBe('');
  expect(objectionsTo(corridor(1.01))).toMatch(/can slip behind the beam of S1/);
  expect(objectionsTo(corridor(1, 0.1))).toMatch(/can slip behind/);
});

test('a sweeper in the open does not clear a room alone, though it lights all of it', () => {
  const room = rectangle(0, 0, 4, 4);
  const rim = points('3.9,0.1 3.9,3.9 0.1,3.9 0.1,0.1 3.9,0.1');
  const schedule = addSweep(scheduleOn([[room]], { version: 2 }), [2, 2], slicesTo([2, 2], rim));
  schedule.sweeps[0].cell = [[room]];
  expect(objectionsTo(schedule)).toMatch(/can slip behind/);
  schedule.devices.push({ id: 'F1', kind: 'fixed', x: 2, y: 2, field: [[-45, -45, 2.7, 2.7, 0, 0]], ...still(-45) });
  schedule.intruderRadius = 0.3;
  schedule.sweeps[0].cell = [[points('0,0 3.99,0 1.99,2 2,2.01 4,0.01 4,4 0,4')]];
  expect(objectionsTo(schedule)).toBe('');
});
