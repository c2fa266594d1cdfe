<script lang="ts">
  import { distance, type Device, type Point } from '../../../core/index.ts';
  import { camera } from '../../stores/camera.svelte.ts';

  /** With more devices than this in view, names would hide the plan. */
  const MOST_LABELS = 80;
  const SPACING_PX = 30;

  let { devices }: { devices: Device[] } = $props();

  const labels = $derived.by(() => {
    const inView = devices.filter(({ x, y }) => camera.sees([x, y]));
    const placed: { id: string; at: Point }[] = [];
    for (const { id, x, y } of inView.length <= MOST_LABELS ? inView : []) {
      const at = camera.toScreen([x, y]);
      if (placed.every((other) => distance(other.at, at) >= SPACING_PX)) placed.push({ id, at });
    }
    return placed;
  });
</script>

{#each labels as { id, at } (id)}
  <span aria-hidden="true" style:left="{at[0]}px" style:top="{at[1]}px">{id}</span>
{/each}

<style>
  span {
    position: absolute;
    padding: 0 2px;
    border-radius: 3px;
    background: color-mix(in srgb, var(--surface) 75%, transparent);
    font-size: 10px;
    line-height: 12px;
    white-space: nowrap;
    translate: 6px -17px;
    pointer-events: none;
  }
</style>
