<script lang="ts">
  import DropTarget from './controls/DropTarget.svelte';
  import Messages from './controls/Messages.svelte';
  import TopBar from './controls/TopBar.svelte';
  import Welcome from './controls/Welcome.svelte';
  import DevicesPanel from './panels/DevicesPanel.svelte';
  import DrawingPanel from './panels/DrawingPanel.svelte';
  import FloorPanel from './panels/FloorPanel.svelte';
  import HandOverPanel from './panels/HandOverPanel.svelte';
  import SweepPanel from './panels/SweepPanel.svelte';
  import { doc } from './stores/document.svelte.ts';
  import { result } from './stores/result.svelte.ts';
  import { steps } from './stores/steps.svelte.ts';
  import { theme } from './stores/theme.svelte.ts';
  import Timeline from './timeline/Timeline.svelte';
  import Viewport from './viewport/Viewport.svelte';

  $effect(() => {
    document.documentElement.dataset.theme = theme.name;
    document.title = doc.survey ? `${doc.storey.name} – Searchlight` : 'Searchlight';
  });
</script>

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
        <HandOverPanel {survey} />
      {/if}
    {/if}
    <div class="workspace">
      {#if doc.survey}<Viewport survey={doc.survey} />{:else}<Welcome />{/if}
      {#if result.current && steps.hasReached('Sweep')}<Timeline schedule={result.current.schedule} />{/if}
      <Messages />
    </div>
  </main>
</div>
<DropTarget />

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100vh;
  }
  main {
    display: flex;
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
