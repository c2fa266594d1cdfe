// The built command line on real DWG, PDF and IFC files, and on files past the limits.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

import { madeDwg, madeIfc, madePdf } from '../drawing/made-files.ts';

const COMMAND = 'dist/cli/searchlight.js';
const PRINT_PEAK = `import { isMainThread } from 'node:worker_threads';
  import { readFileSync } from 'node:fs';
  const peak = () => /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
  if (isMainThread) process.on('exit', () => console.log(process.platform === 'linux' ? peak() : process.resourceUsage().maxRSS));`;

function findFloor(path, flags) {
  const start = performance.now();
  const options = ['--max-old-space-size=1536', '--import', `data:text/javascript,${encodeURIComponent(PRINT_PEAK)}`];
  const { status, stdout } = spawnSync(process.execPath, [...options, COMMAND, 'floor', path, ...flags], {
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  return [
    { 0: 'a floor', 2: 'refused' }[status] ?? 'FAILED',
    `${seconds.toFixed(1)} s`,
    `${(Number(stdout) / 1024).toFixed(0)} MB`,
  ];
}

export async function* measureFormats(folder, manifest, work) {
  yield ['File', 'Result', 'Time', 'Memory'];
  for (const { file, flags, guided = [] } of manifest)
    yield [file, ...findFloor(`${folder}/${file}`, [...flags, ...guided])];
  const padded = (bytes, megabytes) => Buffer.concat([bytes], megabytes * 2 ** 20);
  const scribble = `0 0 m ${'9 9 l 0 9 l '.repeat(500)}S\n`.repeat(2100);
  for (const [name, bytes, ...flags] of [
    ['a DWG of 17 MB', padded(madeDwg(), 17)],
    ['an IFC of 201 MB', padded(madeIfc(), 201), '--storey=1'],
    ['a page of 2.1 million points', await madePdf([scribble]), '--page=1'],
  ]) {
    writeFileSync(`${work}/past-the-limit`, bytes);
    yield [name, ...findFloor(`${work}/past-the-limit`, flags)];
  }
}
