<script lang="ts">
  import { mending } from '../../../stores/document/mending.svelte.ts';
  import type { Edit } from '../../../tools/edits.ts';
  import { linesThrough } from '../../../tools/lines.ts';
  import Figure from '../../Figure.svelte';
  import type { Pen } from '../../pen.ts';

  /** Secured doors and forbidden stretches show in the floor itself. */
  function drawEdit(pen: Pen, { kind, points }: Edit): void {
    if (kind === 'addedWalls') for (const line of linesThrough(points)) pen.line(line, 2.5);
    if (kind === 'erased') pen.dashes([points[0], points[1]], 2);
    if (kind === 'openings') for (const end of points) pen.marker('disc', end, 3);
    if (kind === 'inside') pen.cross(points[0], 0, 7, 2.5);
    if (kind === 'outside') pen.cross(points[0], 45, 7, 2.5);
  }

  function drawLit(pen: Pen, { points }: Edit): void {
    for (const line of linesThrough(points)) pen.line(line, 5);
    if (points.length === 1) pen.marker('disc', points[0], 8);
  }
</script>

<Figure ink="edit" draw={(pen) => mending.edits.forEach((edit) => drawEdit(pen, edit))} />
<Figure
  ink="highlight"
  draw={(pen) => mending.lit.filter((edit) => mending.edits.includes(edit)).forEach((edit) => drawLit(pen, edit))}
/>
