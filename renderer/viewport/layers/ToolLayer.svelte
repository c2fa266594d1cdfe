<script lang="ts">
  import { INKS, type Ink } from '../palette.ts';
  import type { Tool } from '../../tools/tool.ts';
  import Figure from '../Figure.svelte';

  let { tool }: { tool: Tool } = $props();
</script>

{#each Object.keys(INKS) as Ink[] as ink (ink)}
  {@const draw = tool.preview?.[ink]}
  {#if draw}<Figure {ink} {draw} />{/if}
{/each}
<p role="status" class:floating={tool.hint}>{tool.hint}</p>

<style>
  p {
    position: absolute;
    bottom: 10px;
    max-width: calc(100% - 340px);
    padding: 4px 10px;
    font-size: 12px;
    text-align: center;
    pointer-events: none;
  }
</style>
