import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import type { BrowserWindow, FileFilter } from 'electron';
import type { ShellBridge } from '../bridge.d.ts';
import { writeAtomically } from '../cli/files.ts';
import { PROJECT_EXTENSION } from '../core/index.ts';
import type { ElectronApi } from './api.ts';
import type { KnownFiles } from './known-files.ts';

/** Opening and saving. Every path comes from a native dialog, and none reaches the page. */
export function createFileDialogs(
  { dialog }: ElectronApi,
  window: BrowserWindow,
  known: KnownFiles,
): Pick<ShellBridge, 'openFile' | 'saveFile' | 'saveProject'> {
  // Left to itself, each dialog would start in Downloads.
  let lastFolder: string | undefined;

  async function askWhere(suggestedName: string): Promise<string | null> {
    const name = plainFileName(suggestedName);
    const extension = extname(name).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(lastFolder ?? '', name),
      filters: filtersFor(extension === '' ? [] : [extension]),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || filePath === '') return null;
    lastFolder = dirname(filePath);
    return filePath;
  }

  return {
    async openFile(extensions) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        ...(lastFolder && { defaultPath: lastFolder }),
        filters: filtersFor(extensions),
        properties: ['openFile'],
      });
      if (canceled || filePaths.length === 0) return null;
      lastFolder = dirname(filePaths[0]);
      return known.read(filePaths[0]);
    },

    async saveFile(suggestedName, bytes) {
      const path = await askWhere(suggestedName);
      if (path === null) return null;
      await writeAtomically(path, bytes);
      return basename(path);
    },

    async saveProject(suggestedName, bytes, handle) {
      const picked = handle === null ? await askWhere(suggestedName) : known.projectPathOf(handle);
      if (picked === null) return null;
      const path = handle === null ? withProjectExtension(picked) : picked;
      await writeAtomically(path, bytes);
      return known.admitProject(path);
    },
  };
}

/** Linux dialogs add no extension. A name that we complete was never confirmed, so it must replace nothing. */
function withProjectExtension(path: string): string {
  if (extname(path).toLowerCase() === `.${PROJECT_EXTENSION}`) return path;
  const completed = `${path}.${PROJECT_EXTENSION}`;
  if (existsSync(completed)) throw new Error(`${basename(completed)} exists already: pick it, or another name.`);
  return completed;
}

function filtersFor(extensions: string[]): FileFilter[] {
  const all = { name: 'All files', extensions: ['*'] };
  return extensions.length === 0 ? [all] : [{ name: `${extensions.join(', ').toUpperCase()} files`, extensions }, all];
}

/** The page suggests a name, never a folder. */
function plainFileName(name: string): string {
  return name.replace(/^\.+|[/\\:*?"<>|\p{Cc}]/gu, '_');
}
