<script lang="ts">
  import { camera } from '../../stores/ui/camera.svelte.ts';
  import { placement } from '../../stores/plan/placement.svelte.ts';
  import { view } from '../../stores/ui/view.svelte.ts';

  function select(id: string | null): void {
    view.deviceId = id;
    if (placement.selected) camera.reveal(placement.selected.at);
  }
</script>

<select aria-label="Selected device" bind:value={() => placement.selected?.id ?? null, select}>
  <option value={null}>Select a device…</option>
  {#each placement.devices as { id, kind } (id)}
    <option value={id}>{id}{kind === 'fixed' ? ' (fixed beam)' : ''}</option>
  {/each}
</select>
