import { untrack } from 'svelte';
import type { SavedPlan } from '../../../core/index.ts';
import { dropDraft, keepDraft } from '../../files/drafts.ts';
import { doc } from './document.svelte.ts';
import { notice } from '../ui/notice.svelte.ts';
import { proofs } from '../plan/proofs.svelte.ts';
import { saving } from './saving.svelte.ts';

const AUTOSAVE_MS = 500;

let autosaves: Promise<unknown> = Promise.resolve();
let hasWarned = false;

/** What happens by itself as the document changes. Call it once, from the root component. */
export function keepUp(): void {
  let timer: number | undefined;
  $effect(() => {
    void [doc.project, saving.unsaved];
    // Not put off by later changes, so that steady work is kept too.
    timer ??= window.setTimeout(() => {
      timer = undefined;
      void autosave();
    }, AUTOSAVE_MS);
  });

  const plan = $derived(doc.storey.plan);
  $effect(() => {
    const saved = plan;
    if (saved) untrack(() => void prove(saved, doc.storey.name));
  });
}

/** Keeps a draft while there are unsaved changes, and drops it once there are none. True if that worked. */
export function autosave(): Promise<boolean> {
  const done = autosaves.then(async () => {
    try {
      await (saving.unsaved ? keepDraft(doc.withFloors(), saving.title, doc.storey.id) : dropDraft());
      return true;
    } catch {
      if (!saving.unsaved || hasWarned) return false;
      hasWarned = true;
      notice.fail('Your changes cannot be kept for recovery, as storage is full or blocked: save often.');
      return false;
    }
  });
  return (autosaves = done);
}

async function prove(plan: SavedPlan, storeyName: string): Promise<void> {
  if (proofs.of(plan.schedule)) return;
  const verdict = await proofs.job
    .run('Checking the saved plan', async (tasks) => ({ fault: await tasks.faultOfPlan(plan) }))
    .catch((error: Error) => ({ fault: error.message }));
  if (verdict?.fault === null) proofs.accept({ schedule: plan.schedule, network: null });
  else if (verdict) notice.fail(`The saved plan of ${storeyName} is not proved, so plan again. ${verdict.fault}`);
}
