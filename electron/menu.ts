import type { MenuItemConstructorOptions as MenuItem } from 'electron';
import { COMMANDS, HELP_COMMANDS, STOREY_COMMANDS, type Command } from '../renderer/actions/commands.ts';
import type { ElectronApi } from './api.ts';
import type { Notify } from './channels.ts';

export interface MenuContext {
  platform: NodeJS.Platform;
  notify: Notify;
  recentPaths: readonly string[];
  open(path: string): void;
}

const LINE: MenuItem = { type: 'separator' };

/** Call it again whenever the recent files change. */
export function setUpMenu({ app, Menu }: ElectronApi, { platform, notify, recentPaths, open }: MenuContext): void {
  const onMac = platform === 'darwin';
  const items = (...commands: Command[]): MenuItem[] =>
    commands.flatMap((command) => {
      const { label, keys = [] } = COMMANDS[command];
      const item = { label, click: () => notify('menu:command', command) };
      // An item has one shortcut, so each further one gets a hidden twin.
      const bound = keys.map((key, index) => ({ ...item, accelerator: `CmdOrCtrl+${key}`, visible: index === 0 }));
      return bound.length > 0 ? bound : [item];
    });
  // A single & would mark a mnemonic.
  const recent = recentPaths.map((path): MenuItem => ({ label: path.replaceAll('&', '&&'), click: () => open(path) }));
  const file: MenuItem[] = [
    ...items('new', 'open'),
    { label: 'Open recent', enabled: recent.length > 0, submenu: [...recent, LINE, ...items('clear-recent')] },
    LINE,
    ...items('save', 'save-as', 'export'),
    LINE,
    { role: onMac ? 'close' : 'quit' },
  ];
  const edit: MenuItem[] = [
    // Except on a Mac, the page takes these keys itself, and the menu only shows them.
    ...items('undo', 'redo').map((item) => ({ ...item, registerAccelerator: onMac })),
    LINE,
    ...(['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role })),
  ];
  // No Reload: it would throw the open plan away.
  const view: MenuItem[] = [
    { label: 'Units', submenu: items('metres', 'feet') },
    { label: 'Theme', submenu: items('light-theme', 'dark-theme', 'system-theme') },
    LINE,
    { role: 'resetZoom' },
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    LINE,
    { role: 'togglefullscreen' },
  ];
  if (!app.isPackaged) view.push({ role: 'toggleDevTools' });

  const common: MenuItem[] = [
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&Storey', submenu: items(...STOREY_COMMANDS) },
    { label: '&View', submenu: view },
  ];
  const template: MenuItem[] = onMac
    ? [{ role: 'appMenu' }, ...common, { role: 'windowMenu' }, { role: 'help', submenu: items(...HELP_COMMANDS) }]
    : [...common, { label: '&Help', submenu: [...items(...HELP_COMMANDS), LINE, { role: 'about' }] }];
  app.setAboutPanelOptions({ applicationName: app.getName(), applicationVersion: app.getVersion() });
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
