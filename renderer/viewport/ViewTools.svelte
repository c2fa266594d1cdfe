<script lang="ts">
  import Menu, { type MenuGroup, type MenuItem } from '../controls/Menu.svelte';
  import { tools } from '../stores/ui/tools.svelte.ts';
  import { tape } from '../tools/tape.svelte.ts';
  import { camera } from '../stores/ui/camera.svelte.ts';
  import { network } from '../stores/playback/network.svelte.ts';
  import { doc } from '../stores/document/document.svelte.ts';
  import { result } from '../stores/plan/result.svelte.ts';
  import { steps } from '../stores/ui/steps.svelte.ts';
  import { OVERLAYS, view, type Overlay } from '../stores/ui/view.svelte.ts';
  import { ZOOM_STEP } from './gestures.ts';

  const layerNames = $derived(doc.survey?.linework?.map(({ layer }) => layer) ?? []);
  const layersMenu: MenuGroup[] = $derived([
    { items: OVERLAYS.filter(applies).map((name) => switchOf(name, view.overlays[name], () => view.toggle(name))) },
    {
      title: 'Layers of the drawing',
      items: layerNames.map((name) => switchOf(name, !view.hiddenLayers.has(name), () => view.toggleLayer(name))),
    },
  ]);

  function switchOf(label: string, checked: boolean, act: () => void): MenuItem {
    return { label, checked, toggles: true, act };
  }

  function applies(overlay: Overlay): boolean {
    if (overlay === 'Linework') return Boolean(doc.survey?.linework ?? doc.storey.backdrop);
    if (overlay === 'Room names') return true;
    if (overlay === 'Agents') return network.trace !== null;
    if (overlay === 'Doors' || overlay === 'Device names') return steps.hasReached('Devices');
    return result.current !== null && steps.hasReached('Devices');
  }
</script>

<div class="overlays" style:--menu-height="{camera.height - 56}px">
  <span class="floating"><Menu text="Layers" groups={layersMenu} /></span>
  <button aria-pressed={tools.chosen === tape.tool} onclick={() => tools.toggle(tape.tool)}>Measure</button>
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
  .floating {
    border: none;
    box-shadow: 0 0 0 1px var(--line);
  }
  .zoom {
    right: 12px;
  }
</style>
