import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import type { ElectronApi, ShellProcess } from './api.ts';
import type { FileInbox } from './file-inbox.ts';

/** What a second instance tells the first. Its argv will not do: Chromium reorders and extends that. */
const Handover = z.object({ file: z.string() });

/** The absolute path of the file named on the command line. */
export function fileInArguments(process: ShellProcess): string | null {
  const operands = process.argv.slice(1).filter((argument) => !argument.startsWith('-'));
  // Unpackaged, the first operand is the app's own folder.
  const file = operands.at(process.defaultApp ? 1 : 0);
  if (file === undefined) return null;
  // Linux desktops may pass a URL.
  return file.startsWith('file://') ? fileURLToPath(file) : resolve(process.cwd(), file);
}

/** False if the app is running already, in which case that instance has been handed the file. */
export function claimSingleInstance({ app }: ElectronApi, file: string | null): boolean {
  return app.requestSingleInstanceLock({ file });
}

/** Takes files from the macOS Finder and Dock, and from later instances. */
export function setUpOpenRequests({ app, BrowserWindow }: ElectronApi, inbox: FileInbox): void {
  function raiseWindow(): void {
    if (!app.isReady()) return;
    for (const window of BrowserWindow.getAllWindows()) {
      if (window.isMinimized()) window.restore();
      window.show();
      window.focus();
    }
  }

  app.on('open-file', (event, path) => {
    event.preventDefault();
    inbox.receive(path);
    raiseWindow();
  });
  app.on('second-instance', (_event, _argv, _folder, data) => {
    const handover = Handover.safeParse(data);
    if (handover.success) inbox.receive(handover.data.file);
    raiseWindow();
  });
}
