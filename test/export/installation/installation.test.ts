import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  checkedModel,
  DEVICE_MODELS,
  distance,
  installationOf,
  parseSchedule,
  plan,
  readDeviceModel,
  serializeSchedule,
  verify,
  withMountings,
} from '../../../core/index.ts';
import { openInput } from '../../../core/project/input.ts';
import { Walls } from '../../../core/geometry/walls.ts';
import { workspace } from '../../cli/command.ts';
import { floorFrom, rectangle } from '../../support/floors.ts';
import { planned, shorterWay } from '../../hardware/rig.ts';

const ROOM = floorFrom([rectangle(0, 0, 4, 3)]);
const inCorner = (options = {}) => plan(ROOM, { strategy: 'owss', guards: [{ id: 'A', at: [0, 0] }], ...options });
const encoded = (text) => new TextEncoder().encode(text);

test('a device in a corner zeroes on the opposite one', () => {
  const [device] = installationOf(inCorner({ mountingHeight: 3 })).devices;
  expect(device).toMatchObject({
    place: expect.stringMatching(/, south-west corner$/),
    height: 3,
    sense: 'clockwise',
    zeroBearing: expect.closeTo(53.13, 2),
    pan: { least: expect.closeTo(-53.13, 2), greatest: expect.closeTo(36.87, 2), span: expect.closeTo(90) },
    longestThrow: expect.closeTo(5),
    landmark: { words: expect.stringMatching(/^The corner 5.0 m away \(.*north-east corner\)$/) },
  });
});

test('zero is the middle of the span where no corner keeps the pan limit', () => {
  const { devices, warnings } = installationOf(inCorner({ panLimit: 95 }));
  expect(devices[0].zeroBearing).toBeCloseTo(45);
  expect(devices[0].landmark.words).toMatch(/^The wall 4.2 m away .*, 1.00 m from its right end$/);
  expect(warnings).toEqual([]);
});

test('a drawing gives its rooms, doors and unit to the file, and every landmark is in sight', () => {
  const { floor } = openInput(readFileSync('assets/samples/office.dxf'), 'office.dxf');
  const schedule = plan(floor, { strategy: 'rvs', sweeperPrice: 900, beamPrice: 250 });
  const view = installationOf(parseSchedule(serializeSchedule(schedule)));
  const walls = new Walls(floor.parts);
  expect(view.doors).toHaveLength(floor.doors.length);
  expect(view.devices.map(({ room }) => room)).toContain('KITCHEN');
  for (const { at, drawnAt, zeroAngle, landmark, timeline } of view.devices) {
    expect(drawnAt[0]).toBeCloseTo(1000 * at[0]);
    expect(distance(...walls.beam(at, zeroAngle, null))).toBeGreaterThan(distance(at, landmark.at) - 0.01);
    for (const { pan, angle } of timeline) expect(shorterWay(zeroAngle - pan - angle)).toBeCloseTo(0);
  }
  const fixed = schedule.devices.filter(({ kind }) => kind === 'fixed').length;
  expect(view.bill.map(({ quantity }) => quantity)).toEqual([schedule.devices.length - fixed, fixed]);
  expect(view.totalPrice).toBe(900 * (schedule.devices.length - fixed) + 250 * fixed);
});

test('a file with only the required fields gives the same devices', () => {
  const schedule = planned('lean', 1);
  const optional = ['model', 'site', 'tolerances', 'mounting', 'helpers'];
  const bare = parseSchedule(JSON.stringify(schedule, (key, value) => (optional.includes(key) ? undefined : value)));
  const pansOf = (each) =>
    installationOf(each).devices.map(({ timeline }) => timeline.map(({ pan }) => pan.toFixed(6)));
  expect(verify(bare).cleared).toBe(true);
  expect(pansOf(bare)).toEqual(pansOf(schedule));
  expect(installationOf(bare).totalPrice).toBeNull();
});

