<!-- @component The floor that is clear at a time. A frame redraws only the cells that are being swept. -->
<script lang="ts">
  import type { Ink } from '../../palette.ts';
  import type { Plan } from '../../../stores/plan/result.svelte.ts';
  import Figure from '../../Figure.svelte';
  import type { Pen } from '../../pen.ts';

  /** Finished pieces are kept in batches of this many, so that one more finishing redraws only its own batch. */
  const BATCH_SIZE = 256;

  let { plan, time, ink }: { plan: Plan; time: number; ink: Ink } = $props();
  const { schedule, playback } = $derived(plan);

  const pieces = $derived(
    [
      ...schedule.sweeps.flatMap(({ end }, sweep) => playback.cell(sweep).map((ring) => ({ t: end, ring }))),
      ...schedule.pockets,
    ].sort((a, b) => a.t - b.t),
  );
  const finished = $derived(pieces.findLastIndex(({ t }) => t <= time) + 1);

  function drawUnderWay(pen: Pen): void {
    const now = time;
    schedule.sweeps.forEach(({ start, end }, sweep) => {
      if (start < now && now < end) for (const ring of playback.sweptAt(sweep, now)) pen.fill([ring]);
    });
  }
</script>

{#each { length: Math.ceil(pieces.length / BATCH_SIZE) }, batch}
  {@const first = batch * BATCH_SIZE}
  {@const end = Math.max(first, Math.min(finished, first + BATCH_SIZE))}
  <Figure {ink} draw={(pen) => pieces.slice(first, end).forEach(({ ring }) => pen.fill([ring]))} />
{/each}
<Figure {ink} draw={drawUnderWay} />
