import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { COMMANDS } from '../../renderer/actions/commands.ts';
import { isPrevented, startFakeShell } from './fake-electron.ts';

describe('start-up', () => {
  test('shows the app in one sandboxed, isolated window', async () => {
    const { windows, window, folder, dialog, app } = await startFakeShell();
    expect(dialog.showErrorBox).not.toHaveBeenCalled();
    expect(windows).toHaveLength(1);
    expect(window.options.webPreferences).toEqual({
      preload: join(folder, 'dist/electron/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    });
    window.emit('ready-to-show');
    expect(window.show).toHaveBeenCalled();
    app.emit('window-all-closed');
    expect(app.quit).toHaveBeenCalled();
  });

  test.each([['ready-to-show'], ['did-finish-load'], ['did-finish-load', 'ready-to-show']])(
    'the window is shown once, after %s',
    async (...events) => {
      const { window } = await startFakeShell();
      expect(window.show).not.toHaveBeenCalled();
      for (const event of events) (event === 'ready-to-show' ? window : window.webContents).emit(event);
      expect(window.show).toHaveBeenCalledOnce();
    },
  );

  test('a second start shows a window that is still hidden', async () => {
    const { window, app } = await startFakeShell();
    app.emit('second-instance', {}, [], '', {});
    expect(window.show).toHaveBeenCalled();
  });

  test('Chromium may draw in software, and is not forced to', async () => {
    const { app } = await startFakeShell();
    expect(app.commandLine.appendSwitch.mock.calls).toEqual([['enable-unsafe-swiftshader']]);
  });

  test('app:// serves the page that the window loads, and nothing outside the build', async () => {
    const { serve, window, protocol } = await startFakeShell();
    expect(protocol.registerSchemesAsPrivileged).toHaveBeenCalledExactlyOnceWith([
      { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true } },
    ]);
    expect(await (await serve({ url: window.loadURL.mock.calls[0][0] })).text()).toBe('<p>app');
    for (const url of ['app://other/index.html', 'app://bundle/..%2f..%2fa.dxf', 'app://bundle/../../a.dxf']) {
      expect((await serve({ url })).status, url).toBe(404);
    }
  });

  test('a page that fails to load is reported, and the process ends', async () => {
    const { dialog, app } = await startFakeShell({ loadURL: () => Promise.reject(new Error('ERR_FAILED')) });
    expect(dialog.showErrorBox).toHaveBeenCalledWith('Searchlight could not start', 'ERR_FAILED');
    expect(app.exit).toHaveBeenCalledWith(1);
  });
});

describe('lock-down', () => {
  test('the page cannot navigate, embed or open a window', async () => {
    const { webContents } = (await startFakeShell()).window;
    for (const event of ['will-navigate', 'will-frame-navigate', 'will-attach-webview']) {
      expect(isPrevented(webContents, event), event).toBe(true);
    }
    expect(webContents.setWindowOpenHandler.mock.calls[0][0]({})).toEqual({ action: 'deny' });
  });

  test('the spell checker has no language for which to fetch a dictionary', async () => {
    const { defaultSession } = (await startFakeShell()).session;
    expect(defaultSession.setSpellCheckerLanguages.mock.calls).toEqual([[[]]]);
    expect(defaultSession.setSpellCheckerEnabled.mock.calls).toEqual([[false]]);
  });

  test('the page gets no permission and no network', async () => {
    const { defaultSession } = (await startFakeShell()).session;
    const answer = vi.fn();
    expect(defaultSession.setPermissionCheckHandler.mock.calls[0][0](null, 'media')).toBe(false);
    defaultSession.setPermissionRequestHandler.mock.calls[0][0](null, 'media', answer);
    const [{ urls }, decide] = defaultSession.webRequest.onBeforeRequest.mock.calls[0];
    decide({}, answer);
    expect(answer.mock.calls).toEqual([[false], [{ cancel: true }]]);
    expect(urls.map((url) => url.split(':')[0])).toEqual(['http', 'https', 'ws', 'wss']);
  });
});

describe('the window', () => {
  test.each([
    ['Don’t save', true, []],
    ['Save', false, [['save-and-close']]],
    ['Cancel', false, []],
  ])('with unsaved work, "%s" closes it at once: %s', async (button, closes, commands) => {
    const { window, dialog, bridge } = await startFakeShell();
    const heard = vi.fn();
    bridge.onCommand(heard);
    dialog.showMessageBoxSync.mockImplementation((_, { buttons }) => buttons.indexOf(button));
    expect(isPrevented(window.webContents, 'will-prevent-unload')).toBe(closes);
    expect(heard.mock.calls).toEqual(commands);
  });

  test.each(['Restart', 'Quit'])('after a crash, "%s" does so', async (button) => {
    const { window, dialog, app } = await startFakeShell();
    dialog.showMessageBox.mockImplementation(async (_, { buttons }) => ({ response: buttons.indexOf(button) }));
    window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
    const [done, notDone] =
      button === 'Quit' ? [app.quit, window.webContents.reload] : [window.webContents.reload, app.quit];
    await vi.waitFor(() => expect(done).toHaveBeenCalled());
    expect(notDone).not.toHaveBeenCalled();
  });

  test.each(['linux', 'win32', 'darwin'])('on %s, the menu commands reach the page', async (platform) => {
    const { menu, bridge } = await startFakeShell({ platform });
    const heard = vi.fn();
    bridge.onCommand(heard);
    const within = (list) => list.flatMap((item) => [item, ...within(item.submenu ?? [])]);
    const items = within(menu);
    for (const { click } of items) click?.();
    // No second argument: the IPC event would lead the page to ipcRenderer.
    expect(heard.mock.calls.filter((call) => call.length !== 1)).toEqual([]);
    expect(new Set([...heard.mock.calls.flat(), 'save-and-close'])).toEqual(new Set(Object.keys(COMMANDS)));
    const shortcuts = items.flatMap(({ accelerator }) => accelerator?.replace('CmdOrCtrl+', '') ?? []);
    expect(shortcuts).toEqual(['N', 'O', 'S', 'Shift+S', 'E', 'Z', 'Shift+Z', 'Y']);
    // A key that both the page and the menu took would undo twice.
    const leftToPage = items.filter((item) => item.registerAccelerator === false).map(({ accelerator }) => accelerator);
    expect(leftToPage).toEqual(platform === 'darwin' ? [] : ['CmdOrCtrl+Z', 'CmdOrCtrl+Shift+Z', 'CmdOrCtrl+Y']);
    expect(items.map(({ role }) => role)).not.toContain('toggleDevTools');
    expect(menu[0].role === 'appMenu').toBe(platform === 'darwin');
  });
});
