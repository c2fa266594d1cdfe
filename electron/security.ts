import type { ElectronApi } from './api.ts';

const NETWORK_URLS = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'];

/** No page may go elsewhere, open a window or embed one. Call before any window is made. */
export function lockDownContents({ app }: ElectronApi): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** Floor plans are sensitive: the page gets no network and no permissions. Call once the app is ready. */
export function lockDownSession({ session: { defaultSession } }: ElectronApi): void {
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  defaultSession.webRequest.onBeforeRequest({ urls: NETWORK_URLS }, (_details, decide) => decide({ cancel: true }));
  // Even when it is disabled, the spell checker downloads a dictionary for each of its languages.
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setSpellCheckerEnabled(false);
}
