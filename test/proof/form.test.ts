import { expect, test } from 'vitest';
import { rectangle } from '../support/floors.ts';
import { closed, objectionsTo, scheduleOn, SQUARE, sweptSquare } from './by-hand.ts';

const addPart = (ring) => (s) => s.floor.coordinates.push([closed(ring)]);
const addHole = (ring) => (s) => s.floor.coordinates[0].push(closed(ring));
const [a, b, c, d] = rectangle(5, 0, 9, 4);

const SPOILS = {
  'an open ring': [(s) => (s.floor.coordinates[0][0][4] = [-6, 2]), /is not closed/],
  'a floor that is a point': [(s) => s.floor.coordinates[0][0].fill([0, 0]), /encloses nothing/],
  'a part that is a line': [addPart([a, b, a]), /encloses nothing/],
  'a ring that runs there and back': [addPart([a, b, c, d, a, d, c, b]), /encloses nothing/],
  'a ring that crosses itself': [addPart([a, b, d, [10, 5]]), /crosses itself/],
  'a ring that goes round twice': [addPart([a, b, c, d, a, b, c, d]), /runs along itself/],
  'a part twice': [addPart(SQUARE), /runs along/],
  'a part within a part': [addPart(rectangle(1, 1, 2, 2)), /overlaps another/],
  'a hole that undoes its part': [addHole(SQUARE), /runs along/],
  'a hole outside its part': [addHole([a, b, c, d]), /lies outside/],
  'a radius that is no number': [(s) => (s.intruderRadius = NaN), /"intruderRadius" .* not a number/],
  'a slice that is no number': [(s) => (s.sweeps[0].slices[0][2] = Infinity), /"sweeps" .* not a number/],
  'a parent that is not there': [(s) => (s.sweeps[0].parent = 7), /child of sweep 7/],
  'shut doors in version 1': [(s) => (s.shutDoors = [[a, b]]), /cannot have the field "shutDoors"/],
  'a room left out in version 1': [(s) => (s.leftOut = [[SQUARE]]), /cannot have the field "leftOut"/],
  'a blind patch in version 1': [(s) => (s.devices[0].near = 1), /cannot have the field "near"/],
  'a cell in version 1': [(s) => (s.sweeps[0].cell = []), /cannot have the field "cell"/],
  'a view in version 1': [(s) => (s.devices[0].kind = 'view'), /cannot have a device of the kind "view"/],
  'a position error in version 1': [
    (s) => (s.tolerances = { timing: 0, pointing: 0, position: 0.05 }),
    /cannot have the field "position"/,
  ],
};

test.each(Object.entries(SPOILS))('a schedule is refused: %s', (_, [spoil, message]) => {
  const schedule = sweptSquare();
  spoil(schedule);
  expect(objectionsTo(schedule)).toMatch(message);
});

test.each([rectangle(0, 0, 1e-5, 1e-5), rectangle(0, 0, 1000, 5e-7)].map((ring) => [ring]))(
  'a floor that is lost in the tolerances is not cleared by no device: %j',
  (ring) => expect(objectionsTo(scheduleOn([[ring]]))).toMatch(/too small or too thin/),
);

test('a ring may run either way, and repeat a point', () => {
  const schedule = sweptSquare();
  schedule.floor.coordinates[0][0].reverse().splice(1, 0, [0, 0]);
  expect(objectionsTo(schedule)).toBe('');
});
