import { describe, expect, test } from 'vitest';
import {
  CATALOGUES,
  faultOfPlan,
  fitsFloor,
  newStorey,
  plan,
  readGeoJsonFloor,
  readProject,
  savedPlan,
  writeProject,
} from '../../core/index.ts';
import { rectangle } from '../support/floors.ts';
import { projectOf } from './sample.ts';

const space = (name, ...box) => ({
  type: 'Feature',
  properties: { name },
  geometry: { type: 'Polygon', coordinates: [rectangle(...box)] },
});
const features = [space('Hall', 0, 0, 6, 5), space('Store', 6.2, 0, 10, 5), space('door', 6, 2, 6.2, 3)];
const floor = readGeoJsonFloor(JSON.stringify({ type: 'FeatureCollection', features }));
const AS_BUILT = { standoff: 0.1, positionError: 0.03, shutDoors: true };
const [IN_THE_STORE, AT_THE_DOOR] = [
  [8, 2],
  [6.1, 2.5],
];

/** As it is after saving and opening. */
function reopened(changes, catalogue = null) {
  const storey = newStorey({ settings: { ...newStorey().settings, ...changes } });
  const saved = savedPlan(plan(floor, { ...storey.settings, catalogue }), floor, storey, catalogue);
  return readProject(writeProject(projectOf({ ...storey, plan: saved }))).storeys[0].plan;
}

const claiming = ({ schedule, madeFrom }, settings, others = {}) => ({
  schedule,
  madeFrom: { ...madeFrom, ...others, settings: { ...madeFrom.settings, ...settings } },
});

describe('a saved plan for the site as built', () => {
  test.each([
    ['shut doors', AS_BUILT],
    ['a blind patch and a range', { ...AS_BUILT, near: 1, range: 20 }],
    ['a way in', { ...AS_BUILT, roomRules: [{ at: IN_THE_STORE, rule: 'way-in' }] }],
    ['a private room', { ...AS_BUILT, shutDoors: false, roomRules: [{ at: IN_THE_STORE, rule: 'private' }] }],
  ])('is trusted with %s', (_, settings) => {
    const saved = reopened(settings);
    expect([saved.schedule.version, faultOfPlan(saved), fitsFloor(saved, floor)]).toEqual([2, null, true]);
  });

  const open = reopened({ ...AS_BUILT, shutDoors: false });
  test.each([
    [{ positionError: 0.05 }, /less position error/],
    [{ standoff: 0.5 }, /nearer to a wall/],
    [{ near: 1 }, /smaller blind patch/],
    [{ shutDoors: true }, /door at \(6.1, 2.5\)/],
    [{ doorStates: [{ at: AT_THE_DOOR, state: 'shut' }] }, /door at/],
    [{ roomRules: [{ at: IN_THE_STORE, rule: 'way-in' }] }, /rule for the room/],
    [{ standoff: -1 }, /standoff must be/],
  ])('is not trusted where its settings say %j', (settings, fault) => {
    expect(faultOfPlan(open)).toBeNull();
    expect(faultOfPlan(claiming(open, settings))).toMatch(fault);
  });

  test('does not fit a floor with other doors', () => {
    expect(fitsFloor(open, { ...floor, doors: [] })).toBe(false);
  });

  test('leaves out only the rooms that its settings do', () => {
    const saved = reopened({ ...AS_BUILT, roomRules: [{ at: IN_THE_STORE, rule: 'left-out' }] });
    expect(faultOfPlan(saved)).toBeNull();
    expect(faultOfPlan(claiming(saved, { roomRules: [] }))).toMatch(/leaves out a room/);
  });

  test('has its devices as the catalogue lists them', () => {
    const saved = reopened({ ...AS_BUILT, strategy: 'cheapest' }, CATALOGUES.indoor);
    expect(faultOfPlan(saved)).toBeNull();
    const catalogue = CATALOGUES.indoor.map((item) => (item.range ? { ...item, range: item.range - 1 } : item));
    expect(faultOfPlan(claiming(saved, {}, { catalogue }))).toMatch(/not as its catalogue lists it/);
  });
});

test('a plan for ideal mounts does not pass for one as built', () => {
  const ideal = reopened({});
  expect(faultOfPlan(claiming(ideal, AS_BUILT))).toMatch(/ideal mounts/);
  expect(faultOfPlan(claiming(ideal, { ...AS_BUILT, strategy: 'fewest' }))).toBeNull();
});
