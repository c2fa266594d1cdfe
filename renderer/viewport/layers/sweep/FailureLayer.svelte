<!-- @component Where an intruder can be while one device is dark, and one intruder's way through the sweep. -->
<script lang="ts">
  import { boxesOf, placeOnRoute, routeBetween, type Failure } from '../../../../core/index.ts';
  import { camera } from '../../../stores/ui/camera.svelte.ts';
  import { clock } from '../../../stores/playback/clock.svelte.ts';
  import type { Plan } from '../../../stores/plan/result.svelte.ts';
  import Figure from '../../Figure.svelte';
  import type { Pen } from '../../pen.ts';

  const LEAST_SIZE_PX = 7;

  let { plan, failure }: { plan: Plan; failure: Failure } = $props();
  const { grid, exposed, stepSeconds, escape } = $derived(failure);
  const { intruderRadius, duration } = $derived(plan.schedule);
  const step = $derived(Math.min(Math.floor(clock.time / stepSeconds) || 0, exposed.length - 1));
  const at = $derived(escape && placeOnRoute(escape, clock.time));

  function drawExposed(pen: Pen): void {
    for (const box of boxesOf(grid, exposed[step], Math.hypot(intruderRadius, grid.pitch / 2))) pen.box(box);
  }
</script>

<Figure ink="unseen" draw={drawExposed} />
{#if escape && at}
  {@const size = Math.max(LEAST_SIZE_PX, intruderRadius * camera.pixelsPerMetre)}
  <Figure ink="doubt" opacity={0.6} draw={(pen) => pen.path(routeBetween(escape, 0, duration), 1)} />
  <Figure
    ink="intruder"
    draw={(pen) => {
      pen.path(routeBetween(escape, 0, clock.time), 2.5);
      pen.marker('diamond', at, size);
    }}
  />
{/if}
