<script lang="ts">
  import type { Point, Schedule } from '../../../core/index.ts';
  import Figure from '../Figure.svelte';
  import type { Pen } from '../pen.ts';

  let { schedule }: { schedule: Schedule } = $props();

  function placeOf(sweep: number): Point {
    const { x, y } = schedule.devices[schedule.sweeps[sweep].device];
    return [x, y];
  }

  /** A link from each device to its parent, and a halo round each root. */
  function draw(pen: Pen): void {
    schedule.sweeps.forEach(({ parent }, sweep) => {
      if (parent === null) pen.marker('disc', placeOf(sweep), 9);
      else pen.line([placeOf(parent), placeOf(sweep)], 1.5);
    });
  }
</script>

<Figure ink="tree" opacity={0.85} {draw} />
