import { serveAppFile } from '../cli/app/app-files.ts';
import type { ElectronApi } from './api.ts';

// Under file:// the page would have no origin of its own, and could read any file on the disk.
const SCHEME = 'app';
const HOST = 'bundle';
export const APP_ORIGIN = `${SCHEME}://${HOST}`;
export const APP_PAGE = `${APP_ORIGIN}/index.html`;

/** Call once, before the app is ready. */
export function registerAppScheme({ protocol }: ElectronApi): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function setUpAppProtocol({ protocol }: ElectronApi, rendererFolder: string): void {
  protocol.handle(SCHEME, (request) => {
    const url = new URL(request.url);
    return url.host === HOST ? serveAppFile(rendererFolder, url) : new Response(null, { status: 404 });
  });
}
