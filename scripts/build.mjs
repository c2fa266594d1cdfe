// usage: build.mjs [cli] [renderer] [electron] [--out FOLDER]   With no target, builds all three.
import { chmodSync, copyFileSync, cpSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build as buildWithVite } from 'vite';
import { Notices } from './notices.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { out: { type: 'string', default: 'dist' } },
});
const common = { configFile: false, logLevel: 'warn' };

const notices = new Notices();

/** Every bundle and every worker reports its packages, so that no licence is left out. */
const build = ({ plugins = [], worker = {}, ...config }) =>
  buildWithVite({
    ...config,
    plugins: [...plugins, notices.plugin()],
    worker: { ...worker, plugins: () => [...(worker.plugins?.() ?? []), notices.plugin()] },
  });

function copyFromPackage(specifier, path) {
  const source = fileURLToPath(import.meta.resolve(specifier));
  notices.add(source);
  copyFileSync(source, resolve(values.out, path));
}

/** HiGHS imports `node:module` only when it runs in Node, so a browser never follows that import. */
const nodeOnlyImportOfHighs = () => ({
  name: 'node-only-import-of-highs',
  enforce: 'pre',
  resolveId: (id, importer) =>
    id === 'node:module' && importer?.includes('/node_modules/highs/') ? { id, external: true } : null,
});

/** What the readers of PDF and IFC load as they run, at the paths that `LibraryFiles` gives. */
function copyLibraryFiles(folder, paths) {
  for (const path of ['pdfjs-dist/cmaps', ...paths]) {
    notices.add(resolve('node_modules', path));
    cpSync(resolve('node_modules', path), resolve(values.out, folder, 'libraries', path), { recursive: true });
  }
}

const bundleForNode = (entry, folder, entryFileNames, format) =>
  build({
    ...common,
    // The IFC library looks for its files from `__dirname`, which a module lacks.
    define: format === 'es' ? { __dirname: 'import.meta.dirname' } : {},
    ssr: { noExternal: true, external: ['electron'] },
    build: {
      ssr: true,
      outDir: resolve(values.out, folder),
      emptyOutDir: format === 'es',
      rolldownOptions: {
        input: entry,
        output: { format, entryFileNames, chunkFileNames: '[name].js', keepNames: true },
      },
    },
  });

const targets = {
  async cli() {
    await bundleForNode({ searchlight: 'cli/main.ts', reader: 'cli/reader/worker.ts' }, 'cli', '[name].js', 'es');
    copyLibraryFiles('cli', ['web-ifc/web-ifc-node.wasm']);
    copyFromPackage('highs/runtime', 'cli/highs.wasm');
    for (const font of ['DejaVuSansCondensed.ttf', 'DejaVuSansCondensed-Bold.ttf']) {
      copyFromPackage(`dejavu-fonts-ttf/ttf/${font}`, `cli/${font}`);
    }
    copyFromPackage('dejavu-fonts-ttf/LICENSE', 'cli/DejaVu-LICENSE');
    chmodSync(resolve(values.out, 'cli/searchlight.js'), 0o755);
  },
  async renderer() {
    await build({
      ...common,
      root: 'renderer',
      base: './',
      plugins: [svelte({ configFile: resolve('svelte.config.js') }), nodeOnlyImportOfHighs()],
      // The DWG library looks its classes up by name.
      worker: {
        format: 'es',
        rolldownOptions: { output: { keepNames: true } },
        plugins: () => [nodeOnlyImportOfHighs()],
      },
      build: {
        outDir: resolve(values.out, 'renderer'),
        emptyOutDir: true,
        assetsInlineLimit: 0,
        chunkSizeWarningLimit: 4000,
      },
    });
    copyFromPackage('dejavu-fonts-ttf/LICENSE', 'renderer/assets/DejaVu-LICENSE');
    copyLibraryFiles('renderer', [
      'web-ifc/web-ifc.wasm',
      'pdfjs-dist/wasm/jbig2.wasm',
      'pdfjs-dist/wasm/openjpeg.wasm',
    ]);
  },
  async electron() {
    await bundleForNode('electron/main.ts', 'electron', 'main.cjs', 'cjs');
    await bundleForNode('electron/preload.ts', 'electron', 'preload.cjs', 'cjs');
  },
};

const chosen = positionals.length > 0 ? positionals : Object.keys(targets);
for (const name of chosen) await targets[name]();
// Last, so that the notices under Help also cover the desktop shell.
notices.writeInto(chosen.filter((name) => name !== 'electron').map((name) => resolve(values.out, name)));
