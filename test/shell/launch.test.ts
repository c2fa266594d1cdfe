import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { launchApp } from '../../cli/app/launch.ts';
import { startServer } from '../../cli/app/server.ts';
import { scratchFolder } from '../cli/scratch.ts';

const ADDRESS = 'http://127.0.0.1:1/';
const DEFAULTS = { browser: false, open: true };

vi.mock('../../cli/app/server.ts');
beforeEach(() => {
  startServer.mockReset().mockResolvedValue({ url: ADDRESS });
});

/** A checkout on a machine that starts no process. */
function machine({ installed = false, env = {}, platform = 'linux' } = {}) {
  const folder = scratchFolder({ 'dist/renderer/index.html': '', 'node_modules/electron/install.js': '', 'a.dxf': '' });
  const electron = join(folder, 'node_modules/electron');
  const binary = join(electron, 'dist/electron');
  const install = () => {
    mkdirSync(join(electron, 'dist'));
    writeFileSync(binary, '');
    writeFileSync(join(electron, 'path.txt'), 'electron');
  };
  if (installed) install();
  const host = {
    builtFolder: join(folder, 'dist'),
    platform,
    env: { DISPLAY: ':0', ...env },
    run: vi.fn(async () => ({ code: 0, signal: null })),
    nowMs: vi.fn(() => 0),
    print: vi.fn(),
    tell: vi.fn(),
  };
  return { host, folder, binary, install, commands: () => host.run.mock.calls.map(([command]) => command) };
}

describe('with the Electron binary', () => {
  test('opens the window on the file, and serves nothing', async () => {
    const { host, folder, binary } = machine({ installed: true, env: { ELECTRON_RUN_AS_NODE: '1' } });
    const file = join(folder, 'a.dxf');
    await launchApp({ ...DEFAULTS, file }, host);
    expect(host.run.mock.calls).toEqual([[binary, [folder, file], { env: { DISPLAY: ':0' }, stdio: 'inherit' }]]);
    expect(startServer).not.toHaveBeenCalled();
  });

  test('falls back to the browser if the window fails at once', async () => {
    const { host, binary, commands } = machine({ installed: true });
    host.run.mockResolvedValueOnce({ code: null, signal: 'SIGTRAP' });
    await launchApp(DEFAULTS, host);
    expect(commands()).toEqual([binary, 'xdg-open']);
    expect(host.print).toHaveBeenCalledWith(ADDRESS);
  });

  test('reports a later crash instead', async () => {
    const { host } = machine({ installed: true });
    host.run.mockResolvedValueOnce({ code: 3, signal: null });
    host.nowMs.mockReturnValueOnce(0).mockReturnValueOnce(60_000);
    await expect(launchApp(DEFAULTS, host)).rejects.toThrow('exit code 3');
  });

  test.each([
    ['linux', 'xdg-open'],
    ['darwin', 'open'],
    ['win32', 'rundll32'],
  ])('--browser on %s runs %s', async (platform, opener) => {
    const { host, commands } = machine({ installed: true, platform });
    await launchApp({ ...DEFAULTS, browser: true }, host);
    expect(commands()).toEqual([opener]);
    expect(host.run.mock.lastCall[1].at(-1)).toBe(ADDRESS);
  });

  test('--no-open starts nothing', async () => {
    const { host, commands } = machine({ installed: true });
    await launchApp({ ...DEFAULTS, open: false }, host);
    expect(commands()).toEqual([]);
    expect(host.print).toHaveBeenCalledWith(ADDRESS);
  });
});

describe('without it', () => {
  const npmStart = { npm_lifecycle_event: 'start' };

  test('npm start fetches it, within a time limit, and runs it', async () => {
    const { host, binary, install, commands } = machine({ env: npmStart });
    host.run.mockImplementationOnce(async () => install());
    await launchApp(DEFAULTS, host);
    expect(commands()).toEqual([process.execPath, binary]);
    expect(host.run.mock.calls[0][2].timeout).toBeGreaterThan(0);
  });

  test('a failed download leads to the browser, and is not tried again', async () => {
    const { host, commands } = machine({ env: npmStart });
    await launchApp(DEFAULTS, host);
    await launchApp(DEFAULTS, host);
    expect(commands()).toEqual([process.execPath, 'xdg-open', 'xdg-open']);
    expect(host.tell).toHaveBeenCalledWith(expect.stringContaining('npx install-electron'));
  });

  test.each([
    ['outside npm start', {}],
    ['with no display', { ...npmStart, DISPLAY: undefined }],
    ['when told to skip it', { ...npmStart, ELECTRON_SKIP_BINARY_DOWNLOAD: '1' }],
  ])('nothing is downloaded %s', async (_, env) => {
    const { host, commands } = machine({ env });
    await launchApp(DEFAULTS, host);
    expect(commands()).toEqual(['xdg-open']);
  });
});

test('a file that cannot be read, or a missing build, is refused before anything starts', async () => {
  const { host, folder, commands } = machine({ installed: true });
  await expect(launchApp({ ...DEFAULTS, file: folder }, host)).rejects.toThrow('it is a folder');
  rmSync(host.builtFolder, { recursive: true });
  await expect(launchApp(DEFAULTS, host)).rejects.toThrow('npm run build');
  expect(commands()).toEqual([]);
});
