import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from '../cli/command.ts';

const GUARDS = 'id,x,y\nwest,0,0\neast,12,0\nmiddle,4,5\n';

test('simulate reports the run, and writes a proved schedule and its trace, the same each time', () => {
  const { run, read } = workspace();
  const { status, stderr } = run('simulate hall.geojson --delay 0.5 -o schedule.json --trace trace.json');
  expect(status).toBe(0);
  const { format, stats, agents, messages } = JSON.parse(read('trace.json'));
  expect(format).toBe('searchlight-trace');
  expect(stats).toMatchObject({ agents: agents.length, messages: messages.length });
  expect(stats.timeToClear).toBe(JSON.parse(read('schedule.json')).duration);
  expect(stderr).toContain(`Clear       after ${stats.timeToClear.toFixed(1)} s`);
  expect(stderr).toContain(`Messages    ${messages.length} (`);
  expect(stderr).toContain('Largest     17 bytes');
  expect(stderr).toContain(`size ${stats.treeSize}, height ${stats.treeHeight}`);
  expect(run('verify schedule.json').status).toBe(0);
  run('simulate hall.geojson --delay 0.5 --trace again.json');
  expect(read('again.json')).toBe(read('trace.json'));
});

test('simulate deploys agents, or runs DOWSS on given ones', () => {
  const { run } = workspace({ 'guards.csv': GUARDS });
  expect(run('simulate hall.geojson --deploy random --sweep-early').stderr).toMatch(/Deployed +after .* m travelled/);
  expect(run('simulate hall.geojson --guards guards.csv --mend').stderr).toMatch(/\d+ help, \d+ volunteer/);
});

test.each([
  ['--delay -1', /delay must be from 0/],
  ['--travel-speed 0', /travel speed must be from/],
  ['--sweep-early', /only during a deployment/],
  ['--strategy dowss', /needs the places/],
  ['--strategy quad --guards guards.csv', /given ones need dowss/],
  ['--guards guards.csv --deploy random', /cannot deploy/],
  ['--trace ./out.json', /cannot both be written/],
  ['--trace missing/trace.json', /no such file or folder/],
  ['--guards guards.csv --trace guards.csv', /it is the input file/],
])('simulate %s is refused, and writes nothing', (flags, message) => {
  const { run, folder } = workspace({ 'guards.csv': GUARDS });
  const { status, stderr } = run(`simulate hall.geojson -o out.json ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(existsSync(join(folder, 'out.json'))).toBe(false);
});
