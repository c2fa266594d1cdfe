<script lang="ts">
  import { bearingOf } from '../../../core/index.ts';
  import {
    aimDevice,
    changeModel,
    deleteDevice,
    isInstalled,
    moveDevice,
    pinDevice,
    renameDevice,
    setInstalled,
    unpinDevice,
  } from '../../actions/device-actions.ts';
  import { project } from '../../stores/document/project.svelte.ts';
  import { job } from '../../stores/plan/job.svelte.ts';
  import { isAimed, isEditable, isMovable, placement, type ShownDevice } from '../../stores/plan/placement.svelte.ts';
  import PlaceForm from '../devices/PlaceForm.svelte';

  let { device }: { device: ShownDevice } = $props();

  /** A contact cannot become a camera, nor a camera a contact. */
  const items = $derived(placement.items.filter(({ kind }) => (kind === 'contact') === (device.kind === 'contact')));
  const status = $derived.by(() => {
    if (!isEditable(device)) return 'The planner puts it where a column or a loop needs one.';
    if (!placement.isOnFloor(device)) return 'It is off the floor: move it or delete it.';
    if (!device.isGiven) return 'Placed by the planner. Any edit pins it.';
    return project.usesGiven ? 'A given device.' : 'Pinned: the planner keeps it here.';
  });

  async function rename({ currentTarget: field }: { currentTarget: HTMLInputElement }): Promise<void> {
    await renameDevice(device, field.value);
    field.value = placement.selected?.id ?? '';
  }

  function aim({ currentTarget: { valueAsNumber } }: { currentTarget: HTMLInputElement }): void {
    void aimDevice(device, Number.isFinite(valueAsNumber) ? bearingOf(valueAsNumber) : undefined);
  }
</script>

<p class="muted">{status}</p>
<label class="field">Name <input type="text" value={device.id} readonly={job.busy} onchange={rename} /></label>
{#if items.length > 0}
  <label class="field">
    Model
    <select bind:value={() => placement.itemOf(device), (item) => item && changeModel(device, item)}>
      {#if !placement.itemOf(device)}<option value={undefined}>{device.model ?? 'Not stated'}</option>{/if}
      {#each items as item (item)}<option value={item}>{item.name}</option>{/each}
    </select>
  </label>
{/if}
{#if isAimed(device.kind) && project.plansAsBuilt}
  <label class="field">
    Bearing (°)
    <input
      type="number"
      step="any"
      placeholder="As planned"
      value={device.angle === undefined ? '' : Number(bearingOf(device.angle).toFixed(1))}
      onchange={aim}
    />
  </label>
{/if}
{#if isMovable(device)}<PlaceForm at={device.at} action="Move" onplace={(at) => moveDevice(device, at)} />{/if}
{#if isEditable(device)}
  <label class="tick">
    <input type="checkbox" bind:checked={() => isInstalled(device), (installed) => setInstalled(device, installed)} />
    Installed already, so it costs nothing
  </label>
  <div class="buttons">
    {#if !project.usesGiven}
      <button onclick={() => (device.isGiven ? unpinDevice : pinDevice)(device)}
        >{device.isGiven ? 'Unpin' : 'Pin'}</button
      >
    {/if}
    <button onclick={() => deleteDevice(device)}>Delete</button>
  </div>
{/if}

<style>
  .tick {
    display: flex;
    align-items: center;
    gap: 6px;
  }
</style>
