import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { vi } from 'vitest';
import { createBridge } from '../../electron/bridge.ts';
import { startShell } from '../../electron/shell.ts';
import { scratchFolder } from '../cli/scratch.ts';

/** Emits an event, and tells whether a listener prevented it. */
export function isPrevented(emitter, name, ...args) {
  const preventDefault = vi.fn();
  emitter.emit(name, { preventDefault }, ...args);
  return preventDefault.mock.calls.length > 0;
}

/** Stands in for Electron, and enforces its rules on what may be called before and after `ready`. */
function fakeElectron(folder, { isFirstInstance, isPackaged, loadURL, userData }) {
  const state = { ready: false, windows: [], handlers: new Map(), serve: null, menu: [] };
  const when = (ready, act?) =>
    vi.fn((...args) => {
      if (state.ready !== ready) throw new Error(`Called ${ready ? 'before' : 'after'} the app was ready.`);
      return act?.(...args);
    });
  const ipcRenderer = new EventEmitter();
  const app = Object.assign(new EventEmitter(), {
    isPackaged,
    requestSingleInstanceLock: vi.fn(() => isFirstInstance),
    whenReady: () => new Promise((resolve) => setImmediate(() => resolve((state.ready = true)))),
    isReady: () => state.ready,
    getAppPath: () => folder,
    getPath: () => userData ?? join(folder, 'profile'),
    getName: () => 'Searchlight',
    getVersion: () => '1.0.0',
    commandLine: { appendSwitch: when(false) },
    setAboutPanelOptions: vi.fn(),
    quit: vi.fn(),
    exit: vi.fn(),
  });
  class BrowserWindow extends EventEmitter {
    static getAllWindows = () => state.windows;
    webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: vi.fn(),
      reload: vi.fn(),
      send: (channel, notice) => ipcRenderer.emit(channel, { sender: ipcRenderer }, structuredClone(notice)),
    });
    loadURL = when(true, loadURL);
    isDestroyed = () => false;
    isMinimized = () => true;
    restore = vi.fn();
    focus = vi.fn();
    show = vi.fn();
    options;
    constructor(options) {
      super();
      this.options = options;
      state.windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }
  }
  const electron = {
    app,
    BrowserWindow,
    dialog: {
      showOpenDialog: vi.fn(),
      showSaveDialog: vi.fn(),
      showMessageBox: vi.fn(),
      showMessageBoxSync: vi.fn(),
      showErrorBox: vi.fn(),
    },
    ipcMain: { handle: (channel, handler) => state.handlers.set(channel, handler) },
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: when(true, (menu) => (state.menu = menu)) },
    protocol: { registerSchemesAsPrivileged: when(false), handle: when(true, (_, serve) => (state.serve = serve)) },
    session: {
      defaultSession: {
        setPermissionCheckHandler: when(true),
        setPermissionRequestHandler: when(true),
        setSpellCheckerEnabled: when(true),
        setSpellCheckerLanguages: when(true),
        webRequest: { onBeforeRequest: when(true) },
      },
    },
  };
  return { electron, state, ipcRenderer };
}

/** Starts the real shell on the fake, and joins the real bridge to it. The working folder holds a.dxf and b.dxf. */
export async function startFakeShell({
  argv = [],
  platform = 'linux',
  isPackaged = true,
  isFirstInstance = true,
  loadURL = async () => {},
  beforeReady = null,
  userData = null,
} = {}) {
  const folder = scratchFolder({ 'dist/renderer/index.html': '<p>app', 'a.dxf': 'first', 'b.dxf': 'second' });
  const { electron, state, ipcRenderer } = fakeElectron(folder, { isFirstInstance, isPackaged, loadURL, userData });
  const process = { argv: ['searchlight', ...argv], cwd: () => folder, defaultApp: !isPackaged, platform };
  const started = startShell(electron, process);
  beforeReady?.(electron.app, folder);
  await started;

  const [window] = state.windows;
  const fromPage = { sender: window?.webContents, senderFrame: { parent: null, origin: 'app://bundle' } };
  const invokeAs = async (event, channel, ...args) =>
    structuredClone(await state.handlers.get(channel)({ ...fromPage, ...event }, ...structuredClone(args)));
  const bridge = createBridge(Object.assign(ipcRenderer, { invoke: (...args) => invokeAs({}, ...args) }));
  return { ...electron, ...state, state, folder, window, bridge, invokeAs };
}
