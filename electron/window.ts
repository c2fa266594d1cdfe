import type { BrowserWindow } from 'electron';
import type { ElectronApi } from './api.ts';
import type { Notify } from './channels.ts';

/**
 * With no usable GPU, as in a virtual machine, Chromium has no WebGL unless it may draw in software. That is "unsafe"
 * for strangers' pages, and we load none. Call before the app is ready.
 */
export function allowSoftwareDrawing({ app }: ElectronApi): void {
  app.commandLine.appendSwitch('enable-unsafe-swiftshader');
}

export function createWindow(electron: ElectronApi, preload: string): BrowserWindow {
  const window = new electron.BrowserWindow({
    title: 'Searchlight',
    width: 1360,
    height: 860,
    minWidth: 900,
    minHeight: 600,
    show: false,
    webPreferences: { preload, sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  showWhenReady(window);
  offerRestartAfterCrash(electron, window);
  return window;
}

/** Electron obeys a page's `beforeunload` guard without asking, which leaves a window that will not close. */
export function confirmUnsavedClose({ dialog }: ElectronApi, window: BrowserWindow, notify: Notify): void {
  window.webContents.on('will-prevent-unload', (event) => {
    const choice = dialog.showMessageBoxSync(window, {
      type: 'question',
      message: 'Save your changes before closing?',
      buttons: ['Save', 'Don’t save', 'Cancel'],
      cancelId: 2,
    });
    if (choice === 0) notify('menu:command', 'save-and-close');
    // Preventing this event overrules the guard, so the window closes.
    if (choice === 1) event.preventDefault();
  });
}

/** Under Wayland `ready-to-show` may never come, and a hidden window would still hold the single-instance lock. */
function showWhenReady(window: BrowserWindow): void {
  let isShown = false;
  const show = (): void => {
    if (!isShown) window.show();
    isShown = true;
  };
  window.once('ready-to-show', show);
  window.webContents.once('did-finish-load', show);
}

function offerRestartAfterCrash({ app, dialog }: ElectronApi, window: BrowserWindow): void {
  window.webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      message: reason === 'oom' ? 'Searchlight ran out of memory.' : 'Searchlight stopped unexpectedly.',
      detail: 'Your files are unchanged, and unsaved work will be offered for recovery.',
      buttons: ['Restart', 'Quit'],
      cancelId: 1,
    });
    if (response === 0) window.webContents.reload();
    else app.quit();
  });
}
