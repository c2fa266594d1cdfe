import { ACadVersion } from '@node-projects/acad-ts';
import { expect, test, vi } from 'vitest';
import { floorOfSource, loadSource } from '../../core/index.ts';
import { load, madeDwg, madeDxf } from './made-files.ts';

test.each(['AC1015', 'AC1018', 'AC1032'])('a DWG of version %s gives the floor of its DXF', async (version) => {
  const source = await load(madeDwg(ACadVersion[version]));
  const [floor, twin] = [floorOfSource(source, {}), floorOfSource(await load(madeDxf()), {})];
  expect(source.kind).toBe('dwg');
  expect(floor.parts.flat(3)).toEqual(twin.parts.flat(3).map((value) => expect.closeTo(value, 9)));
  expect(floor.doors).toHaveLength(1);
  expect(source.drawing.skipped).toEqual([]);
  expect(source.drawing.hidden).toEqual([{ layer: '墙 old', cause: 'frozen', places: [[3, 3]] }]);
});

test.each(['AC1015', 'AC1018'])('a cut file of version %s is refused with what to do', async (version) => {
  const bytes = madeDwg(ACadVersion[version]);
  for (const length of [10, bytes.length >> 1]) {
    await expect(load(bytes.subarray(0, length))).rejects.toThrow(/The DWG .*cut short: copy it again/);
  }
});

test.each([
  ['AC1009', /older than R14: save it as/],
  ['AC1099', /newer than the 2018 format/],
])('version %s is refused', async (version, message) => {
  await expect(load(Buffer.from(version.padEnd(200, '\0')))).rejects.toThrow(message);
});

test('a file past the limit of size starts no reader', async () => {
  const start = vi.fn();
  const bytes = Buffer.alloc(65 * 2 ** 20, 'AC1032');
  await expect(loadSource({ name: 'site.dwg', bytes }, start)).rejects.toThrow(/past the limit of \d+ MB: purge it/);
  expect(start).not.toHaveBeenCalled();
});

test('a reader that hangs or fills the memory is ended', async () => {
  const [file, end] = [{ name: 'site.dwg', bytes: Buffer.from('AC1032') }, vi.fn()];
  const filled = (_, hear) => (hear({ is: 'outOfMemory' }), end);
  await expect(loadSource(file, filled)).rejects.toThrow(/limit of the memory/);
  vi.useFakeTimers();
  const hung = expect(loadSource(file, () => end)).rejects.toThrow(/not read within the limit of 120 s/);
  await vi.runAllTimersAsync();
  vi.useRealTimers();
  await hung;
  expect(end).toHaveBeenCalledTimes(2);
});
