<script lang="ts">
  import { readFile } from '../files/browser-files.ts';
  import { GUARDS_EXTENSIONS, takeGuardsFile } from '../actions/plan-actions.ts';
  import { open } from '../actions/project-actions.ts';

  let hovering = $state(false);

  function hover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    hovering = true;
  }

  function drop(event: DragEvent): void {
    hovering = false;
    const file = event.dataTransfer?.files.item(0);
    if (!file) return;
    event.preventDefault();
    const isTable = GUARDS_EXTENSIONS.some((extension) => file.name.toLowerCase().endsWith(`.${extension}`));
    void (isTable ? takeGuardsFile : open)(readFile(file));
  }
</script>

<svelte:window ondragover={hover} ondragleave={() => (hovering = false)} ondrop={drop} />

{#if hovering}<div>Drop to open</div>{/if}

<style>
  div {
    position: fixed;
    inset: 8px;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 8px;
    background: color-mix(in srgb, var(--accent-wash) 85%, transparent);
    font-size: 20px;
    pointer-events: none;
  }
</style>
