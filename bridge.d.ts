/** A file that the user chose. The page learns its name and contents, never its path. */
export interface OpenedFile {
  name: string;
  bytes: Uint8Array;
}

/** A menu item that the page carries out. */
export type ShellCommand = 'open' | 'export';

/** What the desktop shell offers the page. Failures reject with one sentence fit to show. */
export interface ShellBridge {
  /** Asks for a file with one of the extensions (no dot). Null if the user cancels. */
  openFile(extensions: string[]): Promise<OpenedFile | null>;
  /** Asks where to save. Gives the saved file's name, or null if the user cancels. */
  saveFile(suggestedName: string, bytes: Uint8Array): Promise<string | null>;
  /** The file that the app was started with. Call it once, after `onOpenFile`. */
  launchFile(): Promise<OpenedFile | null>;
  /** Hears of files that the system hands to the running app. */
  onOpenFile(listener: (file: OpenedFile) => void): void;
  onCommand(listener: (command: ShellCommand) => void): void;
}

declare global {
  interface Window {
    /** Absent in a browser. */
    searchlight?: ShellBridge;
  }
}
