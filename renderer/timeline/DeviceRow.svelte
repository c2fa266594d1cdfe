<script lang="ts">
  import type { Device } from '../../core/index.ts';
  import { camera } from '../stores/ui/camera.svelte.ts';
  import { view } from '../stores/ui/view.svelte.ts';
  import { activitiesOf } from './activity.ts';

  let { device, index, duration, failed }: { device: Device; index: number; duration: number; failed: boolean } =
    $props();
  const selected = $derived(view.device === index);

  function select(): void {
    view.device = index;
    camera.reveal([device.x, device.y]);
  }

  function showIfSelected(row: HTMLElement): void {
    if (selected) row.scrollIntoView({ block: 'nearest' });
  }
</script>

<!-- Radio buttons give the rows one tab stop and the arrow keys. -->
<label class:selected {@attach showIfSelected}>
  <input type="radio" name="device" checked={selected} onchange={select} />
  <span class="name" class:failed title={device.id}>{device.id}</span>
  <span class="track {device.kind}">
    {#each failed ? [] : activitiesOf(device, duration) as { kind, from, to } (from)}
      <span class={kind} style:left="{(100 * from) / duration}%" style:width="{(100 * (to - from)) / duration}%"></span>
    {/each}
  </span>
</label>

<style>
  label {
    position: relative;
    display: grid;
    grid-template-columns: var(--names) 1fr;
    height: var(--row);
    padding-right: var(--end);
    font-size: 11px;
    cursor: pointer;
    content-visibility: auto;
  }
  label:hover {
    background: var(--raised);
  }
  label.selected {
    background: var(--accent-wash);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  input {
    position: absolute;
    opacity: 0;
  }
  .name {
    padding-left: 12px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .failed {
    text-decoration: line-through;
  }
  .track {
    position: relative;
  }
  .track span {
    position: absolute;
    background: var(--beam);
  }
  .view span {
    background: var(--still);
  }
  .contact span,
  .fixed span {
    background: var(--fixed-beam);
  }
  .slewing {
    inset-block: 5px;
    border-radius: 2px;
  }
  .holding {
    inset-block: 8px;
  }
</style>
