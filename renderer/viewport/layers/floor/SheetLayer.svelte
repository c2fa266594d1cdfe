<!-- @component The plan that was picked from the sheet, and the stretch that is being calibrated. -->
<script lang="ts">
  import type { Region } from '../../../../core/index.ts';
  import { doc } from '../../../stores/document/document.svelte.ts';
  import { mending } from '../../../stores/document/mending.svelte.ts';
  import { scaled } from '../../../tools/edits.ts';
  import { rectangleOn } from '../../../tools/lines.ts';
  import Figure from '../../Figure.svelte';
  import type { Pen } from '../../pen.ts';

  function drawRegion(pen: Pen, region: Region | null | undefined): void {
    if (!region) return;
    const [x0, y0, x1, y1] = region.map((edge) => edge * mending.metresPerUnit);
    pen.outline(
      rectangleOn([
        [x0, y0],
        [x1, y1],
      ]),
      2,
    );
  }

  function drawRuler(pen: Pen): void {
    if (!mending.ruler) return;
    const [from, to] = mending.ruler.map((end) => scaled(end, mending.metresPerUnit));
    pen.line([from, to], 2.5);
    for (const end of [from, to]) pen.marker('disc', end, 4);
  }
</script>

<Figure ink="edit" draw={(pen) => drawRegion(pen, doc.storey.edits.region)} />
<Figure ink="highlight" draw={(pen) => drawRegion(pen, mending.litRegion)} />
<Figure ink="highlight" draw={drawRuler} />
