<!-- @component What the last mend did: a ring round each device that is new or changed, and a cross where one stood. -->
<script lang="ts">
  import type { Changes } from '../../stores/plan/changes.ts';
  import Figure from '../Figure.svelte';
  import type { Pen } from '../pen.ts';
  import { markerRadius } from '../symbols.ts';

  let { changes }: { changes: Changes } = $props();

  function draw(pen: Pen): void {
    const { added, removed, moved, altered } = changes;
    for (const { x, y } of [...added, ...altered, ...moved.map(({ device }) => device)]) {
      pen.arc([x, y], [0, 360], markerRadius() + 12, 2);
    }
    for (const { device, from } of moved) pen.dashes([from, [device.x, device.y]], 1.5);
    for (const { x, y } of removed) pen.cross([x, y], 45, 7, 2.5);
  }
</script>

<Figure ink="proposed" {draw} />
