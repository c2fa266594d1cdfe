<script lang="ts">
  import { degreesToward, type Segment } from '../../../core/index.ts';
  import Figure from '../Figure.svelte';
  import type { Pen } from '../pen.ts';

  let { span }: { span: Segment } = $props();

  function draw(pen: Pen): void {
    pen.line(span, 2);
    for (const end of span) pen.cross(end, degreesToward(...span), 6, 2);
  }
</script>

<Figure ink="highlight" {draw} />
