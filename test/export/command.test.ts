import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newProject, writeProject } from '../../core/index.ts';
import { workspace } from '../cli/command.ts';
import { roomWithCameras } from '../e2e/floors.ts';
import { hall, planned, projectOf, room } from '../project/sample.ts';
import { readPdf } from './pdf/pdf-reader.ts';
import { planFloor, recordsOf } from './plans.ts';

const priced = (storey) => ({ ...storey, settings: { ...storey.settings, sweeperPrice: 100, beamPrice: 10 } });
const renamed = {
  ...priced(planned(hall())),
  edits: { roomNames: [{ at: [1, 1], name: 'Nave' }] },
  equipmentRoom: [1, 1],
};
const outdated = { ...planned(hall({ name: 'Annexe' })), settings: { ...hall().settings, intruderRadius: 0.01 } };
const project = {
  ...projectOf(renamed, priced(planned(room())), hall({ name: 'Loft' }), outdated),
  displayUnits: 'feet',
  details: { ...newProject().details, client: 'Acme', currency: 'USD' },
  catalogue: [{ name: 'cable', kind: 'extra', per: 'metre', price: 2 }],
};
const start = () =>
  workspace({
    'job.searchlight': writeProject(project),
    'plan.json': JSON.stringify({ ...planFloor(), source: { metresPerUnit: 0.001 } }),
    'room.dxf': roomWithCameras(),
  });

test("a project gives one report, with its own details and today's names and prices, unless a flag says otherwise", async () => {
  const { run, folder } = start();
  const { stderr } = run('export job.searchlight --revision C --paper a3 -o job.pdf');
  expect(stderr).toMatch(/Loft is not covered: it has no plan.*Annexe is not covered: its plan is out of date/s);
  const { text } = await readPdf(new Uint8Array(readFileSync(join(folder, 'job.pdf'))));
  expect(text).toMatch(
    /Client Acme .*Revision C .*ft².*Hall\. Proved.*Room\. Proved.* on A3 .*Nave, .*Total: [\d,.]+ USD/,
  );
});

test.each([
  ['a faster speed', { settings: { ...hall().settings, speed: 2 * hall().settings.speed } }],
  ['a patrol', { settings: { ...hall().settings, patrol: true } }],
  ['another strategy', { settings: { ...hall().settings, strategy: 'fewest' } }],
  ['a device to keep', { given: { ...hall().given, guards: [{ id: 'K1', at: [0, 0] }] } }],
])('a plan is out of date, as in the app, once %s is asked for', (_, change) => {
  const { run } = workspace({ 'job.searchlight': writeProject(projectOf({ ...planned(hall()), ...change })) });
  expect(run('export job.searchlight -o a.csv')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('its plan is out of date'),
  });
});

test('one storey of a project is exported alone', () => {
  const { run, read } = start();
  run('export job.searchlight --storey hall --table materials -o bill.csv');
  expect(recordsOf(read('bill.csv')).at(-2)).toMatchObject({
    item: 'cable',
    unit_price: '2',
    currency: 'USD',
    per: 'metre',
  });
});

test('the equipment room is in drawing units, and the allowance in percent', () => {
  const { run, read } = start();
  run('export plan.json --equipment-room 1000,1000 --cable-allowance 100% --table devices -o a.csv');
  const [{ x_m, y_m, cable_m }] = recordsOf(read('a.csv'));
  expect(Number(cable_m)).toBeGreaterThanOrEqual(2 * (Math.hypot(x_m - 1, y_m - 1) + 3.5) - 0.01);
});

test.each([
  ['job.searchlight -o a.dxf', 2, /An overlay is of one storey/],
  ['job.searchlight --storey Loft -o a.zip', 1, /Loft: it has no plan/],
  ['job.searchlight --equipment-room 1,1 -o a.zip', 2, /--equipment-room is for one storey/],
  ['plan.json --logo hall.geojson -o a.pdf', 2, /The logo is damaged/],
  ['plan.json --drawing hall.geojson -o a.pdf', 2, /has no linework/],
  ['plan.json --cable-allowance 150 -o a.pdf', 2, /from 0 to 100/],
])('export %s is refused', (line, status, message) => {
  expect(start().run(`export ${line}`)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test('a floor says that it is in planar metres, in the file and as it is written', () => {
  const { run, read } = start();
  expect(run('floor room.dxf -o floor.geojson').stderr).toMatch(/note: Coordinates are planar metres/);
  expect(JSON.parse(read('floor.geojson')).properties.note).toMatch(/planar metres, not .* RFC 7946/);
});
