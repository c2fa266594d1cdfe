import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ACadVersion } from '@node-projects/acad-ts';
import { expect, test } from 'vitest';
import { boundingBox, newProject, newStorey, parseScale, readDxf, totalArea, writeProject } from '../../core/index.ts';
import { AREA, madeDwg, madeDxf, madeIfc, madePdf, PDF_PLAN, PDF_SCAN } from '../drawing/made-files.ts';
import { BUILT, workspace } from './command.ts';

const FILES = {
  'empty.ifc': '',
  'plan.dxf': madeDxf(),
  'plan.dwg': madeDwg(ACadVersion.AC1018, [52_000, 31_000]),
  'plan.pdf': await madePdf(),
  'set.pdf': await madePdf([PDF_SCAN, PDF_PLAN]),
  'model.ifc': madeIfc(),
};
const areaOf = (schedule) => totalArea(JSON.parse(schedule).floor.coordinates);

test.skipIf(process.platform === 'win32')('plans each format when installed from the tarball', () => {
  const { folder, read } = workspace(FILES);
  const manifest = { ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: {} };
  const source = workspace({ 'package.json': JSON.stringify(manifest) }).folder;
  cpSync(BUILT, join(source, 'dist'), { recursive: true });
  const run = (command, line, cwd = folder) => {
    const { status, stdout, stderr } = spawnSync(command, line.split(' '), { cwd, encoding: 'utf8' });
    expect(status, stderr).toBe(0);
    return stdout.trim();
  };
  const tarball = run('npm', 'pack --silent', source);
  cpSync(join(source, tarball), join(folder, tarball));
  run('npm', `install --offline --no-audit --no-fund --prefix . ./${tarball}`);
  for (const input of ['plan.dwg', 'set.pdf --page 2 --units 1:100', 'model.ifc --storey ground']) {
    run('node_modules/.bin/searchlight', `plan ${input} -o schedule.json`);
    expect(areaOf(read('schedule.json'))).toBeCloseTo(AREA, 0);
  }
});

test("the overlay of a DWG lands on the drawing's own coordinates", () => {
  const { run, read } = workspace(FILES);
  run('plan plan.dwg -o schedule.json');
  expect(run('export schedule.json --format dxf -o overlay.dxf').status).toBe(0);
  const { layers } = readDxf(Buffer.from(read('overlay.dxf')));
  const floor = layers.find(({ name }) => /floor/i.test(name)).curves.flatMap(({ points }) => points);
  expect(Object.values(boundingBox(floor)).map(Math.round)).toEqual([52_000, 31_000, 52_010, 31_006]);
});

test('a saved project keeps its page and its scale', () => {
  const source = { name: 'set.pdf', bytes: FILES['set.pdf'], page: 2 };
  const project = newProject(newStorey({ source, edits: { metresPerUnit: parseScale('1:100') } }));
  const { run, read } = workspace({ 'job.searchlight': writeProject(project) });
  expect(run('plan job.searchlight -o schedule.json').status).toBe(0);
  expect(areaOf(read('schedule.json'))).toBeCloseTo(AREA, 0);
});

test.each([
  ['plan.pdf', /scale of this page is not sure.* --units 1:100 \(the page says “Scale 1:100”\)/],
  ['plan.pdf --units mm', /give --units its scale/],
  ['set.pdf', /2 pages: choose one with --page/],
  ['set.pdf --page 1', /is a picture/],
  ['model.ifc', /choose with --storey from 1 "Ground", 2 "Loft"/],
  ['empty.ifc --storey 1', /empty.ifc is empty/],
  ['plan.dxf --page 1', /--page needs a PDF/],
  ['plan.dxf --units 1:100', /Only a PDF has a scale/],
])('floor %s is refused', (line, message) => {
  expect(workspace(FILES).run(`floor ${line}`)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
