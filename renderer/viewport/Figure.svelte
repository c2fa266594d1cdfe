<!-- @component Shapes of one ink. They are drawn again only when something that `draw` read has changed. -->
<script lang="ts">
  import type { Ink } from './palette.ts';
  import { camera } from '../stores/ui/camera.svelte.ts';
  import { doc } from '../stores/document/document.svelte.ts';
  import Batch from './Batch.svelte';
  import { Pen } from './pen.ts';

  let { ink, draw, opacity = 1 }: { ink: Ink; draw: (pen: Pen) => void; opacity?: number } = $props();

  const positions = $derived.by(() => {
    const pen = new Pen(doc.survey?.origin ?? [0, 0], () => camera.pixelsPerMetre);
    draw(pen);
    return pen.corners;
  });
</script>

<Batch {ink} {positions} {opacity} topology="triangle-list" />
