<script lang="ts">
  import { camera } from '../../../stores/ui/camera.svelte.ts';
  import { doc } from '../../../stores/document/document.svelte.ts';
  import { site } from '../../../stores/plan/site.svelte.ts';
  import { steps } from '../../../stores/ui/steps.svelte.ts';
  import { view } from '../../../stores/ui/view.svelte.ts';
  import type { Linework } from '../../../worker/linework.ts';
  import Batch from '../../Batch.svelte';

  /** Text is shown while its capitals are this many pixels high, and there is not too much of it. */
  const LEGIBLE_PX = { least: 4, most: 80 };
  const MOST_TEXTS = 300;
  const FONT_SIZE_PER_CAPITAL = 1.4;

  let { linework }: { linework: Linework[] } = $props();
  const shown = $derived(linework.filter(({ layer }) => !view.hiddenLayers.has(layer)));
  const inFront = $derived(steps.current === 'Drawing');
  const litLayer = $derived(view.litLayer);
  const used = $derived(new Set(doc.survey?.layers.filter(({ roles }) => roles.length > 0).map(({ name }) => name)));

  /** While the floor is mended, the lines that count stand out from those that are ignored. */
  function opacityOf(layer: string): number {
    if (inFront) return litLayer === null ? 0.9 : 0.3;
    if (steps.current !== 'Floor' || !used.has(layer)) return 0.3;
    return doc.survey?.floor ? 0.55 : 1;
  }

  /** From the Floor step on, a room shows its name in place of the drawing's text. */
  const legible = $derived.by(() => {
    const [least, most] = [LEGIBLE_PX.least, LEGIBLE_PX.most].map((pixels) => pixels / camera.pixelsPerMetre);
    return shown
      .flatMap(({ texts }) => texts.filter(({ at, height }) => height >= least && height <= most && camera.sees(at)))
      .filter(({ at }) => inFront || !site.roomAt(at))
      .sort((a, b) => b.height - a.height)
      .slice(0, MOST_TEXTS);
  });
</script>

{#each shown as { layer, lines } (lines)}
  {@const lit = layer === litLayer}
  <Batch
    ink={lit ? 'highlight' : 'drawing'}
    opacity={lit ? 1 : opacityOf(layer)}
    positions={lines}
    topology="line-list"
  />
{/each}

{#if !steps.hasReached('Devices')}
  {#each legible as label (label)}
    {@const [x, y] = camera.toScreen(label.at)}
    <span
      class="muted"
      aria-hidden="true"
      style:left="{x}px"
      style:top="{y}px"
      style:font-size="{FONT_SIZE_PER_CAPITAL * label.height * camera.pixelsPerMetre}px">{label.text}</span
    >
  {/each}
{/if}

<style>
  span {
    position: absolute;
    max-width: 24em;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    translate: -50% -50%;
    pointer-events: none;
  }
</style>
