import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from './command.ts';

const MUSEUM = resolve('assets/samples/museum.dxf');
const deviceCount = ({ stderr }) => Number(/^Devices +(\d+)/m.exec(stderr)[1]);

test('the table is on stdout, and each row is the plan that its strategy gives', () => {
  const { run } = workspace();
  const { status, stdout } = run('compare --sweeper-price 900 --beam-price 250.5 --speed 60', MUSEUM);
  expect(status).toBe(0);
  const [table, bound] = stdout.split('\n\n');
  const [headings, ...rows] = table.split('\n').map((line) => line.split(/ {2,}/));
  expect(headings).toEqual(['Strategy', 'Devices', 'Sweepers', 'Fixed beams', 'Seconds', 'Cost']);
  expect(rows.length).toBeGreaterThan(1);
  for (const [strategy, devices, sweepers, beams, seconds, cost] of rows) {
    const { stderr } = run(`plan --speed 60 --strategy ${strategy}`, MUSEUM);
    expect(stderr).toContain(`${devices} (${sweepers} sweeping, ${beams} fixed); ${/at least \d+/.exec(bound)[0]}`);
    expect(stderr).toContain(` ${seconds} s `);
    expect(Number(cost)).toBe(900 * sweepers + 250.5 * beams);
  }
});

test('--doors gives an option that saves what it says', () => {
  const { run } = workspace();
  const { stdout } = run('compare --doors --strategy rvs', MUSEUM);
  const [, saves, option] = /^Saves +Door +Option\n +(\d+) +\S.* (--secure \S+)$/m.exec(stdout);
  const secured = run(`plan --strategy rvs ${option}`, MUSEUM);
  expect(secured.stderr).toMatch(/^Doors +\d+ open and 1 secured inside/m);
  expect(deviceCount(run('plan --strategy rvs', MUSEUM)) - deviceCount(secured)).toBe(Number(saves));
});

test('where no plan keeps the limits it exits 1, and prints no table', () => {
  expect(workspace().run('compare hall.geojson --range 1')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('No beam of 1 m'),
  });
});
