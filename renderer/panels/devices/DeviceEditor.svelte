<script lang="ts">
  import { deleteDevice, moveDevice, pinDevice, renameDevice } from '../../actions/device-actions.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { job } from '../../stores/plan/job.svelte.ts';
  import { isMovable, placement, type ShownDevice } from '../../stores/plan/placement.svelte.ts';
  import { project } from '../../stores/document/project.svelte.ts';
  import PlaceForm from './PlaceForm.svelte';

  let { device }: { device: ShownDevice } = $props();

  const status = $derived.by(() => {
    if (!isMovable(device)) return 'A fixed beam: the planner puts it where a column or a loop needs one.';
    if (doc.floor && placement.viewFrom(device.at).length === 0) return 'It is off the floor: move it or delete it.';
    if (!device.isGiven) return 'Placed by the planner. Drag it or pin it to keep it.';
    return project.usesGiven ? 'A given device. Drag it to move it.' : 'Pinned: the planner keeps it here.';
  });

  async function rename({ currentTarget: field }: { currentTarget: HTMLInputElement }): Promise<void> {
    await renameDevice(device, field.value);
    field.value = placement.selected?.id ?? '';
  }
</script>

<section class="stack" aria-label="Device {device.id}">
  <p class="muted">{status}</p>
  <label class="field">Name <input type="text" value={device.id} readonly={job.busy} onchange={rename} /></label>
  {#if isMovable(device)}
    <PlaceForm at={device.at} action="Move" onplace={(at) => moveDevice(device, at)} />
    <div>
      {#if !project.usesGiven}
        <button onclick={() => (device.isGiven ? deleteDevice(device) : pinDevice(device))}>
          {device.isGiven ? 'Unpin' : 'Pin'}
        </button>
      {/if}
      {#if project.usesGiven || !device.isGiven}<button onclick={() => deleteDevice(device)}>Delete</button>{/if}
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
