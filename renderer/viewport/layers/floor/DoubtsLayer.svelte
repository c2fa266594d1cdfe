<script lang="ts">
  import type { Doubt } from '../../../../core/index.ts';
  import { doubtText } from '../../../text/doubt-text.ts';
  import { showDoubt } from '../../../actions/floor-actions.ts';
  import { camera } from '../../../stores/ui/camera.svelte.ts';
  import { mending } from '../../../stores/document/mending.svelte.ts';
  import { theme } from '../../../stores/ui/theme.svelte.ts';
  import { tools } from '../../../stores/ui/tools.svelte.ts';
  import Figure from '../../Figure.svelte';
  import type { Pen } from '../../pen.ts';

  let { doubts }: { doubts: Doubt[] } = $props();

  function drawOpen(pen: Pen): void {
    const { doubt } = mending;
    for (const { at, outline } of doubt ? [doubt, ...(doubt.places ?? [])] : []) {
      if (outline) for (const ring of outline) pen.outline(ring, 2.5);
      else pen.marker('disc', at, 4);
    }
  }
</script>

<Figure ink="doubt" draw={drawOpen} />

<!-- Only the open doubt is shaded: shading them all would hide which spaces are floor. -->
<Figure ink="doubt" opacity={0.15} draw={(pen) => mending.doubt?.outline && pen.fill(mending.doubt.outline)} />

<!-- Out of the tab order: the panel lists the same doubts. -->
{#each doubts as doubt, index (doubt)}
  {#if !doubt.checked && camera.sees(doubt.at)}
    {@const [x, y] = camera.toScreen(doubt.at)}
    <button
      tabindex="-1"
      title={doubtText(doubt)}
      class:selected={mending.doubt === doubt}
      class:aside={tools.chosen !== null}
      style:left="{x}px"
      style:top="{y}px"
      style:background={theme.colour('doubt')}
      onclick={() => showDoubt(doubt)}>{index + 1}</button
    >
  {/if}
{/each}

<style>
  button {
    position: absolute;
    min-width: 20px;
    min-height: 20px;
    padding: 0 3px;
    border-color: var(--surface);
    border-radius: 10px;
    color: var(--surface);
    font-size: 11px;
    font-weight: 600;
    translate: -50% -50%;
  }
  /* A tool must reach the very spot that a doubt marks. */
  .aside {
    opacity: 0.55;
    pointer-events: none;
  }
  .selected {
    outline: 2px solid var(--text);
  }
</style>
