// usage: build.mjs [cli] [renderer] [electron] [--out FOLDER]   With no target, builds all three.
import { chmodSync, copyFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { out: { type: 'string', default: 'dist' } },
});
const common = { configFile: false, logLevel: 'warn' };

const bundleForNode = (entry, folder, entryFileNames, format) =>
  build({
    ...common,
    ssr: { noExternal: true, external: ['electron'] },
    build: {
      ssr: entry,
      outDir: resolve(values.out, folder),
      emptyOutDir: format === 'es',
      rolldownOptions: { output: { format, entryFileNames, chunkFileNames: '[name].js' } },
    },
  });

const targets = {
  async cli() {
    await bundleForNode('cli/main.ts', 'cli', 'searchlight.js', 'es');
    copyFileSync(new URL(import.meta.resolve('highs/runtime')), resolve(values.out, 'cli/highs.wasm'));
    for (const font of ['DejaVuSansCondensed.ttf', 'DejaVuSansCondensed-Bold.ttf']) {
      copyFileSync(new URL(import.meta.resolve(`dejavu-fonts-ttf/ttf/${font}`)), resolve(values.out, 'cli', font));
    }
    copyFileSync(new URL(import.meta.resolve('dejavu-fonts-ttf/LICENSE')), resolve(values.out, 'cli/DejaVu-LICENSE'));
    chmodSync(resolve(values.out, 'cli/searchlight.js'), 0o755);
  },
  renderer: () =>
    build({
      ...common,
      root: 'renderer',
      base: './',
      plugins: [svelte({ configFile: resolve('svelte.config.js') })],
      worker: { format: 'es' },
      build: {
        outDir: resolve(values.out, 'renderer'),
        emptyOutDir: true,
        assetsInlineLimit: 0,
        chunkSizeWarningLimit: 4000,
      },
    }),
  async electron() {
    await bundleForNode('electron/main.ts', 'electron', 'main.cjs', 'cjs');
    await bundleForNode('electron/preload.ts', 'electron', 'preload.cjs', 'cjs');
  },
};

for (const name of positionals.length > 0 ? positionals : Object.keys(targets)) await targets[name]();
