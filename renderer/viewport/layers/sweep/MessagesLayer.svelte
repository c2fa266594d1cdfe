<!-- @component A line from the sender of each fresh message to all who hear it, and the beams named in a call for help. -->
<script lang="ts">
  import type { MessageTrace, Point } from '../../../../core/index.ts';
  import { clock } from '../../../stores/playback/clock.svelte.ts';
  import { network } from '../../../stores/playback/network.svelte.ts';
  import { latestMessages } from '../../../timeline/agents.ts';
  import Figure from '../../Figure.svelte';
  import type { Pen } from '../../pen.ts';

  /** A message takes less than a frame, so it stays on show for this long, at any playback speed. */
  const LINGER_SECONDS = 0.4;
  const MOST_MESSAGES = 40;

  let { messages }: { messages: MessageTrace[] } = $props();

  const linger = $derived(LINGER_SECONDS * Math.max(1, clock.rate));
  const fresh = $derived(
    clock.time < clock.duration
      ? latestMessages(messages, clock.time, MOST_MESSAGES).filter(({ sent }) => clock.time - sent < linger)
      : [],
  );

  function placeOf(uid: number): Point {
    const { x, y } = network.deviceOf(uid);
    return [x, y];
  }

  function drawMessages(pen: Pen): void {
    for (const { from, received } of fresh) {
      pen.marker('disc', placeOf(from), 10);
      for (const { by } of received) pen.dashes([placeOf(from), placeOf(by)], 1.5);
    }
  }

  function drawCalls(pen: Pen): void {
    for (const line of fresh.flatMap(({ polylines = [] }) => polylines)) pen.path(line, 7);
  }
</script>

<Figure ink="call" draw={drawCalls} />
<Figure ink="message" draw={drawMessages} />
