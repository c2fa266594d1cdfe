import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startServer } from '../../cli/app/server.ts';
import { scratchFolder } from '../cli/scratch.ts';
import { startFakeShell } from './fake-electron.ts';

const bytesOf = (text) => new TextEncoder().encode(text);

function pick({ bridge, dialog, folder }, name) {
  dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [join(folder, name)] });
  return bridge.openFile([]);
}

function saveAs({ bridge, dialog, folder }, name, text) {
  dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(folder, name) });
  return bridge.saveProject('suggested.searchlight', bytesOf(text), null);
}

describe('saving a project', () => {
  test('asks once, then replaces the file by a rename', async () => {
    const shell = await startFakeShell();
    const path = join(shell.folder, 'site.searchlight');
    const { name, handle } = await saveAs(shell, 'site.searchlight', 'one');
    const before = statSync(path).ino;
    await shell.bridge.saveProject(name, bytesOf('two'), handle);
    expect(shell.dialog.showSaveDialog).toHaveBeenCalledOnce();
    expect(readFileSync(path, 'utf8')).toBe('two');
    expect(statSync(path).ino).not.toBe(before);
    expect(readdirSync(shell.folder).sort()).toEqual(['a.dxf', 'b.dxf', 'dist', 'site.searchlight']);
  });

  test('adds the extension, but never onto a file that the user did not confirm', async () => {
    const shell = await startFakeShell();
    expect((await saveAs(shell, 'site v1.2', 'one')).name).toBe('site v1.2.searchlight');
    await expect(saveAs(shell, 'site v1.2', 'two')).rejects.toThrow(/exists already/);
    expect(readFileSync(join(shell.folder, 'site v1.2.searchlight'), 'utf8')).toBe('one');
  });

  test('replaces a project that was opened, but no drawing and no file that was not picked', async () => {
    const shell = await startFakeShell();
    writeFileSync(join(shell.folder, 'old.searchlight'), 'old');
    const save = (handle) => shell.bridge.saveProject('x', bytesOf('new'), handle);
    await save((await pick(shell, 'old.searchlight')).handle);
    await expect(save((await pick(shell, 'a.dxf')).handle)).rejects.toThrow(/a\.dxf is not a project/);
    await expect(save(crypto.randomUUID())).rejects.toThrow(/not one that you picked/);
    const contents = ['old.searchlight', 'a.dxf'].map((name) => readFileSync(join(shell.folder, name), 'utf8'));
    expect(contents).toEqual(['new', 'first']);
  });
});

describe('recent files', () => {
  test('outlast a restart, the latest first, and open from the page and the menu', async () => {
    const userData = scratchFolder();
    const first = await startFakeShell({ userData });
    for (const name of ['a.dxf', 'b.dxf', 'a.dxf']) await first.bridge.addRecent((await pick(first, name)).handle);

    const { bridge, state } = await startFakeShell({ userData });
    const recent = await bridge.recentFiles();
    expect(recent.map(({ name }) => name)).toEqual(['a.dxf', 'b.dxf']);
    expect(JSON.stringify(recent)).not.toContain(first.folder);
    expect((await bridge.openRecent(recent[1].handle)).bytes).toEqual(bytesOf('second'));

    const opened = vi.fn();
    bridge.onOpenFile(opened);
    await bridge.launchFile();
    const recentMenu = () => state.menu[0].submenu.find(({ label }) => label === 'Open recent');
    recentMenu().submenu[0].click();
    await vi.waitFor(() => expect(opened.mock.lastCall[0].name).toBe('a.dxf'), 30_000);

    rmSync(join(first.folder, 'b.dxf'));
    await expect(bridge.openRecent(recent[1].handle)).rejects.toThrow(/b\.dxf: there is no such file/);
    await bridge.clearRecent();
    expect(recentMenu().enabled).toBe(false);
  });

  test('a damaged list is an empty one', async () => {
    const { bridge } = await startFakeShell({ userData: scratchFolder({ 'recent.json': '[1, {' }) });
    expect(await bridge.recentFiles()).toEqual([]);
  });
});

test('the server comes back to the same address, and takes another while that is in use', async () => {
  const start = async (ports) => {
    const server = await startServer({ folder: scratchFolder() }, ports);
    onTestFinished(server.close);
    return { ...server, port: Number(new URL(server.url).port) };
  };
  const first = await start([]);
  expect((await start([first.port])).port).not.toBe(first.port);
  first.close();
  expect((await start([first.port])).url).toBe(first.url);
});
