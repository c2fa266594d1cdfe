import { expect, test } from 'vitest';
import { hardwareProblems } from '../../core/proof/hardware.ts';
import { Scene } from '../../core/proof/scene.ts';
import { IDEAL_MODEL } from '../../core/schedule/hardware/device-model.ts';
import { addFixedBeam, objectionsTo, sweptSquare } from './by-hand.ts';

function mounted() {
  const schedule = { ...addFixedBeam(sweptSquare(), [0, 2], 0), model: { ...IDEAL_MODEL } };
  const landmark = { at: [4, 4], words: 'the far corner' };
  schedule.devices[0].mounting = { room: 'R', place: 'R', height: 2.5, zeroBearing: 45, sense: 'clockwise', landmark };
  return schedule;
}

const SPOILS = {
  'a fixed beam that sweeps': [(s) => (s.devices[0].kind = 'fixed'), /S1 .* is a fixed beam, but turns/],
  'a fixed beam that goes dark': [(s) => s.devices[1].keyframes.push({ t: 9, angle: 0, on: false }), /goes dark/],
  'no range, where the model has one': [(s) => (s.model.range = 10), /S1 .* its range of 10 m/],
  "a fixed beam past the model's range": [(s) => (s.model.range = s.devices[0].range = 10), /^F1 .* range of 10 m/],
  "a speed beyond the model's": [(s) => (s.model.speed = 29), /its speed of 29°\/s/],
  "a pan beyond the model's": [(s) => (s.model.panLimit = 80), /its pan of 80°/],
  'a landmark off its bearing': [(s) => (s.devices[0].mounting.zeroBearing = 45.1), /landmark at a bearing of 45.00°/],
  'a landmark behind the device': [(s) => (s.devices[0].mounting.landmark.at = [-4, -4]), /bearing of 225.00°/],
  'a landmark behind a wall': [
    (s) => Object.assign(s.devices[0].mounting, { zeroBearing: 30, landmark: { at: [4, 4 * 3 ** 0.5], words: '' } }),
    /behind a wall/,
  ],
};

test('a true claim is accepted', () => expect(objectionsTo(mounted())).toBe(''));

test.each(Object.entries(SPOILS))('a claim is refused: %s', (_, [spoil, message]) => {
  const schedule = mounted();
  spoil(schedule);
  expect(objectionsTo(schedule)).toMatch(message);
});

const ITEM = { name: 'Dome', kind: 'sweep', price: 900, width: 90, range: 20, near: 1, speed: 30, pointingError: 2 };

function faultsWith(itemChange, deviceChange = {}) {
  const schedule = { ...sweptSquare(), version: 2, catalogue: [{ ...ITEM, ...itemChange }] };
  const { name, speed, ...figures } = ITEM;
  Object.assign(schedule.devices[0], { ...figures, model: name, maxSpeed: speed }, deviceChange);
  return [...hardwareProblems(new Scene(schedule))].map(({ message }) => message).join('\n');
}

test('a device may be counted on for less than its item can do', () => {
  expect(faultsWith({})).toBe('');
  expect(faultsWith({ width: 100, range: 30, near: 0.5, speed: 60, pointingError: 1 })).toBe('');
});

test.each([
  [{ name: 'Other' }, /is a "Dome", which is not in the catalogue/],
  [{ kind: 'view' }, /a "Dome" is of the kind "view"/],
  [{ price: 1000 }, /is not priced as a "Dome", at 1000/],
  [{ width: 60 }, /width of 60°/],
  [{ width: undefined }, /width of 0°/],
  [{ range: 10 }, /range of 10 m/],
  [{ pixels: 1000, density: 100 }, /range of 5/],
  [{ near: 2 }, /blind patch of 2 m/],
  [{ speed: 20 }, /speed of 20°\/s/],
  [{ pointingError: 3 }, /pointing error of 3°/],
])('a device is held to its item: %j', (change, message) => expect(faultsWith(change)).toMatch(message));

test.each(['view', 'contact'])('a %s neither turns nor goes dark', (kind) => {
  const dark = [{ t: 0, angle: 0, on: false }];
  expect(faultsWith({ kind }, { kind })).toMatch(/but turns/);
  expect(faultsWith({ kind }, { kind, keyframes: dark })).toMatch(/but goes dark/);
});
