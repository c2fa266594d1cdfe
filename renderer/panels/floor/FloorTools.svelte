<script lang="ts">
  import { tools } from '../../stores/ui/tools.svelte.ts';
  import { FLOOR_TOOLS } from '../../tools/floor-tools.ts';
  import { reverse } from '../../tools/space-tools.ts';

  const named = Object.values(FLOOR_TOOLS);

  $effect(() => tools.restOn(reverse));

  function pickByKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
    if (event.target instanceof Element && event.target.closest('input, select, textarea, dialog, [role=menu]')) return;
    const picked = named.find(({ key }) => key === event.key.toUpperCase());
    if (picked) tools.toggle(picked.tool);
  }
</script>

<svelte:window onkeydown={pickByKey} />

<div role="group" aria-label="Tools">
  {#each named as { name, key, tool } (name)}
    <button
      title="{name} ({key})"
      aria-keyshortcuts={key}
      aria-pressed={tools.chosen === tool}
      onclick={() => tools.toggle(tool)}>{name}</button
    >
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 4px;
  }
  button {
    padding: 3px 2px;
    font-size: 12px;
    white-space: nowrap;
  }
</style>
