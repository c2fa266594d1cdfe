<script lang="ts">
  import { network } from '../../stores/playback/network.svelte.ts';
  import type { Plan } from '../../stores/plan/result.svelte.ts';
  import Figure from '../Figure.svelte';

  /** During playback a fill would be taken for cleared floor. */
  let { plan, device, filled }: { plan: Plan; device: number; filled: boolean } = $props();
  const { x, y } = $derived(network.devices[device]);
  const rings = $derived([
    ...plan.schedule.sweeps.flatMap((sweep, index) => (sweep.device === device ? plan.playback.cell(index) : [])),
    ...plan.playback.watched(device),
  ]);
  /** The pieces that fill a cell with holes have seams, which are no part of its edge. */
  const edges = $derived([
    ...plan.schedule.sweeps.flatMap((sweep, index) =>
      sweep.device === device ? (sweep.cell?.flat() ?? plan.playback.cell(index)) : [],
    ),
    ...plan.playback.watched(device),
  ]);
</script>

{#if filled}<Figure ink="selection" opacity={0.2} draw={(pen) => rings.forEach((ring) => pen.fill([ring]))} />{/if}
<Figure ink="selection" draw={(pen) => edges.forEach((ring) => pen.outline(ring, 2))} />
<Figure ink="highlight" draw={(pen) => pen.marker('disc', [x, y], 10)} />
