import type { OpenedFile, ShellBridge, ShellCommand } from '../../bridge.d.ts';

/** The shortcuts that the desktop's menu has. */
const COMMAND_KEYS: Partial<Record<string, ShellCommand>> = { o: 'open', e: 'export' };
/** Browsers do not say when a download has read its address. */
const DOWNLOAD_GRACE_MS = 60_000;

export const browserFiles: ShellBridge = {
  async openFile(extensions) {
    const input = document.createElement('input');
    input.type = 'file';
    input.accept = extensions.map((extension) => `.${extension}`).join(',');
    await new Promise((resolve) => {
      input.onchange = input.oncancel = resolve;
      input.click();
    });
    const file = input.files?.item(0);
    return file ? readFile(file) : null;
  },

  async saveFile(suggestedName, bytes) {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([bytes.slice()]));
    link.download = suggestedName;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
    return suggestedName;
  },

  async launchFile() {
    const response = await fetch('./launch-file');
    if (!response.ok) throw new Error(await response.text());
    const name = response.headers.get('X-File-Name');
    if (name === null) return null;
    return { name: decodeURIComponent(name), bytes: new Uint8Array(await response.arrayBuffer()) };
  },

  // The system hands no files to a page that is already running.
  onOpenFile() {},

  onCommand(listener) {
    window.addEventListener('keydown', (event) => {
      const command = COMMAND_KEYS[event.key];
      if (!command || !(event.ctrlKey || event.metaKey) || event.altKey) return;
      event.preventDefault();
      listener(command);
    });
  },
};

/** Reads a file that was picked or dropped. */
export async function readFile(file: File): Promise<OpenedFile> {
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new Error(`${file.name} could not be read: it is a folder, too large, or no longer there.`);
  }
}
