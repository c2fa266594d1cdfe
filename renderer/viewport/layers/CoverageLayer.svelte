<!-- @component Colour as coverage. During playback the swept floor is left to be painted as it is cleared. -->
<script lang="ts">
  import type { Plan } from '../../stores/plan/result.svelte.ts';
  import Figure from '../Figure.svelte';
  import type { Pen } from '../pen.ts';

  let { plan, playing }: { plan: Plan; playing: boolean } = $props();
  const { schedule, playback } = $derived(plan);

  function fillSwept(pen: Pen): void {
    schedule.sweeps.forEach((_, sweep) => playback.cell(sweep).forEach((ring) => pen.fill([ring])));
    // A small pocket goes with the sweep that closes it: left blank, it would look missed.
    for (const { ring } of schedule.pockets) pen.fill([ring]);
  }

  function fillWatched(pen: Pen): void {
    schedule.devices.forEach((_, device) => playback.watched(device).forEach((ring) => pen.fill([ring])));
  }
</script>

{#if !playing}<Figure ink="swept" draw={fillSwept} />{/if}
<Figure ink="watched" draw={fillWatched} />
<Figure ink="leftOut" draw={(pen) => schedule.leftOut?.forEach((room) => pen.fill(room))} />