test('a mounting moves the landmark and not the beams', () => {
  const schedule = inCorner();
  const changed = withMountings(schedule, { A: { zeroBearing: -330, height: 4 } });
  const at = [expect.closeTo(Math.sqrt(3), 3), expect.closeTo(3, 3)];
  expect(changed.devices[0].mounting).toMatchObject({ zeroBearing: 30, height: 4, landmark: { at } });
  expect(changed.devices[0].keyframes).toEqual(schedule.devices[0].keyframes);
  const backward = installationOf(withMountings(schedule, { A: { zeroBearing: 225 } }));
  expect(backward.devices[0].landmark.words).toMatch(/into the wall/);
  expect(backward.warnings).toEqual([expect.stringMatching(/^A would pan more than 179° from zero/)]);
});

test.each([
  [{ B: {} }, 'no device named "B"'],
  [{ A: { zeroBearing: NaN } }, 'zero bearing of A must be from -360 to 360 degrees, not NaN'],
  [{ A: { height: -1 } }, 'mounting height of A must be from 0 to 100 metres'],
  [{ A: { sense: 'left' } }, 'must be clockwise or counter-clockwise'],
])('a bad mounting is refused: %j', (overrides, message) => {
  expect(() => withMountings(inCorner(), overrides)).toThrow(message);
});

test('a model worse than the plan is warned of', () => {
  const warningsWith = (options) =>
    installationOf(inCorner({ pointingError: 1, timingError: 0.5, ...options })).warnings;
  expect(warningsWith({ beamWidth: 2, margin: 0.5 })).toEqual([]);
  expect(warningsWith({ beamWidth: 1.9, margin: 0.5 })).toEqual([expect.stringMatching(/1° off.* only 0.95°/)]);
  expect(warningsWith({ beamWidth: 2, margin: 0.4 })).toEqual([expect.stringMatching(/0.5 s early.* only 0.4 s/)]);
  expect(installationOf(inCorner({ strategy: 'dowss', settlingTime: 1 })).warnings).toEqual([
    expect.stringMatching(/^A cannot speed up and settle/),
  ]);
});

test.each(DEVICE_MODELS)('the preset $modelName plans, and reads back from a file', (model) => {
  expect(inCorner(model).model).toEqual(checkedModel(model));
  expect(readDeviceModel(encoded(`\uFEFF${JSON.stringify(model)}`), 'mine.json')).toEqual(model);
});

test.each([
  ['{"speed": 4', 'mine.json is not a device model: it is not valid JSON'],
  ['[]', 'one JSON object'],
  ['{"sped": 40}', '"sped" is not one of'],
  ['{"speed": "40"}', 'The speed must be from 0.01 to 10000 degrees a second, not "40".'],
  ['{"acceleration": 0}', 'The acceleration must be from'],
])('a bad model file is refused: %s', (text, message) => {
  expect(() => readDeviceModel(encoded(text), 'mine.json')).toThrow(message);
});

test('the command line takes a preset or a file, and single flags override it', () => {
  const { run, read } = workspace({ 'mine.json': '{"speed": 12, "beamPrice": 7, "beamWidth": 3}' });
  const { stderr } = run('plan hall.geojson --speed 30 --model dome --patrol --margin 0.1 -o a.json');
  expect(JSON.parse(read('a.json')).model).toMatchObject({ modelName: 'dome', speed: 30, acceleration: 200 });
  expect(stderr).toMatch(/Tolerates +clocks 0.1 s off and beams 2° off.*\nPatrol .* unseen .*\nWarnings .* 0.25 s/);
  run('plan hall.geojson --model mine.json --beam-width 5 -o b.json');
  expect(JSON.parse(read('b.json')).model).toMatchObject({ modelName: 'mine', speed: 12, beamPrice: 7, beamWidth: 5 });
  expect(run('plan hall.geojson --model dom')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/one of ideal,/),
  });
});
