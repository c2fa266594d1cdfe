<script lang="ts">
  import { steps } from '../../stores/steps.svelte.ts';
  import { view } from '../../stores/view.svelte.ts';
  import type { Linework } from '../../worker/linework.ts';
  import Batch from '../Batch.svelte';

  let { linework }: { linework: Linework[] } = $props();
  const inFront = $derived(steps.current === 'Drawing');
  const litLayer = $derived(inFront ? view.litLayer : null);
  const opacity = $derived(inFront && litLayer === null ? 0.9 : 0.3);
</script>

{#each linework as { layer, lines } (lines)}
  {@const lit = layer === litLayer}
  <Batch ink={lit ? 'highlight' : 'drawing'} opacity={lit ? 1 : opacity} positions={lines} topology="line-list" />
{/each}
