import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { listPackage } from '@electron/asar';
import { load } from 'js-yaml';
import { expect, test, vi } from 'vitest';
import { devDependencies } from '../../package.json';
import { BUILT } from '../cli/command.ts';
import { scratchFolder } from '../cli/scratch.ts';

const config = load(readFileSync('electron-builder.yml', 'utf8'));
const readBuilt = (path) => readFileSync(join(BUILT, path), 'utf8');

test('the built preload needs only Electron, as the sandbox demands, and exposes named functions', () => {
  const exposeInMainWorld = vi.fn();
  const require = vi.fn(() => ({ contextBridge: { exposeInMainWorld }, ipcRenderer: {} }));
  runInNewContext(readBuilt('electron/preload.cjs'), { require });
  expect(require.mock.calls).toEqual([['electron']]);
  const [[name, bridge]] = exposeInMainWorld.mock.calls;
  expect(name).toBe('searchlight');
  expect(Object.keys(bridge)).toEqual([
    'openFile',
    'saveFile',
    'saveProject',
    'recentFiles',
    'openRecent',
    'addRecent',
    'clearRecent',
    'launchFile',
    'onOpenFile',
    'onCommand',
  ]);
});

test('the built main process runs with no package beside it', () => {
  const folder = scratchFolder({
    'main.cjs': readBuilt('electron/main.cjs'),
    'node_modules/electron/index.js': `exports.app = { requestSingleInstanceLock: () => false, quit: () => console.log('quit') };`,
  });
  expect(spawnSync(process.execPath, ['main.cjs'], { cwd: folder, encoding: 'utf8' })).toMatchObject({
    stdout: 'quit\n',
    stderr: '',
  });
});

test("the page's policy allows no script but its own", () => {
  const page = readBuilt('renderer/index.html');
  expect(page).toContain("default-src 'none'");
  expect(page).toMatch(/script-src 'self'( 'wasm-unsafe-eval')?;/);
});

test.runIf(process.platform === 'linux')('the packaged archive holds the app and nothing else', () => {
  // An empty file stands in for the binary, so nothing is downloaded. It has no fuses to flip.
  const folder = scratchFolder({
    'stand-in/electron': '',
    'config.json': JSON.stringify({
      ...config,
      electronFuses: undefined,
      electronDist: 'stand-in',
      electronVersion: devDependencies.electron,
    }),
    'package.json': readFileSync('package.json'),
    'client.dxf': 'private',
  });
  cpSync(BUILT, join(folder, 'dist'), { recursive: true });
  cpSync('assets/icons', join(folder, 'assets/icons'), { recursive: true });
  const builder = resolve('node_modules/electron-builder/cli.js');
  const { status, stdout } = spawnSync(process.execPath, [builder, '--dir', '--linux', '-c', 'config.json'], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  });
  expect(status, stdout).toBe(0);
  const unpacked = process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`;
  const paths = listPackage(join(folder, 'release', unpacked, 'resources/app.asar'));
  expect(paths).toContain('/dist/renderer/index.html');
  expect(paths.filter((path) => !path.startsWith('/dist/renderer')).sort()).toEqual([
    '/dist',
    '/dist/electron',
    '/dist/electron/main.cjs',
    '/dist/electron/preload.cjs',
    '/package.json',
  ]);
});
