import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { at, dxf, polyline, record } from '../support/dxf.ts';
import { geoJson, workspace } from './command.ts';

/** A U. Its two inner corners see all of it; a device at the top of one arm sees nothing of the other's. */
const U = '0,0 12,0 12,10 8,10 8,5 4,5 4,10 0,10';
const FILES = {
  'u.geojson': geoJson(U),
  'square.geojson': geoJson('0,0 20,0 20,20 0,20'),
  'one.csv': 'id,x,y\nWest,0,10\n',
  'three.csv': 'id,x,y\nWest,4,5\nEast,8,5\nSpare,0,10\n',
};
const devicesIn = (json) => JSON.parse(json).devices;

describe('given devices', () => {
  test('too few: exit 1, the unseen place and a proposal, and no file', () => {
    const { run, folder } = workspace(FILES);
    const { status, stderr } = run('plan u.geojson --guards one.csv -o out.json');
    expect(status).toBe(1);
    const [, x] = /^No device sees [\d.]+ m² around \(([\d.]+), [\d.]+\)\.$/m.exec(stderr);
    expect(Number(x)).toBeGreaterThan(4);
    expect(stderr).toMatch(/^Proposed: N1 at \(.+\)\.\n--mend adds them\.$/m);
    expect(readdirSync(folder)).not.toContain('out.json');
  });

  test('--mend adds the proposed device', () => {
    const { run, read } = workspace(FILES);
    expect(run('plan u.geojson --guards one.csv --mend -o out.json').stderr).toMatch(/^To add +N1 at \(/m);
    expect(devicesIn(read('out.json')).map(({ id }) => id)).toEqual(expect.arrayContaining(['West', 'N1']));
    expect(run('verify out.json').status).toBe(0);
  });

  test('those that are not needed are listed', () => {
    const { run, read } = workspace(FILES);
    const { stderr } = run('plan u.geojson --guards three.csv --strategy owss -o out.json');
    const dark = devicesIn(read('out.json')).filter(({ keyframes }) => keyframes.every(({ on }) => !on));
    expect(dark).toHaveLength(1);
    expect(stderr).toMatch(new RegExp(`^Not needed +${dark[0].id}$`, 'm'));
  });

  test('--guards-layer takes them from the drawing, in its units', () => {
    const corners = U.split(' ').map((pair) => pair.split(',').map((metres) => 1000 * Number(metres)));
    const entities = [
      polyline(corners, { 8: 'Walls', 70: 1 }),
      ...[2000, 10_000].map((x) => record('POINT', { 8: 'Cameras' }, at([x, 1000]))),
      record('POINT', { 8: 'Cameras' }, at([6000, 0])),
    ];
    const { run, read } = workspace({ 'u.dxf': dxf({ entities }) });
    expect(run('plan u.dxf --units mm --guards-layer cameras --strategy owss -o out.json').status).toBe(0);
    const places = devicesIn(read('out.json')).map(({ id, x }) => [id, Math.round(x)]);
    expect(Object.fromEntries(places)).toEqual({ G1: 2, G2: 10, G3: 6 });
    expect(run('plan u.dxf --units mm --guards-layer Sensors')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('layer "Sensors"'),
    });
  });

  test.each(['lean', 'fewest'])('%s keeps a pinned device, and adds one', (strategy) => {
    const { run, read } = workspace(FILES);
    const { stderr } = run(`plan u.geojson --guards one.csv --strategy ${strategy} -o out.json`);
    expect(stderr).toMatch(/^To add +\w+ at \(/m);
    expect(devicesIn(read('out.json'))).toHaveLength(2);
    expect(devicesIn(read('out.json'))).toContainEqual(expect.objectContaining({ id: 'West', x: 0, y: 10 }));
  });

  test('the schedule may not overwrite the guards file', () => {
    const { run, read } = workspace(FILES);
    expect(run('plan u.geojson --guards three.csv -o three.csv').status).toBe(2);
    expect(read('three.csv')).toBe(FILES['three.csv']);
  });
});

describe('limits', () => {
  test('a range too short exits 1, and the range that it names does', () => {
    const { run } = workspace(FILES);
    const { status, stderr } = run('plan square.geojson --range 3');
    expect(status).toBe(1);
    const [, enough] = /No beam of 3 m can span the space around \(.+\)\. A range of ([\d.]+) m would do/.exec(stderr);
    expect(run(`plan square.geojson --range ${enough}`).status).toBe(0);
  });

  test('no device pans past --pan-limit', () => {
    const { run, read } = workspace({
      'cross.geojson': geoJson('4,0 6,0 6,4 10,4 10,6 6,6 6,10 4,10 4,6 0,6 0,4 4,4'),
    });
    const widestPan = (flags) => {
      expect(run('plan cross.geojson -o out.json', ...flags).status).toBe(0);
      const angles = devicesIn(read('out.json')).map(({ keyframes }) => keyframes.map(({ angle }) => angle));
      return Math.max(...angles.map((own) => Math.max(...own) - Math.min(...own)));
    };
    expect(widestPan([])).toBeGreaterThan(101);
    expect(widestPan(['--pan-limit', '100'])).toBeLessThan(100.001);
  });
});

test('the default plan is lean, and is shown with its lower bound', () => {
  const { stderr } = workspace(FILES).run('plan u.geojson');
  expect(stderr).toMatch(/^Devices +2 \(2 sweeping, 0 fixed\); at least 2 are needed\nSweep time .*strategy lean/m);
});
