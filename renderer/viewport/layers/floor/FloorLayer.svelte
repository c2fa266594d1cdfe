<script lang="ts">
  import type { Door, Floor, Unmountable } from '../../../../core/index.ts';
  import { steps } from '../../../stores/ui/steps.svelte.ts';
  import type { Linework } from '../../../worker/linework.ts';
  import Figure from '../../Figure.svelte';
  import type { Pen } from '../../pen.ts';

  let { floor, linework }: { floor: Floor; linework: Linework[] | null } = $props();

  function drawDoors(pen: Pen, test: (door: Door) => boolean, width: number): void {
    for (const { span } of floor.doors.filter(test)) pen.line(span, width);
  }

  function drawUnmountable(pen: Pen, which: Unmountable['reason']): void {
    for (const { span, reason } of floor.unmountable) if (reason === which) pen.dashes(span, 3.5);
  }
</script>

<Figure ink="floor" draw={(pen) => floor.parts.forEach((part) => pen.fill(part))} />
{#if steps.hasReached('Floor') || !linework}
  <Figure ink="wall" draw={(pen) => floor.parts.flat().forEach((ring) => pen.outline(ring, 1.25))} />
{/if}
{#if steps.current === 'Floor' || steps.current === 'Devices'}
  <Figure ink="unmountable" draw={(pen) => drawUnmountable(pen, 'forbidden')} />
{/if}
{#if steps.current === 'Floor'}
  <Figure ink="glass" draw={(pen) => drawUnmountable(pen, 'glass')} />
  <Figure ink="door" draw={(pen) => drawDoors(pen, ({ entrance, secured }) => !entrance && !secured, 2.5)} />
  <Figure ink="entrance" draw={(pen) => drawDoors(pen, ({ entrance, secured }) => entrance || secured, 5)} />
  <Figure
    ink="entrance"
    draw={(pen) => floor.unmountable.forEach(({ span, reason }) => reason === 'entrance' && pen.line(span, 2))}
  />
{/if}
