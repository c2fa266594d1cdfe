import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from './command.ts';

const OFFICE = resolve('assets/samples/office.dxf');

test('the verdict says on what terms a plan is proved', () => {
  const { run } = workspace();
  expect(run('plan hall.geojson').stderr).toMatch(/^Verdict +cleared, .*for ideal mounts, with doors held open$/m);
  const built = run('plan --standoff 0.1 --position-error 0.05 --shut-doors -o built.json', OFFICE);
  expect(built.stderr).toMatch(/^Verdict +cleared, .*as built, within 50 mm, doors shut$/m);
  expect(built.stderr).toMatch(/^Private\? +.*WC.*: see --private$/m);
  expect(run('verify built.json')).toMatchObject({ status: 0 });
});

test('a catalogue gives the cheapest design, with its cost and its private rooms', () => {
  const { stderr } = workspace().run('plan --catalogue indoor --position-error 0.05 --shut-doors', OFFICE);
  expect(stderr).toMatch(/^Cost +\d+ for the devices to buy$/m);
  expect(stderr).toMatch(/strategy cheapest/);
  expect(stderr).toMatch(/^Private +.*WC/m);
});

test('compare shows the three designs of a price list that a spreadsheet saved', () => {
  const { run } = workspace({
    'prices.csv': 'Name;Kind;Price;Width;Range\ncam;view;400;100;10\nptz;sweep;900;4;60\nir;fixed;300;;\n',
  });
  const { stdout } = run('compare hall.geojson --catalogue prices.csv --position-error 0.05');
  for (const design of ['still only', 'sweepers only', 'the mix'])
    expect(stdout).toMatch(new RegExp(`^${design} +\\d`, 'm'));
});

test('simulate refuses a mount that plan refuses', () => {
  const { run } = workspace();
  for (const command of ['plan', 'simulate']) {
    expect(run(`${command} --strategy quad`, OFFICE)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('would be mounted on'),
    });
  }
});
