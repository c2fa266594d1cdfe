<script lang="ts">
  import type { Plan } from '../../stores/plan/result.svelte.ts';
  import { steps } from '../../stores/ui/steps.svelte.ts';
  import Figure from '../Figure.svelte';
  import type { Pen } from '../pen.ts';

  /** By depth in the tree, so that a cell differs from its parent and its children. */
  const TINTS = ['cellA', 'cellB', 'cellC'] as const;

  let { plan }: { plan: Plan } = $props();

  const { sweeps, pockets } = $derived(plan.schedule);
  const cells = $derived(sweeps.flatMap((_, sweep) => plan.playback.cell(sweep).map((ring) => ({ sweep, ring }))));
  const depths = $derived.by(() => {
    const found: number[] = [];
    for (const { parent } of sweeps) found.push(parent === null ? 0 : found[parent] + 1);
    return found;
  });

  /** A small pocket takes the tint of the sweep that closes it: left blank, it would look missed. */
  function fillCells(pen: Pen, tint: number): void {
    for (const { sweep, ring } of [...cells, ...pockets]) if (depths[sweep] % TINTS.length === tint) pen.fill([ring]);
  }
</script>

{#if !steps.hasReached('Sweep')}
  {#each TINTS as ink, tint (ink)}
    <Figure {ink} draw={(pen) => fillCells(pen, tint)} />
  {/each}
{/if}
<Figure ink="cellEdge" opacity={0.5} draw={(pen) => cells.forEach(({ ring }) => pen.outline(ring, 0.75))} />
