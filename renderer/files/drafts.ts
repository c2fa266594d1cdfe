import { createStore, delMany, getMany, keys, setMany } from 'idb-keyval';
import { packProject, unpackProject, type PackedProject, type Project } from '../../core/index.ts';

/** Unsaved work, as one window last kept it. */
export interface Draft {
  session: string;
  title: string;
  keptAt: number;
  storeyId: number;
}

const PARTS = ['draft', 'manifest', 'files'] as const;
const store = createStore('searchlight-drafts', 'parts');
const session = crypto.randomUUID();
/** Drawings are large and seldom change, so they are written only when they do. */
let keptFiles: PackedProject['files'] | null = null;

// The browser frees this lock when the page ends, however it ends: a draft whose lock is free has lost its window.
void navigator.locks?.request(session, () => new Promise(() => {})).catch(() => {});

/** One transaction: a crash leaves the whole of this draft or of the one before. */
export async function keepDraft(project: Project, title: string, storeyId: number): Promise<void> {
  const { manifest, files } = packProject(project);
  const draft: Draft = { session, title, keptAt: Date.now(), storeyId };
  const isKept = Object.entries(files).every(([entry, bytes]) => keptFiles?.[entry] === bytes) && keptFiles !== null;
  const parts = Object.entries({ draft, manifest, ...(!isKept && { files }) });
  await setMany(
    parts.map(([part, value]) => [[part, session], value]),
    store,
  );
  if (!isKept) keptFiles = files;
}

export function dropDraft(owner: string = session): Promise<void> {
  if (owner === session) keptFiles = null;
  return delMany(
    PARTS.map((part) => [part, owner]),
    store,
  );
}

/** Those of windows that are gone, the latest first. */
export async function abandonedDrafts(): Promise<Draft[]> {
  const heads = (await keys<string[]>(store)).filter(([part]) => part === 'draft');
  const { held = [] } = await navigator.locks.query();
  const drafts = await getMany<Draft | undefined>(heads, store);
  return drafts
    .filter((draft) => draft !== undefined)
    .filter((draft) => draft.session !== session && held.every(({ name }) => name !== draft.session))
    .sort((a, b) => b.keptAt - a.keptAt);
}

/** It is migrated and validated like a file: an older Searchlight may have kept it. */
export async function readDraft({ session: owner, title }: Draft): Promise<Project> {
  const [, manifest, files] = await getMany(
    PARTS.map((part) => [part, owner]),
    store,
  );
  if (!manifest) throw new Error(`The unsaved work on ${title} was recovered or discarded in another window.`);
  return unpackProject(manifest, (entry) => files?.[entry]);
}
