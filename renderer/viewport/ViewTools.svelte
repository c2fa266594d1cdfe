<script lang="ts">
  import { camera } from '../stores/ui/camera.svelte.ts';
  import { network } from '../stores/playback/network.svelte.ts';
  import { doc } from '../stores/document/document.svelte.ts';
  import { result } from '../stores/plan/result.svelte.ts';
  import { steps } from '../stores/ui/steps.svelte.ts';
  import { OVERLAYS, view, type Overlay } from '../stores/ui/view.svelte.ts';
  import { ZOOM_STEP } from './gestures.ts';

  function applies(overlay: Overlay): boolean {
    if (overlay === 'Linework') return Boolean(doc.survey?.linework);
    if (overlay === 'Agents') return network.trace !== null;
    return result.current !== null && steps.hasReached('Devices');
  }
</script>

<div class="overlays" role="group" aria-label="Show">
  {#each OVERLAYS.filter(applies) as overlay (overlay)}
    <button aria-pressed={view.overlays[overlay]} onclick={() => view.toggle(overlay)}>{overlay}</button>
  {/each}
</div>
<div class="zoom" role="group" aria-label="Zoom">
  <button aria-label="Zoom out" title="Zoom out (−)" onclick={() => camera.zoom(1 / ZOOM_STEP)}>−</button>
  <button aria-label="Zoom in" title="Zoom in (+)" onclick={() => camera.zoom(ZOOM_STEP)}>+</button>
  <button title="Show the whole floor (0)" onclick={() => camera.fit()}>Fit</button>
</div>

<style>
  div {
    position: absolute;
    top: 10px;
    display: flex;
    gap: 4px;
    font-size: 12px;
  }
  .overlays {
    left: 12px;
  }
  .zoom {
    right: 12px;
  }
</style>
