import { describe, expect, test } from 'vitest';
import { degreesToward, unwrapNear } from '../../../core/geometry/angle.ts';
import { contains } from '../../../core/geometry/ring.ts';
import { choosePlans, costOf, isAlwaysWatched, loadSolver, plan, suggestedRule } from '../../../core/index.ts';
import { floorFrom, rectangle } from '../../support/floors.ts';
import { asPrevious, CATALOGUE, objectionsTo, ofKind, PRESENCE, SHUT, suite } from './sites.ts';

const PRICED = { ...SHUT, catalogue: CATALOGUE };
const modelsIn = ({ devices }, { outline }) =>
  devices.filter(({ kind, x, y }) => kind !== 'contact' && contains(outline, [x, y])).map(({ model }) => model);

test('small rooms are watched at all times, with a camera each', () => {
  const schedule = plan(suite({ hall: 2 }), PRICED);
  expect(schedule.strategy).toBe('cheapest');
  expect(isAlwaysWatched(schedule)).toBe(true);
  expect(costOf(schedule)).toBe(5 * 400);
  expect(objectionsTo(schedule)).toEqual([]);
});

test('a long hall is swept and its rooms are watched, for less than either design alone', async () => {
  const floor = suite({ hall: 30 });
  const { plans, beaten } = choosePlans(floor, { ...PRICED, solver: await loadSolver() });
  const byDesign = Object.fromEntries([...plans, ...beaten].map((each) => [each.design, each]));
  expect(byDesign.mix).toMatchObject({ sweepers: 1, views: 3, contacts: 0, cost: 900 + 3 * 400 });
  expect(byDesign.sweep).toMatchObject({ sweepers: 4, views: 0, cost: 4 * 900 });
  expect(byDesign.still.sweepers).toBe(0);
  expect(byDesign.still.cost).toBeGreaterThan(byDesign.mix.cost);
  expect(objectionsTo(byDesign.mix.schedule)).toEqual([]);
});

test("a view's blind patch is watched by another", () => {
  const catalogue = [{ name: 'bullet', kind: 'view', price: 1, width: 60, range: 20, near: 2, standoff: 0.1 }];
  const schedule = plan(floorFrom([rectangle(0, 0, 15, 2)]), { ...SHUT, catalogue });
  expect(schedule.devices).toHaveLength(2);
  expect(objectionsTo(schedule)).toEqual([]);
});

