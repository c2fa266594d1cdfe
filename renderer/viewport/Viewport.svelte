<script lang="ts">
  import { untrack } from 'svelte';
  import SelectionPanel from '../panels/selection/SelectionPanel.svelte';
  import { camera } from '../stores/ui/camera.svelte.ts';
  import { doc } from '../stores/document/document.svelte.ts';
  import { sheet } from '../stores/document/sheet.svelte.ts';
  import { steps } from '../stores/ui/steps.svelte.ts';
  import { tools } from '../stores/ui/tools.svelte.ts';
  import { view } from '../stores/ui/view.svelte.ts';
  import { tape } from '../tools/tape.svelte.ts';
  import type { Survey } from '../worker/survey.ts';
  import { navigate } from './gestures.ts';
  import BackdropLayer from './layers/floor/BackdropLayer.svelte';
  import DesignLayers from './layers/DesignLayers.svelte';
  import DoubtsLayer from './layers/floor/DoubtsLayer.svelte';
  import DrawingLayer from './layers/floor/DrawingLayer.svelte';
  import EditsLayer from './layers/floor/EditsLayer.svelte';
  import FloorLayer from './layers/floor/FloorLayer.svelte';
  import SheetLayer from './layers/floor/SheetLayer.svelte';
  import LabelsLayer from './layers/LabelsLayer.svelte';
  import TapeLayer from './layers/TapeLayer.svelte';
  import ToolLayer from './layers/ToolLayer.svelte';
  import ScaleBar from './ScaleBar.svelte';
  import { setStage, Stage } from './stage.ts';
  import ViewTools from './ViewTools.svelte';

  let { survey }: { survey: Survey } = $props();
  let failed = $state(false);
  const stage = setStage(new Stage());

  $effect(() => stage.aim(camera.toScreen(survey.origin), camera.pixelsPerMetre, camera.width, camera.height));
  $effect(() => sheet.followBackdrop());

  const source = $derived(doc.storey.source?.bytes);
  // Another drawing may use the same names for its layers.
  $effect.pre(() => {
    void source;
    untrack(() => view.hiddenLayers.clear());
  });

  const storeyId = $derived(doc.storey.id);
  // A tool belongs to the step and the storey in which it was picked up.
  $effect.pre(() => {
    void [steps.current, storeyId];
    untrack(() => tools.choose(null));
  });
</script>

<div bind:clientWidth={camera.width} bind:clientHeight={camera.height}>
  <canvas
    tabindex="0"
    style:cursor={tools.active?.cursor}
    aria-label="The plan. Arrow keys pan, plus and minus zoom, 0 fits, Space plays."
    {@attach (canvas) => void stage.start(canvas).catch(() => (failed = true))}
    {@attach navigate}
  ></canvas>
  {#if failed}
    <p class="callout warning" role="alert">
      The plan cannot be drawn without WebGL, but planning and export still work.
    </p>
  {:else}
    {#if survey.floor}<FloorLayer floor={survey.floor} linework={survey.linework} />{/if}
    {#if survey.linework && view.overlays.Linework}<DrawingLayer linework={survey.linework} />{/if}
    {#if sheet.picture && sheet.box && view.overlays.Linework}
      <BackdropLayer bitmap={sheet.picture.bitmap} box={sheet.box} origin={survey.origin} />
    {/if}
    {#if steps.current === 'Drawing'}
      <SheetLayer />
    {:else if steps.current === 'Floor'}
      <EditsLayer />
      <DoubtsLayer doubts={survey.floor?.doubts ?? []} />
    {/if}
    {#if steps.hasReached('Devices')}<DesignLayers />{/if}
    {#if tape.span}<TapeLayer span={tape.span} />{/if}
    <LabelsLayer />
    {#if tools.active}<ToolLayer tool={tools.active} />{/if}
    <ScaleBar />
    <ViewTools />
  {/if}
  {#if steps.current === 'Devices' || steps.current === 'Sweep'}<SelectionPanel />{/if}
</div>

<style>
  div {
    position: relative;
    display: grid;
    place-items: center;
    overflow: clip;
    user-select: none;
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    outline-offset: -2px;
    cursor: grab;
    touch-action: none;
  }
  canvas:active {
    cursor: grabbing;
  }
</style>
