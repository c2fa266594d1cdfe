import type { Command } from './renderer/actions/commands.ts';

/** A file that the user chose. The page learns its name, never its path. */
export interface KnownFile {
  name: string;
  /** Stands for the file in later calls. Absent where the shell cannot reach it again. */
  handle?: string;
}

export interface OpenedFile extends KnownFile {
  bytes: Uint8Array;
}

/** What the desktop shell offers the page. Failures reject with one sentence fit to show. */
export interface ShellBridge {
  /** Asks for a file with one of the extensions (no dot). Null if the user cancels. */
  openFile(extensions: string[]): Promise<OpenedFile | null>;
  /** Asks where to export. Gives the saved file's name, or null if the user cancels. */
  saveFile(suggestedName: string, bytes: Uint8Array): Promise<string | null>;
  /** Replaces the project with that handle, or without one asks where to save. Null if the user cancels. */
  saveProject(suggestedName: string, bytes: Uint8Array, handle: string | null): Promise<KnownFile | null>;
  /** The latest first. */
  recentFiles(): Promise<Required<KnownFile>[]>;
  openRecent(handle: string): Promise<OpenedFile>;
  addRecent(handle: string): Promise<void>;
  clearRecent(): Promise<void>;
  /** The file that the app was started with. Call it once, after `onOpenFile`. */
  launchFile(): Promise<OpenedFile | null>;
  /** Hears of files that the system hands to the running app. */
  onOpenFile(listener: (file: OpenedFile) => void): void;
  /** Hears of menu items and shortcuts, which the page carries out. */
  onCommand(listener: (command: Command) => void): void;
}

declare global {
  interface Window {
    /** Absent in a browser. */
    searchlight?: ShellBridge;
  }
}
