import { createStore, del, get, set } from 'idb-keyval';
import type { KnownFile } from '../../bridge.d.ts';
import { MOST_RECENT } from '../actions/commands.ts';

interface PickerOptions {
  suggestedName?: string;
  types: { description: string; accept: Record<string, string[]> }[];
}

/** The File System Access API, which only Chromium has and TypeScript does not list. */
interface Pickers {
  showOpenFilePicker(options: PickerOptions): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker(options: PickerOptions): Promise<FileSystemFileHandle>;
}

interface Guarded extends FileSystemFileHandle {
  requestPermission(options: { mode: 'read' | 'readwrite' }): Promise<PermissionState>;
}

/** Null where there are none. A browser that a script drives has nobody to answer them. */
export const pickers = 'showSaveFilePicker' in window && !navigator.webdriver ? (window as unknown as Pickers) : null;

const store = createStore('searchlight-recent', 'lists');
const known = new Map<string, FileSystemFileHandle>();

export function admit(file: FileSystemFileHandle): Required<KnownFile> {
  const handle = crypto.randomUUID();
  known.set(handle, file);
  return { name: file.name, handle };
}

/** The browser asks the user again after a restart, and before the first write to a file that was only opened. */
export async function fileFor(handle: string, mode: 'read' | 'readwrite'): Promise<FileSystemFileHandle> {
  const file = known.get(handle) as Guarded | undefined;
  if (!file) throw new Error('That file is not one that you picked: open it again.');
  if ((await file.requestPermission({ mode })) === 'granted') return file;
  throw new Error(`The browser was not allowed to ${mode === 'read' ? 'read' : 'change'} ${file.name}.`);
}

export async function recentFiles(): Promise<Required<KnownFile>[]> {
  return (await stored()).map(admit);
}

export async function addRecent(handle: string): Promise<void> {
  const file = known.get(handle);
  if (!file) return;
  const before = await stored();
  const isSame = await Promise.all(before.map((each) => each.isSameEntry(file)));
  await set('files', [file, ...before.filter((_, index) => !isSame[index])].slice(0, MOST_RECENT), store);
}

export function clearRecent(): Promise<void> {
  return del('files', store);
}

async function stored(): Promise<FileSystemFileHandle[]> {
  return (await get('files', store)) ?? [];
}
