<script lang="ts">
  import type { Plan } from '../../stores/plan/result.svelte.ts';
  import Figure from '../Figure.svelte';

  let { plan }: { plan: Plan } = $props();
  const rings = $derived(plan.schedule.sweeps.flatMap(({ cell }, sweep) => cell?.flat() ?? plan.playback.cell(sweep)));
</script>

<Figure ink="cellEdge" opacity={0.7} draw={(pen) => rings.forEach((ring) => pen.outline(ring, 0.75))} />
