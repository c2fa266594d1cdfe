import { basename, dirname, extname, join } from 'node:path';
import type { BrowserWindow, FileFilter } from 'electron';
import type { ShellBridge } from '../bridge.d.ts';
import { readOpenedFile } from '../cli/app/opened-file.ts';
import { writeAtomically } from '../cli/files.ts';
import type { ElectronApi } from './api.ts';

/** Opening and saving. Every path comes from a native dialog, and none reaches the page. */
export function createFileDialogs(
  { dialog }: ElectronApi,
  window: BrowserWindow,
): Pick<ShellBridge, 'openFile' | 'saveFile'> {
  // Left to itself, each dialog would start in Downloads.
  let lastFolder: string | undefined;

  return {
    async openFile(extensions) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        ...(lastFolder && { defaultPath: lastFolder }),
        filters: filtersFor(extensions),
        properties: ['openFile'],
      });
      if (canceled || filePaths.length === 0) return null;
      lastFolder = dirname(filePaths[0]);
      return readOpenedFile(filePaths[0]);
    },

    async saveFile(suggestedName, bytes) {
      const name = plainFileName(suggestedName);
      const extension = extname(name).slice(1);
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: join(lastFolder ?? '', name),
        filters: filtersFor(extension === '' ? [] : [extension]),
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled || filePath === '') return null;
      await writeAtomically(filePath, bytes);
      lastFolder = dirname(filePath);
      return basename(filePath);
    },
  };
}

function filtersFor(extensions: string[]): FileFilter[] {
  const all = { name: 'All files', extensions: ['*'] };
  return extensions.length === 0 ? [all] : [{ name: `${extensions.join(', ').toUpperCase()} files`, extensions }, all];
}

/** The page suggests a name, never a folder. */
function plainFileName(name: string): string {
  return name.replace(/^\.+|[/\\:*?"<>|\p{Cc}]/gu, '_');
}
