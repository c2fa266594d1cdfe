import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readInputFile, writeAtomically } from '../../cli/files.ts';
import { decodeText } from '../../core/support/text.ts';
import { scratchFolder } from './scratch.ts';

test('a disk that fills during a save leaves the old file whole, and no litter', async () => {
  const folder = scratchFolder({ 'plan.json': 'old' });
  const path = join(folder, 'plan.json');
  const handle = await open(path);
  await handle.close();
  const write = vi.spyOn(Object.getPrototypeOf(handle), 'writeFile').mockImplementation(async function () {
    await this.write('ne');
    throw Object.assign(new Error('full'), { code: 'ENOSPC' });
  });
  onTestFinished(() => write.mockRestore());
  await expect(writeAtomically(path, 'new')).rejects.toThrow('the disk is full');
  expect(readFileSync(path, 'utf8')).toBe('old');
  expect(readdirSync(folder)).toEqual(['plan.json']);
});

test.skipIf(process.platform === 'win32')('saving keeps a link, and the permissions of its target', async () => {
  const folder = scratchFolder({ 'plan.json': 'old' });
  const [path, link] = ['plan.json', 'link.json'].map((name) => join(folder, name));
  chmodSync(path, 0o660);
  symlinkSync(path, link);
  await writeAtomically(link, 'new');
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual(['new', 0o660]);
});

test('a file over the size limit is refused', async () => {
  const path = join(scratchFolder({ 'huge.dxf': '' }), 'huge.dxf');
  truncateSync(path, 256 * 2 ** 20 + 1);
  await expect(readInputFile(path)).rejects.toThrow('over the limit of 256 MB');
});

const TEXT = '{é€}';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16 with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(TEXT, 'utf16le').swap16()],
  ['big-endian UTF-16 with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from([0x7b, 0xe9, 0x80, 0x7d])],
])('text in %s is read', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});
