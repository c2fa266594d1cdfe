import type * as Electron from 'electron';

/** The part of Electron that the shell uses. It is passed in, so that tests can run without the binary. */
export type ElectronApi = Pick<
  typeof Electron,
  'app' | 'BrowserWindow' | 'dialog' | 'ipcMain' | 'Menu' | 'protocol' | 'session'
>;

export type ShellProcess = Pick<NodeJS.Process, 'argv' | 'cwd' | 'defaultApp' | 'platform'>;
