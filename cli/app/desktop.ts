import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Host } from './host.ts';

const DOWNLOAD_LIMIT_MS = 120_000;
/** A failure this early is the machine's (no sandbox helper, a missing library), and the browser may still work. */
const START_UP_MS = 10_000;
const DOWNLOAD_MARK = '.download-tried';

/** Runs the desktop app until the user quits it. False if it cannot start here. */
export async function runDesktopApp(file: string | undefined, host: Host): Promise<boolean> {
  if (!hasDisplay(host)) return false;
  const binary = await obtainElectron(host);
  if (binary === null) return false;

  // Editors built on Electron leak this variable to their terminals, and it turns the binary into plain Node.
  const env = { ...host.env, ELECTRON_RUN_AS_NODE: undefined };
  const packageFolder = dirname(host.builtFolder);
  const args = file === undefined ? [packageFolder] : [packageFolder, file];
  const startedMs = host.nowMs();
  const { code, signal } = await host.run(binary, args, { env, stdio: 'inherit' });
  if (code === 0 || signal === 'SIGINT' || signal === 'SIGTERM') return true;
  if (host.nowMs() - startedMs > START_UP_MS) {
    throw new Error(`The desktop app stopped unexpectedly (${signal ?? `exit code ${code}`}).`);
  }
  host.tell('The desktop window could not start, so the app opens in your browser.');
  return false;
}

function hasDisplay({ platform, env }: Host): boolean {
  return platform !== 'linux' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

/** Only `npm start` downloads, and only once: behind a firewall, every start would wait out the limit. */
async function obtainElectron(host: Host): Promise<string | null> {
  const folder = join(dirname(host.builtFolder), 'node_modules', 'electron');
  const installer = join(folder, 'install.js');
  const present = findBinary(folder);
  const mayDownload = host.env.npm_lifecycle_event === 'start' && !host.env.ELECTRON_SKIP_BINARY_DOWNLOAD;
  if (present !== null || !mayDownload || !existsSync(installer)) return present;

  if (claimDownload(folder)) {
    host.tell(`Downloading Electron for the desktop window (once, ${DOWNLOAD_LIMIT_MS / 1000} s at most)...`);
    await host.run(process.execPath, [installer], { stdio: 'ignore', timeout: DOWNLOAD_LIMIT_MS });
  }
  const fetched = findBinary(folder);
  if (fetched === null) {
    host.tell('Electron could not be downloaded, so the app opens in your browser. To retry: npx install-electron');
  }
  return fetched;
}

/** Looks at the files, since importing the package would start a download with no time limit. */
function findBinary(electronFolder: string): string | null {
  const pointer = join(electronFolder, 'path.txt');
  if (!existsSync(pointer)) return null;
  const binary = join(electronFolder, 'dist', readFileSync(pointer, 'utf8').trim());
  return existsSync(binary) ? binary : null;
}

/** False if a download was tried before, or if the folder is read-only and so could not take one. */
function claimDownload(electronFolder: string): boolean {
  try {
    writeFileSync(join(electronFolder, DOWNLOAD_MARK), '', { flag: 'wx' });
    return true;
  } catch {
    return false;
  }
}
