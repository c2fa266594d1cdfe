import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import {
  faultOfPlan,
  fitsFloor,
  floorOfStorey,
  keptFloorOf,
  readProject,
  readSource,
  totalArea,
  writeProject,
} from '../../core/index.ts';
import { IDEAL_SITE } from '../../core/placement/site-options.ts';
import { bytesOf, hall } from './sample.ts';

const fixture = (name) => new Uint8Array(readFileSync(`test/fixtures/${name}.searchlight`));
const open = (storey) => floorOfStorey(storey, readSource(storey.source));

function altered(name, alter) {
  const files = unzipSync(fixture(name));
  const manifest = JSON.parse(new TextDecoder().decode(files['project.json']));
  alter(manifest);
  return readProject(zipSync({ ...files, 'project.json': bytesOf(JSON.stringify(manifest)) }));
}

describe('version 1', () => {
  test.each(['version-1', 'version-1-samples'])('%s opens on the floors of its plans, which stay good', (name) => {
    const project = readProject(fixture(name));
    for (const { storeys } of [project, readProject(writeProject(project))]) {
      const planned = storeys.slice(0, 2);
      expect(planned.map(({ plan }) => faultOfPlan(plan))).toEqual([null, null]);
      expect(planned.map((storey) => fitsFloor(storey.plan, open(storey)))).toEqual([true, true]);
    }
  });

  test('keeps ideal mounts', () => {
    const { catalogue, storeys } = readProject(fixture('version-1-samples'));
    for (const { settings } of storeys) expect({ ...settings, catalogue, previous: [] }).toMatchObject(IDEAL_SITE);
  });

  test('stands on the saved floor though another is found, and learns from the drawing where the glass is', () => {
    const [office] = altered('version-1-samples', ({ storeys }) => {
      storeys[0].plan.schedule.floor.coordinates.forEach((rings) => rings.splice(1));
    }).storeys;
    const [kept, fresh] = [open(office), open({ ...office, floor: null })];
    expect(totalArea(kept.parts)).toBeGreaterThan(totalArea(fresh.parts));
    expect(kept.unmountable.filter(({ reason }) => reason === 'glass').length).toBeGreaterThan(5);
    expect([fitsFloor(office.plan, kept), fitsFloor(office.plan, fresh)]).toEqual([true, false]);
  });

  const IN_THE_OPEN = [15_000, 13_000];
  test.each([
    ['a wall', () => ({ addedWalls: [[IN_THE_OPEN, [15_500, 13_000]]] })],
    ['a space left out', () => ({ outside: [IN_THE_OPEN] })],
    ['a space added', () => ({ inside: [[-9000, -9000]] })],
    ['another unit', () => ({ metresPerUnit: 0.01 })],
    ['another region', () => ({ region: [-9000, -9000, -5000, -5000] })],
    ['a secured door', (doors) => ({ securedDoors: [doors.at(-1).span[0].map((metres) => metres * 1000)] })],
    ['a forbidden stretch', (_, { x, y }) => ({ forbidden: [[-1, 1].map((dx) => [1000 * (x + dx), 1000 * y])] })],
  ])('a plan that %s had put out of date does not bring its floor back', (_, editsFor) => {
    const [office] = altered('version-1-samples', ({ storeys: [{ edits, plan }] }) => {
      Object.assign(
        edits,
        editsFor(
          plan.schedule.site.doors.filter(({ entrance, secured }) => !entrance && !secured),
          plan.schedule.devices.at(-1),
        ),
      );
    }).storeys;
    expect(office.floor).toBeNull();
  });
});

describe('version 2', () => {
  const project = readProject(fixture('version-2'));
  const [room, upper] = project.storeys;

  test('opens whole, and saves unchanged', () => {
    expect(project.catalogue).toContainEqual({ name: 'network cable', kind: 'extra', price: 1.5, per: 'metre' });
    expect(project.details).toMatchObject({ client: 'Müller & Söhne', currency: '€', cableAllowance: 0.15 });
    expect(Buffer.from(project.details.logo.bytes).toString('latin1', 1, 4)).toBe('PNG');
    expect(room.equipmentRoom).toEqual([1, 2]);
    expect(upper.source).toMatchObject({ page: 2, storey: 3 });
    expect(upper.given.guards).toEqual([
      { id: 'West', at: [0.1, 0.1], kind: 'view', model: 'corner camera', angle: 45 },
    ]);
    expect(upper.settings).toMatchObject({ shutDoors: true, roomRules: [{ rule: 'private' }], avoid: [[3, 3]] });
    expect([faultOfPlan(room.plan), fitsFloor(room.plan, open(room))]).toEqual([null, true]);
    expect(readProject(writeProject(project))).toEqual(project);
  });

  test('a stored floor holds through notes, and lapses with an edit or another drawing', () => {
    expect(open(room).rooms.map(({ name }) => name)).toEqual(['Store']);
    expect(keptFloorOf({ ...room, edits: { inside: [] } })).toBe(room.floor);
    for (const change of [
      { edits: { inside: [[1, 1]] } },
      { source: hall().source },
      { source: { ...room.source, page: 2 } },
    ]) {
      expect(keptFloorOf({ ...room, ...change })).toBeNull();
      expect(readProject(writeProject({ ...project, storeys: [{ ...room, ...change }] })).storeys[0].floor).toBeNull();
    }
  });

  test.each([
    [({ storeys }) => (storeys[1].settings.doorStates[0].state = 'ajar'), /doorStates\[0\]\.state/],
    [({ storeys }) => (storeys[1].settings.roomRules = {}), /roomRules/],
    [({ storeys }) => (storeys[1].settings.avoid = [[1]]), /avoid\[0\]/],
    [({ storeys }) => (storeys[1].settings.verticalView = '50'), /verticalView/],
    [({ storeys }) => (storeys[1].given.guards[0].kind = 'drone'), /guards\[0\]\.kind/],
    [({ storeys }) => (storeys[0].floor.parts = [[]]), /floor\.parts\[0\]/],
    [({ catalogue }) => (catalogue[1].panLimit = 90), /catalogue\[1\]\.panLimit.*newer/],
  ])('fault %# is refused with its place', (alter, message) => {
    expect(() => altered('version-2', alter)).toThrow(message);
  });
});
