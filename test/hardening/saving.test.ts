import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { COMMAND, workspace } from '../cli/command.ts';
import { scratchFolder } from '../cli/scratch.ts';
import { startFakeShell } from '../shell/fake-electron.ts';

const NOBODY = 65534;

/** Node's arguments for a process that runs `prepare`, and then saves "new" over a path. */
function saver(path, prepare) {
  const script = `
    import { open } from 'node:fs/promises';
    import { writeAtomically } from '${pathToFileURL('cli/files.ts')}';
    const path = process.argv[1];
    ${prepare}
    await writeAtomically(path, 'new').catch(({ message }) => console.log(message));`;
  return ['--import', 'tsx', '--input-type=module', '--eval', script, path];
}

describe.skipIf(process.platform === 'win32')('the old file stays whole', () => {
  test('when the system lets the command write only part of the new one', () => {
    const { folder, read } = workspace({ 'plan.json': 'old' });
    const command = [process.execPath, COMMAND, 'plan', 'hall.geojson', '-o', 'plan.json'];
    const limited = ['-c', 'ulimit -f 1 && exec "$@"', 'sh', ...command];
    const { status, stderr } = spawnSync('sh', limited, { cwd: folder, encoding: 'utf8' });
    expect(stderr).toMatch(/Cannot write plan\.json: the file would be larger/);
    expect([status, read('plan.json'), readdirSync(folder)]).toEqual([2, 'old', ['hall.geojson', 'plan.json']]);
  });

  test.each([
    ['folder', 0o555, 0o666],
    ['file', 0o777, 0o444],
  ])('when the %s is read-only', (_, folderMode, fileMode) => {
    const folder = scratchFolder({ 'plan.json': 'old' });
    const path = join(folder, 'plan.json');
    chmodSync(path, fileMode);
    chmodSync(folder, folderMode);
    // Root may write anywhere.
    const args = saver(path, `if (process.getuid() === 0) process.setuid(${NOBODY}); await open(path);`);
    const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    chmodSync(folder, 0o700);
    expect(stdout).toMatch(/^Cannot write .*: permission is denied/);
    expect([readFileSync(path, 'utf8'), readdirSync(folder)]).toEqual(['old', ['plan.json']]);
  });

  test('when the process is killed halfway through the new one', async () => {
    const folder = scratchFolder({ 'plan.json': 'old' });
    const path = join(folder, 'plan.json');
    const stall = `Object.getPrototypeOf(await open(path)).writeFile = async function (data) {
      await this.write(data.slice(0, 2));
      console.log('halfway');
      await new Promise((resolve) => setTimeout(resolve, 60_000));
    };`;
    const child = spawn(process.execPath, saver(path, stall));
    await once(child.stdout, 'data');
    child.kill('SIGKILL');
    await once(child, 'exit');
    expect(readFileSync(path, 'utf8')).toBe('old');
    const drafts = readdirSync(folder).filter((name) => name !== 'plan.json');
    expect(drafts.map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['ne']);
  });
});

describe.each(['saveFile', 'saveProject'])("the desktop window's %s", (save) => {
  test.each([
    ['writeFile', 'ENOSPC', 'the disk is full'],
    ['writeFile', 'EROFS', 'the disk is read-only'],
    ['sync', 'EDQUOT', 'the disk quota is used up'],
  ])('keeps the old file when %s fails with %s', async (step, code, cause) => {
    const { bridge, dialog } = await startFakeShell();
    const folder = scratchFolder({ 'site.searchlight': 'old' });
    const filePath = join(folder, 'site.searchlight');
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath });
    const handle = await open(filePath);
    await handle.close();
    const failing = vi.spyOn(Object.getPrototypeOf(handle), step).mockImplementation(async function () {
      await this.write('ne');
      throw Object.assign(new Error(code), { code });
    });
    onTestFinished(() => failing.mockRestore());
    await expect(bridge[save]('site.searchlight', new TextEncoder().encode('new'), null)).rejects.toThrow(cause);
    expect([readFileSync(filePath, 'utf8'), readdirSync(folder)]).toEqual(['old', ['site.searchlight']]);
  });
});
