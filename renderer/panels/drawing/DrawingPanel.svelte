<script lang="ts">
  import { choosePage, choosePicture, swapDrawing, traceOverPage } from '../../actions/drawing-actions.ts';
  import { messageText } from '../../text/message-text.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { mending } from '../../stores/document/mending.svelte.ts';
  import { steps } from '../../stores/ui/steps.svelte.ts';
  import type { Survey } from '../../worker/survey.ts';
  import DrawingLayers from './DrawingLayers.svelte';
  import DrawingPlans from './DrawingPlans.svelte';
  import DrawingScale from './DrawingScale.svelte';
  import Panel from '../Panel.svelte';

  let { survey }: { survey: Survey } = $props();
  const { source, backdrop } = $derived(doc.storey);
  const isDrawn = $derived(survey.kind !== 'geojson' && survey.kind !== 'traced');
</script>

<Panel>
  <section class="stack">
    {#if source}
      <div class="file">
        <strong>{source.name}</strong>
        <button title="Put the next revision under your edits" onclick={swapDrawing}>Swap revision…</button>
      </div>
      {#if survey.page}
        <div class="choices">
          <button title="Choose another page of this file" onclick={choosePage}>Page {source.page ?? 1}…</button>
          <button title="Draw the walls yourself, over a picture of the page" onclick={traceOverPage}
            >Trace over it</button
          >
        </div>
      {/if}
      {#if survey.error && (!mending.needsScale || survey.page?.isPicture)}
        <p class="callout warning" role="alert">{messageText(survey.error)}</p>
      {/if}
      {#if survey.kind === 'geojson'}
        <p class="muted">A GeoJSON file is the floor itself, in metres: it has no unit or layers to choose.</p>
      {/if}
    {:else}
      {#if backdrop}
        <strong>{backdrop.name}</strong>
      {:else}
        <p class="muted">This storey has no drawing. Give it one, or a picture of the plan to trace over.</p>
      {/if}
      <div class="choices">
        <button onclick={choosePicture}>{backdrop ? 'Swap picture…' : 'Use a picture…'}</button>
        <button title="It takes the place of the tracing" onclick={swapDrawing}>Use a drawing…</button>
      </div>
    {/if}
  </section>
  {#if isDrawn || backdrop}<DrawingScale {survey} />{/if}
  {#if isDrawn && !mending.needsScale}
    <DrawingPlans {survey} />
    <DrawingLayers layers={survey.layers} />
  {/if}
  {#snippet footer()}
    <button class="primary" disabled={mending.needsScale} onclick={() => steps.go('Floor')}>
      {source ? 'Check the floor' : 'Trace the walls'}
    </button>
  {/snippet}
</Panel>

<style>
  .file {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 8px;
  }
  .choices {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 6px;
  }
</style>
