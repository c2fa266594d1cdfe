<script lang="ts">
  import DropTarget from './controls/DropTarget.svelte';
  import Messages from './controls/Messages.svelte';
  import TopBar from './controls/TopBar.svelte';
  import Welcome from './controls/Welcome.svelte';
  import Dialogs from './Dialogs.svelte';
  import DevicesPanel from './panels/devices/DevicesPanel.svelte';
  import DrawingPanel from './panels/drawing/DrawingPanel.svelte';
  import PlanChooser from './panels/drawing/PlanChooser.svelte';
  import FloorPanel from './panels/floor/FloorPanel.svelte';
  import HandOverPanel from './panels/hand-over/HandOverPanel.svelte';
  import ReportPreview from './panels/hand-over/ReportPreview.svelte';
  import SweepPanel from './panels/sweep/SweepPanel.svelte';
  import UnderThePlan from './panels/UnderThePlan.svelte';
  import { doc } from './stores/document/document.svelte.ts';
  import { planChoice } from './stores/ui/plan-choice.svelte.ts';
  import { saving } from './stores/document/saving.svelte.ts';
  import { steps } from './stores/ui/steps.svelte.ts';
  import { theme } from './stores/ui/theme.svelte.ts';
  import { tools } from './stores/ui/tools.svelte.ts';
  import { keepUp } from './stores/document/upkeep.svelte.ts';
  import Viewport from './viewport/Viewport.svelte';

  /** The plan comes back for as long as a tool needs it. */
  const showsReport = $derived(steps.current === 'Hand over' && tools.chosen === null);

  keepUp();
  $effect(() => {
    document.documentElement.dataset.theme = theme.name;
    document.title = doc.survey ? `${saving.unsaved ? '• ' : ''}${saving.title} – Searchlight` : 'Searchlight';
  });

  function guardUnsaved(event: BeforeUnloadEvent): void {
    if (saving.unsaved) event.preventDefault();
  }
</script>

<svelte:window onbeforeunload={guardUnsaved} />

<div class="app">
  <TopBar />
  <main>
    {#if doc.survey}
      {@const { survey } = doc}
      {#if steps.current === 'Drawing'}
        <DrawingPanel {survey} />
      {:else if steps.current === 'Floor'}
        <FloorPanel {survey} />
      {:else if steps.current === 'Devices'}
        <DevicesPanel />
      {:else if steps.current === 'Sweep'}
        <SweepPanel {survey} />
      {:else}
        <HandOverPanel />
      {/if}
    {/if}
    <div class="workspace">
      <div class="plan" class:covered={showsReport}>
        {#if doc.survey}<Viewport survey={doc.survey} />{:else}<Welcome />{/if}
      </div>
      {#if showsReport}<ReportPreview />{/if}
      <UnderThePlan />
      <Messages />
    </div>
  </main>
</div>
<DropTarget />
{#if planChoice.current}{#key planChoice.current}<PlanChooser offer={planChoice.current} />{/key}{/if}
<Dialogs />

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100vh;
  }
  main {
    display: flex;
  }
  .plan {
    display: contents;
  }
  .covered {
    visibility: hidden;
  }
  .workspace {
    position: relative;
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    min-width: 0;
    background: var(--canvas);
  }
</style>
