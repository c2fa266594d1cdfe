<script lang="ts">
  import type { Plan } from '../../stores/result.svelte.ts';
  import { steps } from '../../stores/steps.svelte.ts';
  import Figure from '../Figure.svelte';

  /** By depth in the tree, so that a cell differs from its parent and its children. */
  const TINTS = ['cellA', 'cellB', 'cellC'] as const;

  let { plan }: { plan: Plan } = $props();

  const cells = $derived.by(() => {
    const depths: number[] = [];
    return plan.schedule.sweeps.flatMap(({ parent }, sweep) => {
      depths[sweep] = parent === null ? 0 : depths[parent] + 1;
      return plan.playback.cell(sweep).map((ring) => ({ ring, tint: TINTS[depths[sweep] % TINTS.length] }));
    });
  });
</script>

{#if !steps.hasReached('Sweep')}
  {#each TINTS as ink (ink)}
    <Figure {ink} draw={(pen) => cells.forEach(({ ring, tint }) => tint === ink && pen.fill([ring]))} />
  {/each}
{/if}
<Figure ink="cellEdge" opacity={0.5} draw={(pen) => cells.forEach(({ ring }) => pen.outline(ring, 0.75))} />
