<script lang="ts">
  import { network } from '../../stores/network.svelte.ts';
  import type { Plan } from '../../stores/result.svelte.ts';
  import Figure from '../Figure.svelte';

  let { plan, device, filled }: { plan: Plan; device: number; filled: boolean } = $props();
  const { x, y } = $derived(network.devices[device]);
  const rings = $derived(
    plan.schedule.sweeps.flatMap((sweep, index) => (sweep.device === device ? plan.playback.cell(index) : [])),
  );
</script>

{#if filled}<Figure ink="selection" opacity={0.2} draw={(pen) => rings.forEach((ring) => pen.fill([ring]))} />{/if}
<Figure
  ink="highlight"
  draw={(pen) => {
    for (const ring of rings) pen.outline(ring, 2);
    pen.marker('disc', [x, y], 10);
  }}
/>
