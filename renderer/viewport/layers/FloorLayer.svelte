<script lang="ts">
  import type { Floor } from '../../../core/index.ts';
  import { steps } from '../../stores/steps.svelte.ts';
  import type { Linework } from '../../worker/linework.ts';
  import Figure from '../Figure.svelte';
  import type { Pen } from '../pen.ts';

  let { floor, linework }: { floor: Floor; linework: Linework[] | null } = $props();

  function drawDoors(pen: Pen, entrances: boolean): void {
    for (const { span, entrance } of floor.doors) if (entrance === entrances) pen.line(span, entrance ? 5 : 2.5);
  }
</script>

<Figure ink="floor" draw={(pen) => floor.parts.forEach((part) => pen.fill(part))} />
{#if steps.hasReached('Floor') || !linework}
  <Figure ink="wall" draw={(pen) => floor.parts.flat().forEach((ring) => pen.outline(ring, 1.25))} />
{/if}
{#if steps.current === 'Floor'}
  <Figure ink="door" draw={(pen) => drawDoors(pen, false)} />
  <Figure ink="entrance" draw={(pen) => drawDoors(pen, true)} />
{/if}
