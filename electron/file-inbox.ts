import type { OpenedFile } from '../bridge.d.ts';
import type { KnownFiles } from './known-files.ts';

interface Recipient {
  open(file: OpenedFile): void;
  fail(message: string): void;
}

/** Holds the latest file that the system has asked us to open, until the page is there to take it. */
export class FileInbox {
  readonly #known: KnownFiles;
  #waiting: string | null;
  #recipient: Recipient | null = null;
  /** Files are read in turn, so that a big one cannot arrive after a later small one and replace it. */
  #deliveries = Promise.resolve();

  constructor(path: string | null, known: KnownFiles) {
    this.#known = known;
    this.#waiting = path;
  }

  receive(path: string): void {
    const recipient = this.#recipient;
    if (recipient === null) {
      this.#waiting = path;
      return;
    }
    this.#deliveries = this.#deliveries
      .then(() => this.#known.read(path))
      .then(recipient.open)
      .catch((error: Error) => recipient.fail(error.message));
  }

  /** Gives the waiting file, once. Later files go straight to the recipient. */
  async collect(recipient: Recipient): Promise<OpenedFile | null> {
    const path = this.#waiting;
    this.#waiting = null;
    this.#recipient = recipient;
    return path === null ? null : this.#known.read(path);
  }
}
