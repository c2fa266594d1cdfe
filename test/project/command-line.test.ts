import { expect, test } from 'vitest';
import { newStorey, parseSchedule, serializeSchedule, storeFloor, writeProject } from '../../core/index.ts';
import { workspace } from '../cli/command.ts';
import { floorOfStorey, hall, planned, projectOf, room } from './sample.ts';

const { settings, given } = newStorey();
const walled = room({
  edits: {
    addedWalls: [
      [
        [4, 0],
        [4, 6],
      ],
    ],
    outside: [[1, 1]],
  },
});
const guarded = hall({
  settings: { ...settings, speed: 45, intruderRadius: 0.2 },
  given: { ...given, guards: [{ id: 'West', at: [0, 0] }] },
});
const holding = (...storeys) => workspace({ 'site.searchlight': writeProject(projectOf(...storeys)) });

test('plans a project as the app does, with its settings and given devices', () => {
  const { run, read } = holding(guarded);
  expect(run('plan site.searchlight -o out.json').status).toBe(0);
  expect(read('out.json')).toBe(serializeSchedule(planned(guarded).plan.schedule));
  expect(parseSchedule(read('out.json')).devices).toContainEqual(expect.objectContaining({ id: 'West', maxSpeed: 45 }));
});

test('a flag overrides the project, even with the default value', () => {
  const { run, read } = holding(guarded);
  expect(run('plan site.searchlight --speed 30 --strategy rvs -o out.json').status).toBe(0);
  const { strategy, intruderRadius, devices } = parseSchedule(read('out.json'));
  expect([strategy, intruderRadius, devices[0].maxSpeed]).toEqual(['rvs', 0.2, 30]);
  expect(devices.map(({ id }) => id)).not.toContain('West');
});

test('edits apply; flags that name places add to them, and others replace them', () => {
  const addedWalls = [4, 8].map((x) => [
    [x, 0],
    [x, 6],
  ]);
  const { run } = holding(room({ edits: { metresPerUnit: 1, addedWalls, inside: [[1, 1]], outside: [[6, 1]] } }));
  const area = (flags) => Math.round(/([\d.]+) m²/.exec(run(`floor site.searchlight${flags}`).stderr)[1]);
  expect([area(' --inside 9,5'), area(' --outside 9,5'), area(' --outside 9,5 --units 2')]).toEqual([36, 24, 96]);
});

test('several storeys need --storey, by name or number', () => {
  const { run } = holding(guarded, walled);
  expect(run('floor site.searchlight --storey hall').stderr).toContain('99');
  expect(run('floor site.searchlight --storey 2').stderr).toMatch(/35\.\d m²/);
  for (const [line, message] of [
    ['floor site.searchlight', 'The project has 2 storeys: choose with --storey from 1 "Hall", 2 "Room".'],
    ['floor site.searchlight --storey 3', 'The project has no storey "3"'],
    ['floor hall.geojson --storey 1', '--storey needs a project'],
  ]) {
    expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  }
});

test('simulate takes how the agents deploy, and compare takes the prices', () => {
  const agents = { control: 'deployment', deploy: 'breadth-first', travelSpeed: 2, sweepEarly: true };
  const storey = hall({ settings: { ...settings, strategy: 'rvs', sweeperPrice: 1000, beamPrice: 7 }, agents });
  const { run } = workspace({ 'site.searchlight': writeProject(projectOf(storey)) });
  expect(run('simulate site.searchlight').stderr).toContain('Deployed');
  expect(run('simulate site.searchlight --deploy none')).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('Deployed'),
  });
  expect(run('compare site.searchlight').stdout).toMatch(/\d,?007$/m);
});

test("plans with the project's catalogue and site, which a strategy for ideal mounts leaves unused", () => {
  const catalogue = [{ name: 'own camera', kind: 'view', price: 7, width: 360, range: 30, standoff: 0.1 }];
  const storeys = ['cheapest', 'fewest'].map((strategy) =>
    hall({ name: strategy, settings: { ...settings, strategy, positionError: 0.02 } }),
  );
  const { run, read } = workspace({ 'site.searchlight': writeProject({ ...projectOf(...storeys), catalogue }) });
  const [built, ideal] = [1, 2].map((storey) => {
    expect(run(`plan site.searchlight --storey ${storey} -o out.json`).status).toBe(0);
    return parseSchedule(read('out.json'));
  });
  expect([built.tolerances.position, built.devices[0].model, ideal.version]).toEqual([0.02, 'own camera', 1]);
});

test('plans on the saved floor, until a flag changes an edit', () => {
  const { run } = holding(room({ floor: storeFloor(room(), floorOfStorey(hall())) }));
  expect(run('floor site.searchlight').stderr).toMatch(/99\.\d m²/);
  expect(run('floor site.searchlight --units 1').stderr).toMatch(/(60|59)\.\d m²/);
});
