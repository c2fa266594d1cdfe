<script lang="ts">
  import type { Doubt } from '../../../core/index.ts';
  import { showDoubt } from '../../actions.ts';
  import { camera } from '../../stores/camera.svelte.ts';
  import { theme } from '../../stores/theme.svelte.ts';
  import { view } from '../../stores/view.svelte.ts';
  import Figure from '../Figure.svelte';

  let { doubts }: { doubts: Doubt[] } = $props();
</script>

<Figure ink="doubt" opacity={0.3} draw={(pen) => doubts.forEach(({ outline }) => outline && pen.fill(outline))} />

<!-- Out of the tab order: the panel lists the same doubts. -->
{#each doubts as doubt, index (doubt)}
  {#if camera.sees(doubt.at)}
    {@const [x, y] = camera.toScreen(doubt.at)}
    <button
      tabindex="-1"
      title={doubt.message}
      class:selected={view.doubt === index}
      style:left="{x}px"
      style:top="{y}px"
      style:background={theme.colour('doubt')}
      onclick={() => showDoubt(doubt, index)}>{index + 1}</button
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
  .selected {
    outline: 2px solid var(--text);
  }
</style>
