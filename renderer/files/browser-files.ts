import type { KnownFile, OpenedFile, ShellBridge } from '../../bridge.d.ts';
import { PROJECT_EXTENSION } from '../../core/index.ts';
import { COMMANDS, type Command } from '../actions/commands.ts';
import { addRecent, admit, clearRecent, fileFor, pickers, recentFiles } from './browser-handles.ts';
import { listenForShortcuts } from './shortcuts.ts';

/** Browsers do not say when a download has read its address. */
const DOWNLOAD_GRACE_MS = 60_000;
const PROJECT_TYPE = {
  description: 'Searchlight project',
  accept: { 'application/x-searchlight': [`.${PROJECT_EXTENSION}`] },
};

export const browserFiles: ShellBridge = {
  async openFile(extensions) {
    const dotted = extensions.map((extension) => `.${extension}`);
    const types = [{ description: `${extensions.join(', ')} files`, accept: { 'application/x-searchlight': dotted } }];
    const picked = await answerOf(pickers?.showOpenFilePicker({ types }));
    if (picked === 'cancelled') return null;
    return picked === 'unavailable' ? upload(dotted) : readHandle(picked[0]);
  },

  saveFile: async (suggestedName, bytes) => download(suggestedName, bytes).name,

  async saveProject(suggestedName, bytes, handle) {
    const file = await (handle === null
      ? answerOf(pickers?.showSaveFilePicker({ suggestedName, types: [PROJECT_TYPE] }))
      : fileFor(handle, 'readwrite'));
    if (file === 'cancelled') return null;
    if (file === 'unavailable') return download(suggestedName, bytes);
    try {
      // The browser writes beside the file, and swaps the two when the stream closes.
      await new Blob([bytes.slice()]).stream().pipeTo(await file.createWritable());
    } catch (cause) {
      throw new Error(`${file.name} could not be written: check the disk, or use Save as.`, { cause });
    }
    return admit(file);
  },

  recentFiles,
  addRecent,
  clearRecent,
  openRecent: async (handle) => readHandle(await fileFor(handle, 'read')),

  async launchFile() {
    const response = await fetch('./launch-file');
    if (!response.ok) throw new Error(await response.text());
    const name = response.headers.get('X-File-Name');
    if (name === null) return null;
    return { name: decodeURIComponent(name), bytes: new Uint8Array(await response.arrayBuffer()) };
  },

  // The system hands no files to a page that is already running.
  onOpenFile() {},

  onCommand: (listener) => listenForShortcuts(Object.keys(COMMANDS) as Command[], listener),
};

/** Reads a file that was picked or dropped. */
export async function readFile(file: File): Promise<OpenedFile> {
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw unreadable(file.name);
  }
}

async function readHandle(picked: FileSystemFileHandle): Promise<OpenedFile> {
  const file = await picked.getFile().catch(() => Promise.reject(unreadable(picked.name)));
  return { ...(await readFile(file)), ...admit(picked) };
}

function unreadable(name: string): Error {
  return new Error(`${name} could not be read: it is a folder, too large, or no longer there.`);
}

/** A picker is also unavailable where a policy forbids it, or the click that allowed it is too long ago. */
async function answerOf<Picked>(picker: Promise<Picked> | undefined): Promise<Picked | 'cancelled' | 'unavailable'> {
  try {
    return (await picker) ?? 'unavailable';
  } catch (error) {
    return (error as Error).name === 'AbortError' ? 'cancelled' : 'unavailable';
  }
}

async function upload(dottedExtensions: string[]): Promise<OpenedFile | null> {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = dottedExtensions.join(',');
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    input.click();
  });
  const file = input.files?.item(0);
  return file ? readFile(file) : null;
}

function download(name: string, bytes: Uint8Array): KnownFile {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes.slice()]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
  return { name };
}
