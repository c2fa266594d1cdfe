import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { isWindowShown } from '../../scripts/launch/window-check.mjs';
import { Notices } from '../../scripts/notices.mjs';
import { BUILT } from '../cli/command.ts';
import { scratchFolder } from '../cli/scratch.ts';

const config = load(readFileSync('electron-builder.yml', 'utf8'));

describe("the Linux packages, by the builder's own code", () => {
  const require = createRequire(import.meta.url);
  require('app-builder-lib');
  const targetOf = (path) => require(`app-builder-lib/out/targets/${path}.js`).default;

  test('the AppImage starts with its sandbox, unlike the default one', async () => {
    const AppImageTarget = targetOf('appimage/AppImageTarget');
    const commandOf = (settings) => {
      const packager = { config: settings, platformSpecificBuildOptions: settings.linux, appInfo: {} };
      return new AppImageTarget('', packager, { computeDesktopEntry: (_, command) => command }).desktopEntry.value;
    };
    expect(await commandOf(config)).toBe('AppRun %U');
    expect(await commandOf({ ...config, toolsets: undefined })).toContain('--no-sandbox');
  });

  test('the deb has the home page and the maintainer that it needs', async () => {
    const appInfo = { computePackageUrl: () => config.extraMetadata.homepage };
    const target = { options: config.linux, packager: { appInfo, info: { metadata: {} } } };
    expect(config.linux.target).toContain('deb');
    expect(await targetOf('FpmTarget').prototype.computeFpmMetaInfoOptions.call(target)).toMatchObject({
      maintainer: 'Searchlight',
    });
  });
});

describe('the launch check', () => {
  test('starts what the installers install, with no flag', () => {
    const { steps } = load(readFileSync('.github/workflows/release.yml', 'utf8')).jobs.installers;
    const started = steps.flatMap(({ run = '' }) => [...run.matchAll(/launch-check\.mjs (.*)/g)].map(([, app]) => app));
    expect(new Set(started)).toEqual(
      new Set([
        `/usr/bin/${config.linux.executableName}`,
        'release/searchlight-*.AppImage',
        `"$env:ProgramFiles/${config.productName}/${config.productName}.exe"`,
        `/Applications/${config.productName}.app/Contents/MacOS/${config.productName}`,
      ]),
    );
  });

  test.each([
    ['linux', {}, 'xdotool'],
    ['linux', { WAYLAND_DISPLAY: 'wayland-1' }, 'swaymsg'],
    ['win32', {}, 'powershell'],
    ['darwin', {}, 'osascript'],
  ])('on %s with %o, believes only %s that the window is shown', (platform, env, tool) => {
    const answering = (stdout) => (command) => (command === tool ? { stdout } : { error: new Error('absent') });
    expect(isWindowShown({ platform, env }, answering('office.dxf – Searchlight\n'))).toBe(true);
    expect(isWindowShown({ platform, env }, answering('\n'))).toBe(false);
    expect(() => isWindowShown({ platform, env }, () => ({ error: new Error('absent') }))).toThrow(tool);
  });
});

describe('third-party notices', () => {
  const manifest = (name, more = {}) => JSON.stringify({ name, version: '1.0.0', license: 'MIT', ...more });

  test('hold the licences of what is bundled, and of nothing else', () => {
    const folder = scratchFolder({
      'node_modules/@a/b/package.json': manifest('@a/b', { repository: { url: 'git+https://example.org/b' } }),
      'node_modules/@a/b/LICENSE.md': 'Terms of b',
      'node_modules/@a/b/NOTICE': 'Notice of b',
      'node_modules/@a/b/used/LICENSE_OTHER': 'Terms of the part that is used',
      'node_modules/@a/b/unused/LICENSE': 'Terms of the rest',
      'node_modules/@a/b/node_modules/c/package.json': manifest('c', { author: 'C. Author' }),
      'node_modules/d/package.json': manifest('d', { license: undefined }),
    });
    const notices = new Notices();
    const paths = ['node_modules/@a/b/used/x.wasm?url', 'node_modules/@a/b/node_modules/c/index.js', 'ours.ts'];
    notices.plugin().generateBundle({}, { chunk: { moduleIds: paths.map((path) => join(folder, path)) }, asset: {} });
    expect(
      notices
        .text()
        .split(/\n\n=+\n/)
        .slice(1),
    ).toEqual([
      '@a/b 1.0.0 (MIT)\nSource: https://example.org/b\n\nTerms of b\n\nNotice of b\n\nTerms of the part that is used',
      expect.stringMatching(/^c 1.0.0 \(MIT\).*Copyright \(c\) C. Author/s),
    ]);
    notices.add(join(folder, 'node_modules/d/index.js'));
    expect(() => notices.text()).toThrow('d is bundled, but states no licence.');
  });

  test.each([
    ['renderer', ['pixi.js', 'svelte', 'highs', 'pdf-lib', 'dejavu-fonts-ttf']],
    ['cli', ['commander', 'onvif', 'xml2js', 'highs', 'dejavu-fonts-ttf']],
  ])('are built beside the %s, and none is under the GPL', (folder, bundled) => {
    const text = readFileSync(join(BUILT, folder, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
    const heads = [...text.matchAll(/^={80}\n(.*)\nSource/gm)].map(([, head]) => head);
    expect(heads.map((head) => head.split(' ')[0])).toEqual(expect.arrayContaining(bundled));
    expect(heads.filter((head) => /\(A?GPL|^vitest /.test(head))).toEqual([]);
    expect(text).not.toContain(process.cwd());
  });
});