test('a floor that no item can reach is named, with what would help', () => {
  const catalogue = CATALOGUE.filter(({ kind }) => kind === 'view');
  expect(() => plan(floorFrom([rectangle(0, 0, 30, 30)]), { ...SHUT, catalogue })).toThrow(
    /\(1\d.*hangs from the ceiling/,
  );
});

test('an installed camera keeps its aim and costs nothing', () => {
  const guards = [{ id: 'OLD', at: [0.1, 3.9], model: 'corner', angle: -45 }];
  const schedule = plan(suite(), { ...PRICED, guards });
  expect(schedule.devices.find(({ id }) => id === 'OLD')).toMatchObject({
    keyframes: [{ angle: -45 }],
    existing: true,
  });
  expect(costOf(schedule)).toBe(4 * 400);
  expect(() => plan(suite(), { ...PRICED, guards: [{ ...guards[0], model: 'x' }] })).toThrow(
    'which the catalogue lacks',
  );
});

describe('rooms have rules', () => {
  test.each([
    ['WC', 'private'],
    ["Men's toilets", 'private'],
    ['TOIL.', 'private'],
    ['BAÑO 2', 'private'],
    ['男卫生间', 'private'],
    ['BASEMENT', 'ordinary'],
    ['BADMINTON', 'ordinary'],
    [null, 'ordinary'],
  ])('%s suggests %s', (name, rule) => {
    expect(suggestedRule({ name })).toBe(rule);
  });

  test.each(['cheapest', 'lean'])('under %s a toilet takes only a sensor that makes no picture', (strategy) => {
    const floor = suite({ names: ['OFFICE', 'WC', 'LAB'] });
    const schedule = plan(floor, { ...PRICED, strategy, shutDoors: false, catalogue: [...CATALOGUE, PRESENCE] });
    expect(modelsIn(schedule, floor.rooms[2])).toEqual(['presence']);
    expect(schedule.shutDoors).toEqual([floor.doors[1].span]);
    expect(objectionsTo(schedule)).toEqual([]);
  });

  test("the reveal outside a toilet's shut door keeps no camera out of the hall", () => {
    const floor = { ...suite({ hall: 30, depth: 0.2 }), rooms: suite({ hall: 30, names: ['A', 'WC', 'B'] }).rooms };
    const schedule = plan(floor, { ...PRICED, catalogue: [...CATALOGUE, PRESENCE] });
    expect(modelsIn(schedule, floor.rooms[0])).toEqual(['dome']);
  });

  test('no camera looks in through its door when that is held open', () => {
    const floor = suite({ hall: 4, names: ['OFFICE', 'WC', 'LAB'] });
    const doorStates = [{ at: [6, 0], state: 'open' }];
    const schedule = plan(floor, { ...PRICED, doorStates, catalogue: [...CATALOGUE, PRESENCE] });
    const intoRoom = ({ x, y, width, keyframes: [{ angle }] }) =>
      [5.7, 6.05, 6.4].some(
        (across) => Math.abs(unwrapNear(degreesToward([x, y], [across, 0]), angle) - angle) < width / 2,
      );
    const cameras = schedule.devices.filter(({ model, y }) => model === 'corner' && y < -0.5);
    expect(cameras.filter(intoRoom)).toEqual([]);
    expect(objectionsTo(schedule)).toEqual([]);
    expect(schedule.privateRooms).toEqual([floor.rooms[2].outline]);
  });

  test('a room that is left out has no device, and its door is watched', () => {
    const floor = suite();
    const schedule = plan(floor, { ...SHUT, roomRules: [{ at: [6, 2], rule: 'left-out' }] });
    expect(modelsIn(schedule, floor.rooms[2])).toEqual([]);
    expect(ofKind(schedule, 'contact').map(({ span }) => span)).toEqual([floor.doors[1].span]);
    const [, x, y] = /at \((.+), (.+)\)/.exec(objectionsTo(schedule)[0]).map(Number);
    expect(contains(floor.rooms[2].outline, [x, y])).toBe(true);
  });

  test('stairs are watched throughout, even in a design of sweepers', () => {
    const floor = suite();
    floor.rooms[3].wayIn = 'stairs';
    const schedule = plan(floor, { ...PRICED, strategy: 'lean' });
    expect(modelsIn(schedule, floor.rooms[3])).toEqual(['corner']);
    expect(schedule.waysIn).toEqual([floor.rooms[3].outline]);
  });
});

describe.each(['lean', 'cheapest'])('under %s a design stays put', (strategy) => {
  const floor = suite({ hall: 20, depth: 0.15, columns: [[6, -9]] });
  const options = { ...PRICED, strategy };
  const previous = asPrevious(plan(floor, options));
  const edited = previous.find(({ at, kind }) => kind !== 'contact' && contains(floor.rooms[2].outline, at));
  const others = previous.filter((device) => device !== edited);
  const posesOf = (devices) => devices.map(({ id, at, kind, angle }) => ({ id, at, angle: kind === 'sweep' || angle }));

  test('with no edit, nothing changes', () => {
    expect(asPrevious(plan(floor, { ...options, previous }))).toEqual(previous);
  });

  test('a drag moves that device alone', () => {
    const guards = [{ id: edited.id, model: edited.model, at: [7.9, 4], isNew: true }];
    const after = asPrevious(plan(floor, { ...options, previous, guards }));
    expect(posesOf(after.filter(({ id }) => id !== edited.id))).toEqual(posesOf(others));
    expect(after.find(({ id }) => id === edited.id).at).toEqual([expect.closeTo(7.8), expect.closeTo(3.9)]);
  });

  test('a deleted device is replaced in its own room, under a new id', () => {
    const after = asPrevious(plan(floor, { ...options, previous, avoid: [edited.at] }));
    const added = after.filter(({ id }) => !previous.some((device) => device.id === id));
    expect(posesOf(after.filter((device) => !added.includes(device)))).toEqual(posesOf(others));
    expect(added.map(({ at }) => contains(floor.rooms[2].outline, at))).toEqual([true]);
  });
});
