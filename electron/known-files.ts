import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import type { KnownFile, OpenedFile } from '../bridge.d.ts';
import { readOpenedFile } from '../cli/app/opened-file.ts';
import { isProjectFile } from '../core/index.ts';

/** The files that the user has picked. The page names one by a handle that it cannot make up. */
export class KnownFiles {
  readonly #handles = new Map<string, string>();
  /** Only these may be replaced without a dialog: never a drawing. */
  readonly #projects = new Set<string>();

  admit(path: string): Required<KnownFile> {
    const handle = this.#handles.get(path) ?? randomUUID();
    this.#handles.set(path, handle);
    return { name: basename(path), handle };
  }

  admitProject(path: string): Required<KnownFile> {
    this.#projects.add(path);
    return this.admit(path);
  }

  async read(path: string): Promise<OpenedFile> {
    const file = await readOpenedFile(path);
    return { ...file, ...(isProjectFile(file) ? this.admitProject(path) : this.admit(path)) };
  }

  pathOf(handle: string): string {
    const [path] = [...this.#handles].find(([, each]) => each === handle) ?? [];
    if (path === undefined) throw new Error('That file is not one that you picked: open it again.');
    return path;
  }

  projectPathOf(handle: string): string {
    const path = this.pathOf(handle);
    if (!this.#projects.has(path)) throw new Error(`${basename(path)} is not a project: use Save as.`);
    return path;
  }
}
