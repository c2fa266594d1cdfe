<script lang="ts">
  import { placeOnRoute, routeBetween } from '../../../../core/index.ts';
  import { camera } from '../../../stores/ui/camera.svelte.ts';
  import { clock } from '../../../stores/playback/clock.svelte.ts';
  import { intruders, isCaught } from '../../../stores/playback/intruders.svelte.ts';
  import Figure from '../../Figure.svelte';
  import { markerRadius } from '../../symbols.ts';
  import type { Pen } from '../../pen.ts';

  const TAIL_SECONDS = 0.5;
  /** On screen, at any playback speed. */
  const FLASH_SECONDS = 0.35;
  const FLASH_PX = 12;

  let { radius, time }: { radius: number; time: number } = $props();
  const size = $derived(Math.max(markerRadius() + 0.5, radius * camera.pixelsPerMetre));
  const free = $derived(intruders.all.filter((intruder) => !isCaught(intruder, time)));

  function drawFree(pen: Pen): void {
    const now = time;
    for (const { route } of free) {
      pen.marker('diamond', placeOnRoute(route, now), size);
      pen.path(routeBetween(route, now - TAIL_SECONDS, now), 1);
    }
  }

  function drawCatches(pen: Pen): void {
    const [now, lasting] = [time, FLASH_SECONDS * clock.rate];
    for (const { route, caughtAt } of clock.playing ? intruders.all : []) {
      const age = caughtAt === null ? -1 : (now - caughtAt) / lasting;
      if (age >= 0 && age < 1) pen.marker('disc', placeOnRoute(route, now), (size + FLASH_PX) * (1 - age));
    }
  }
</script>

<Figure ink="intruder" draw={drawFree} />
<Figure ink="intruder" opacity={0.35} draw={drawCatches} />
