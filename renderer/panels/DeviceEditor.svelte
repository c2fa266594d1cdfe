<script lang="ts">
  import { deleteDevice, moveDevice, pinDevice, renameDevice } from '../device-actions.ts';
  import { doc } from '../stores/document.svelte.ts';
  import { job } from '../stores/job.svelte.ts';
  import { isMovable, placement, type Mount } from '../stores/placement.svelte.ts';
  import { project } from '../stores/project.svelte.ts';
  import PlaceForm from './PlaceForm.svelte';

  let { mount }: { mount: Mount } = $props();

  const status = $derived.by(() => {
    if (!isMovable(mount)) return 'A fixed beam: the planner puts it where a column or a loop needs one.';
    if (doc.floor && placement.viewFrom(mount.at).length === 0) return 'It is off the floor: move it or delete it.';
    if (!mount.isGiven) return 'Placed by the planner. Drag it or pin it to keep it.';
    return project.usesGiven ? 'A given device. Drag it to move it.' : 'Pinned: the planner keeps it here.';
  });

  async function rename({ currentTarget: field }: { currentTarget: HTMLInputElement }): Promise<void> {
    await renameDevice(mount, field.value);
    field.value = placement.selected?.id ?? '';
  }
</script>

<section class="stack" aria-label="Device {mount.id}">
  <p class="muted">{status}</p>
  <label class="field">Name <input type="text" value={mount.id} readonly={job.busy} onchange={rename} /></label>
  {#if isMovable(mount)}
    <PlaceForm at={mount.at} action="Move" onplace={(at) => moveDevice(mount, at)} />
    <div>
      {#if !project.usesGiven}
        <button onclick={() => (mount.isGiven ? deleteDevice(mount) : pinDevice(mount))}>
          {mount.isGiven ? 'Unpin' : 'Pin'}
        </button>
      {/if}
      {#if project.usesGiven || !mount.isGiven}<button onclick={() => deleteDevice(mount)}>Delete</button>{/if}
    </div>
  {/if}
</section>

<style>
  section {
    gap: 6px;
    padding: 8px;
    border-radius: 6px;
    background: var(--raised);
  }
  p {
    font-size: 12px;
  }
  div {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 4px;
  }
</style>
