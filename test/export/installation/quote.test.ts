import { expect, test } from 'vitest';
import { buildingOf, installationOf, withMountings } from '../../../core/index.ts';
import { walksFrom } from '../../../core/export/installation/cables.ts';
import { DOOR, sited } from '../../schedule/sites.ts';
import { floorFrom, moved, rectangle } from '../../support/floors.ts';

const CATALOGUE = [
  { name: 'camera', kind: 'view', price: 400, width: 90 },
  { name: 'motion sensor', kind: 'view', price: 60, width: 90, picture: false },
  { name: 'reed', kind: 'contact', price: 90 },
  { name: 'bracket', kind: 'extra', per: 'device', price: 25 },
  { name: 'licence', kind: 'extra', per: 'camera', price: 120 },
  { name: 'cable', kind: 'extra', per: 'metre', price: 1.15 },
  { name: 'recorder', kind: 'extra', per: 'job', price: 800 },
];
const view = (model, x, y, more = {}) => {
  const { price } = CATALOGUE.find(({ name }) => name === model);
  return { kind: 'view', model, price, x, y, width: 90, field: [], ...more };
};
const design = () =>
  sited(
    [
      view('camera', 1, 3.9, { angles: [270], tilt: 30 }),
      view('camera', 19.9, 2, { angles: [180], existing: true }),
      view('motion sensor', 6.3, 0.1, { angles: [45] }),
      { kind: 'contact', model: 'reed', price: 90, x: 6.1, y: 2, span: DOOR },
    ],
    { catalogue: CATALOGUE, shutDoors: [DOOR], heights: [2.5, 2.5, 2] },
  );
const linesOf = ({ bill }) => bill.map(({ item, quantity, price }) => [item, quantity, price]);

test('the bill has a line for each model, existing devices at no cost, and each extra by what it is counted by', () => {
  const installation = installationOf(design(), { equipmentRoom: [1, 0.9] });
  // The way to the sensor bends round both corners of the south jamb.
  const route = Math.hypot(5, 0.6) + 0.2 + Math.hypot(0.1, 1.4);
  expect(installation.devices.map(({ cable }) => cable)).toEqual([
    { route: expect.closeTo(3, 2), drops: 3.5, length: 8 },
    null,
    { route: expect.closeTo(route, 2), drops: 4, length: 12 },
    { route: expect.closeTo(5.22, 2), drops: 4, length: 11 },
  ]);
  expect(linesOf(installation)).toEqual([
    ['camera', 1, 400],
    ['camera, existing', 1, 0],
    ['motion sensor', 1, 60],
    ['reed', 1, 90],
    ['bracket', 2, 50],
    ['licence', 1, 120],
    ['cable', 31, 35.65],
    ['recorder', 1, 800],
  ]);
  expect(installation).toMatchObject({ totalPrice: 1555.65, billNotes: [], warnings: [] });
});

test('a building pays once for the job, and its total says what it leaves out', () => {
  const building = buildingOf([
    { name: 'Ground', schedule: design(), equipmentRoom: [1, 0.9] },
    { name: 'First', schedule: design() },
    { name: 'Loft', schedule: null },
  ]);
  expect(linesOf(building).slice(-3)).toEqual([
    ['licence', 2, 240],
    ['cable', 31, 35.65],
    ['recorder', 1, 800],
  ]);
  expect(building.billNotes).toEqual([expect.stringMatching(/cable of 3 devices/), 'Nothing is included for Loft.']);
});

test('a run over 90 m is flagged, and so is an equipment room off the floor', () => {
  const long = installationOf(design(), { equipmentRoom: [19, 2], cableAllowance: 3.5 });
  expect(long.devices.map(({ cable }) => cable?.length > 90)).toEqual([true, false, false, false]);
  expect(long.cautions).toEqual([expect.stringMatching(/^N1 would take over 90 m of cable: Ethernet needs/)]);
  expect(installationOf(design(), { equipmentRoom: [50, 50] }).warnings).toEqual([
    expect.stringMatching(/^N1, N3, N4 cannot be reached on foot/),
  ]);
});

test.each([[[0, 0]], [[512_345.678, 5_412_345.678]]])('a walk from %j passes a secured door, but no wall', (origin) => {
  const [[start, ...ends], span] = moved(
    [
      [
        [1, 2],
        [9, 2],
        [4.1, 4],
        [21, 1],
      ],
      [
        [4.05, 1.5],
        [4.05, 2.5],
      ],
    ],
    0,
    origin,
  );
  const rooms = [rectangle(0, 0, 4, 4), rectangle(4.1, 0, 10, 4), rectangle(20, 0, 24, 4)];
  const { parts } = floorFrom(...rooms.map((ring) => moved([ring], 0, origin)));
  expect(walksFrom(start, ends, parts, [])).toEqual([null, null, null]);
  expect(walksFrom(start, ends, parts, [{ span, secured: true, entrance: false }])).toEqual([
    expect.closeTo(8, 2),
    expect.closeTo(Math.hypot(3.1, 0.45) + 1.55, 2),
    null,
  ]);
});

test('as built, a height on which the proof depends cannot be changed afterwards', () => {
  expect(() => withMountings(design(), { N1: { height: 3 } })).toThrow(/tilt and blind patch are proved for 2.5 m/);
  expect(() => withMountings(design(), { N3: { height: 2.4 } })).toThrow(/above the door head/);
  expect(withMountings(design(), { N2: { height: 3 } }).devices[1].mounting.height).toBe(3);
});

test('the assumptions speak of doors, stairs and each room with a rule', () => {
  const schedule = design();
  const [office, hall] = schedule.site.rooms.map(({ outline }) => outline);
  const said = (more) => installationOf({ ...schedule, ...more }).assumptions.join(' ');
  expect(said({})).toMatch(/within 50 mm.*A shut door stops sight.*with a contact.*Nobody comes in by stairs or lift/);
  expect(said({})).not.toMatch(/sweep|timeline/);
  expect(said({ leftOut: [office], waysIn: [hall] })).toMatch(/NOT cleared: Office\..*watched throughout: Hall\./);
  expect(said({ privateRooms: [office] })).toMatch(/private rooms: Office\./);
});
