import { join } from 'node:path';
import type { ElectronApi, ShellProcess } from './api.ts';
import type { Notify } from './channels.ts';
import { createFileDialogs } from './file-dialogs.ts';
import { FileInbox } from './file-inbox.ts';
import { claimSingleInstance, fileInArguments, setUpOpenRequests } from './instance.ts';
import { setUpIpc } from './ipc.ts';
import { KnownFiles } from './known-files.ts';
import { setUpMenu } from './menu.ts';
import { APP_PAGE, registerAppScheme, setUpAppProtocol } from './protocol.ts';
import { RecentFiles } from './recent-files.ts';
import { lockDownContents, lockDownSession } from './security.ts';
import { allowSoftwareDrawing, confirmUnsavedClose, createWindow } from './window.ts';

/** Starts the desktop app: one window, which lasts as long as the process. */
export async function startShell(electron: ElectronApi, process: ShellProcess): Promise<void> {
  const { app, dialog } = electron;
  try {
    const file = fileInArguments(process);
    if (!claimSingleInstance(electron, file)) return app.quit();

    // Electron needs all of these before it is ready, so nothing may be awaited above.
    const known = new KnownFiles();
    const inbox = new FileInbox(file, known);
    setUpOpenRequests(electron, inbox);
    registerAppScheme(electron);
    lockDownContents(electron);
    allowSoftwareDrawing(electron);
    app.on('window-all-closed', () => app.quit());

    await app.whenReady();
    await openApp(electron, process.platform, inbox, known);
  } catch (error) {
    dialog.showErrorBox('Searchlight could not start', (error as Error).message);
    app.exit(1);
  }
}

async function openApp(
  electron: ElectronApi,
  platform: NodeJS.Platform,
  inbox: FileInbox,
  known: KnownFiles,
): Promise<void> {
  const built = join(electron.app.getAppPath(), 'dist');
  lockDownSession(electron);
  setUpAppProtocol(electron, join(built, 'renderer'));

  const window = createWindow(electron, join(built, 'electron', 'preload.cjs'));
  const notify: Notify = (channel, notice) => {
    if (!window.isDestroyed()) window.webContents.send(channel, notice);
  };
  confirmUnsavedClose(electron, window, notify);
  const recent = new RecentFiles(join(electron.app.getPath('userData'), 'recent.json'));
  recent.onChange = () =>
    setUpMenu(electron, { platform, notify, recentPaths: recent.paths, open: (path) => inbox.receive(path) });
  recent.onChange();
  setUpIpc(electron, window.webContents, {
    ...createFileDialogs(electron, window, known),
    recentFiles: async () => recent.paths.map((path) => known.admit(path)),
    openRecent: (handle) => known.read(known.pathOf(handle)),
    addRecent: (handle) => recent.add(known.pathOf(handle)),
    clearRecent: () => recent.clear(),
    launchFile: () =>
      inbox.collect({
        open: (file) => notify('file:opened', file),
        fail: (message) => electron.dialog.showErrorBox('The file could not be opened', message),
      }),
  });
  await window.loadURL(APP_PAGE).catch((error: unknown) => {
    // Closing the window while it loads is no failure.
    if (!window.isDestroyed()) throw error;
  });
}
