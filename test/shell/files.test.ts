import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { fileInArguments } from '../../electron/instance.ts';
import { isPrevented, startFakeShell } from './fake-electron.ts';

const bytesOf = (text) => new TextEncoder().encode(text);
const FIRST = { name: 'a.dxf', bytes: bytesOf('first'), handle: expect.stringMatching(/^[\da-f-]{36}$/) };
const SECOND = { ...FIRST, name: 'b.dxf', bytes: bytesOf('second') };

describe('dialogs', () => {
  test('the page gets the name, bytes and a handle of the picked file, and no more', async () => {
    const { bridge, dialog, folder } = await startFakeShell();
    dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [join(folder, 'a.dxf')] });
    const file = await bridge.openFile(['dxf']);
    expect(file).toEqual(FIRST);
    expect(file.bytes.buffer.byteLength).toBe(5);
    await bridge.openFile(['dxf']);
    expect(dialog.showOpenDialog.mock.lastCall[1].defaultPath).toBe(folder);
  });

  test('saving writes where the user says, whatever folder the page suggests', async () => {
    const { bridge, dialog, folder } = await startFakeShell();
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(folder, 'picked.csv') });
    expect(await bridge.saveFile('../up/plan.csv', bytesOf('rows'))).toBe('picked.csv');
    expect(readFileSync(join(folder, 'picked.csv'), 'utf8')).toBe('rows');
    expect(dialog.showSaveDialog.mock.lastCall[1].defaultPath).toBe('__up_plan.csv');
  });

  test('cancelling reads and writes nothing', async () => {
    const { bridge, dialog, folder } = await startFakeShell();
    dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] });
    dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: '' });
    expect(await bridge.openFile(['dxf'])).toBeNull();
    expect(await bridge.saveFile('plan.csv', bytesOf('rows'))).toBeNull();
    expect(readdirSync(folder).sort()).toEqual(['a.dxf', 'b.dxf', 'dist']);
  });

  test('a failed save rejects with one sentence', async () => {
    const { bridge, dialog, folder } = await startFakeShell();
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(folder, 'gone', 'plan.csv') });
    await expect(bridge.saveFile('plan.csv', bytesOf('rows'))).rejects.toThrow(
      /^Cannot write .*plan\.csv: there is no such file or folder\.$/,
    );
  });
});

describe('requests', () => {
  test.each([
    ['another window', { sender: {} }],
    ['a frame that has gone', { senderFrame: null }],
    ['a subframe', { senderFrame: { parent: {}, origin: 'app://bundle' } }],
    ['another origin', { senderFrame: { parent: null, origin: 'app://other' } }],
  ])('from %s are refused on every channel', async (_, event) => {
    const { handlers, invokeAs } = await startFakeShell({ argv: ['a.dxf'] });
    expect(handlers.size).toBe(8);
    for (const channel of handlers.keys()) {
      expect(await invokeAs(event, channel)).toEqual({ failure: 'Only the Searchlight window may use files.' });
    }
  });

  test.each([
    ['file:open', ['../a.dxf']],
    ['file:open', 'dxf'],
    ['file:save', 'plan.csv', 'text, not bytes'],
    ['file:launch', 'b.dxf'],
    ['project:save', 'a.searchlight', bytesOf('zip'), 'a.dxf'],
    ['recent:open', 'b.dxf'],
  ])('%s with %j is refused', async (channel, ...args) => {
    const { invokeAs } = await startFakeShell();
    expect((await invokeAs({}, channel, ...args)).failure).toMatch(/malformed/);
  });
});

describe('files from the system', () => {
  test.each([
    [true, ['--some-switch', 'a.dxf']],
    [false, ['.', 'a.dxf']],
  ])('the argument is handed over once (packaged: %s)', async (isPackaged, argv) => {
    const { bridge } = await startFakeShell({ isPackaged, argv });
    expect(await bridge.launchFile()).toEqual(FIRST);
    expect(await bridge.launchFile()).toBeNull();
  });

  test('a file URL is taken as its path', () => {
    const path = join(process.cwd(), 'ground floor.dxf');
    expect(fileInArguments({ argv: ['searchlight', pathToFileURL(path).href] })).toBe(path);
  });

  test('a file that macOS sends before the app is ready waits for the page', async () => {
    const { bridge } = await startFakeShell({
      beforeReady: (app, folder) => expect(isPrevented(app, 'open-file', join(folder, 'b.dxf'))).toBe(true),
    });
    expect(await bridge.launchFile()).toEqual(SECOND);
  });

  test('a second instance hands over an absolute path and quits', async () => {
    const { app, windows, folder } = await startFakeShell({ isFirstInstance: false, argv: ['b.dxf'] });
    expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ file: join(folder, 'b.dxf') });
    expect(app.quit).toHaveBeenCalled();
    expect(windows).toEqual([]);
  });

  test('the first instance opens such files in order, and reports one that is missing', async () => {
    const { app, bridge, window, dialog, folder } = await startFakeShell();
    const opened = vi.fn();
    bridge.onOpenFile(opened);
    await bridge.launchFile();
    app.emit('second-instance', {}, [], folder, { file: null });
    for (const name of ['a.dxf', 'gone.dxf', 'b.dxf']) {
      app.emit('second-instance', {}, [], folder, { file: join(folder, name) });
    }
    await vi.waitFor(() => expect(opened.mock.calls).toEqual([[FIRST], [SECOND]]), 30_000);
    expect(dialog.showErrorBox).toHaveBeenCalledExactlyOnceWith(expect.any(String), expect.stringMatching(/gone\.dxf/));
    expect(window.restore).toHaveBeenCalled();
    expect(window.focus).toHaveBeenCalled();
  });
});
