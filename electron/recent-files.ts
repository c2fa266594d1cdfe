import { mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import { writeAtomically } from '../cli/files.ts';
import { MOST_RECENT } from '../renderer/actions/commands.ts';

/** The paths of the files last opened or saved, the latest first. They are kept in a file of the app's own. */
export class RecentFiles {
  paths: readonly string[];
  onChange = (): void => {};
  readonly #store: string;
  #writes = Promise.resolve();

  constructor(store: string) {
    this.#store = store;
    try {
      this.paths = z.array(z.string()).parse(JSON.parse(readFileSync(store, 'utf8')));
    } catch {
      this.paths = [];
    }
  }

  add(path: string): Promise<void> {
    return this.#replace([path, ...this.paths.filter((each) => each !== path)].slice(0, MOST_RECENT));
  }

  clear(): Promise<void> {
    return this.#replace([]);
  }

  /** A list that cannot be stored still serves until the app quits. */
  #replace(paths: string[]): Promise<void> {
    this.paths = paths;
    this.onChange();
    const store = (): Promise<void> => {
      mkdirSync(dirname(this.#store), { recursive: true });
      return writeAtomically(this.#store, JSON.stringify(paths));
    };
    return (this.#writes = this.#writes.then(store).catch(() => {}));
  }
}
