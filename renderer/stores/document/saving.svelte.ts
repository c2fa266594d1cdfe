import type { KnownFile } from '../../../bridge.d.ts';
import type { Project } from '../../../core/index.ts';
import type { Draft } from '../../files/drafts.ts';
import { files } from '../../files/files.ts';
import { doc } from './document.svelte.ts';
import { Job } from '../plan/job.svelte.ts';

/** How the open project stands to the disk. */
class Saving {
  /** Reads and writes projects, beside any planning. */
  readonly job = new Job();
  /** The project's file, or else the drawing that it began with. Only a project's has a handle. */
  file = $state.raw<KnownFile | null>(null);
  /** The project as last opened or saved. Null for one that was recovered. */
  clean = $state.raw<Project | null>(doc.project);
  recent = $state.raw<Required<KnownFile>[]>([]);
  /** Work that a window left unsaved when it ended. */
  abandoned = $state.raw<Draft[]>([]);

  readonly title: string = $derived(this.file?.name ?? 'Untitled');
  /** Undoing back to what was saved makes it clean again. */
  readonly unsaved: boolean = $derived(doc.survey !== null && doc.project !== this.clean);

  /** The list is a convenience, so a failure to keep it is not reported. */
  async refreshRecent(added?: KnownFile): Promise<void> {
    try {
      if (added?.handle) await files.addRecent(added.handle);
      this.recent = await files.recentFiles();
    } catch {
      this.recent = [];
    }
  }
}

export const saving = new Saving();
