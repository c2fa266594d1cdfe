import type { MenuItemConstructorOptions as MenuItem } from 'electron';
import type { ElectronApi } from './api.ts';
import type { Notify } from './channels.ts';

export function setUpMenu({ app, Menu }: ElectronApi, platform: NodeJS.Platform, notify: Notify): void {
  const onMac = platform === 'darwin';
  const file: MenuItem[] = [
    { label: '&Open…', accelerator: 'CmdOrCtrl+O', click: () => notify('menu:command', 'open') },
    { label: '&Export Timelines…', accelerator: 'CmdOrCtrl+E', click: () => notify('menu:command', 'export') },
    { type: 'separator' },
    { role: onMac ? 'close' : 'quit' },
  ];
  // No Reload: it would throw the open plan away.
  const view: MenuItem[] = [
    { role: 'resetZoom' },
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { type: 'separator' },
    { role: 'togglefullscreen' },
  ];
  if (!app.isPackaged) view.push({ role: 'toggleDevTools' });

  const common: MenuItem[] = [
    { label: '&File', submenu: file },
    { role: 'editMenu' },
    { label: '&View', submenu: view },
  ];
  const template: MenuItem[] = onMac
    ? [{ role: 'appMenu' }, ...common, { role: 'windowMenu' }]
    : [...common, { label: '&Help', submenu: [{ role: 'about' }] }];
  app.setAboutPanelOptions({ applicationName: app.getName(), applicationVersion: app.getVersion() });
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
