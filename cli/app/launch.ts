import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../../core/index.ts';
import { runDesktopApp } from './desktop.ts';
import { thisMachine, type Host } from './host.ts';
import { readOpenedFile } from './opened-file.ts';
import { startServer } from './server.ts';

/** A browser keeps autosaves and recent files for one address, so a restart must come back to the same port. */
const USUAL_PORTS = [27_315, 27_316, 27_317, 27_318];

export interface LaunchOptions {
  file?: string;
  /** Use the browser even where Electron is present. */
  browser: boolean;
  /** False starts nothing but the server, and prints its address. */
  open: boolean;
}

/**
 * Opens the app in Electron, or else in the browser. Resolves when the desktop app has quit, or as soon as the server
 * listens; the server then keeps the process alive.
 */
export async function launchApp({ file, browser, open }: LaunchOptions, host: Host = thisMachine()): Promise<void> {
  const folder = join(host.builtFolder, 'renderer');
  if (!existsSync(join(folder, 'index.html'))) throw new InputError('The app is not built: run "npm run build".');
  // A mistyped name is better refused in the terminal than in a window.
  if (file !== undefined) await readOpenedFile(file);
  const launchFile = file === undefined ? undefined : resolve(file);

  if (open && !browser && (await runDesktopApp(launchFile, host))) return;

  const { url } = await startServer({ folder, launchFile }, USUAL_PORTS);
  host.print(url);
  host.tell('Searchlight is running at that address, on this machine only. Press Ctrl+C to stop it.');
  // Not awaited: some openers last as long as the browser does.
  if (open) void openBrowser(url, host);
}

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

async function openBrowser(url: string, host: Host): Promise<void> {
  const [command, ...args] = OPENERS[host.platform] ?? ['xdg-open'];
  // Detached, so that Ctrl+C stops the server and spares the browser.
  const { code } = await host.run(command, [...args, url], { stdio: 'ignore', detached: true });
  if (code !== 0) host.tell('No browser could be opened: paste the address into one.');
}
