<script lang="ts">
  import { heedsGiven } from '../../../core/index.ts';
  import { addDevice } from '../../actions/device-actions.ts';
  import { formatCount } from '../../text/format.ts';
  import { chooseGuardsFile, removeGuards, takeGuardsOnLayer } from '../../actions/plan-actions.ts';
  import { camera } from '../../stores/ui/camera.svelte.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { given } from '../../stores/plan/given.svelte.ts';
  import { placement } from '../../stores/plan/placement.svelte.ts';
  import { project } from '../../stores/document/project.svelte.ts';
  import { tools } from '../../stores/ui/tools.svelte.ts';
  import { messageText } from '../../text/message-text.ts';
  import { addTool } from '../../tools/device-tools.ts';
  import PlaceForm from './PlaceForm.svelte';

  const layers = $derived(doc.survey?.markedLayers ?? []);
  const adding = $derived(tools.chosen === addTool);
  const summary = $derived.by(() => {
    const [read, added] = [given.guards.length - given.added.length, given.added.length];
    if (read === 0) return `${formatCount(added, 'device')} ${project.usesGiven ? 'placed' : 'pinned'}.`;
    const origin = given.source ? `from ${given.source}` : 'installed';
    return `${formatCount(read, 'device')} ${origin}${added > 0 ? `, and ${added} added or moved` : ''}.`;
  });

  function takeLayer({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    void takeGuardsOnLayer(select.value);
    select.selectedIndex = 0;
  }
</script>

<section class="stack" aria-label="Your devices">
  <h3>Your devices</h3>
  <div class="row">
    <button aria-pressed={adding} onclick={() => tools.toggle(addTool)}>Add</button>
    <button title="A CSV of id, x and y, in the drawing's units" onclick={chooseGuardsFile}>From a file…</button>
    {#if layers.length > 0}
      <select aria-label="Take the devices on a layer" onchange={takeLayer}>
        <option value="" selected disabled>From a layer</option>
        {#each layers as layer (layer)}<option value={layer}>{layer}</option>{/each}
      </select>
    {/if}
  </div>
  {#if adding}
    {#if placement.items.length > 0}
      <div class="row">
        <select aria-label="Model to add" bind:value={placement.itemToAdd}>
          {#each placement.items as item (item)}<option value={item}>{item.name}</option>{/each}
        </select>
      </div>
    {/if}
    <PlaceForm at={camera.centre} action="Add here" onplace={addDevice} />
  {/if}
  {#if given.guards.length > 0}
    <div class="summary">
      <p>
        {summary}
        {#if !heedsGiven(project.options.strategy)}<span class="muted">This strategy does not use them.</span>{/if}
      </p>
      <button onclick={removeGuards}>Remove all</button>
    </div>
  {:else if project.usesGiven}
    <p class="muted">Add devices on the plan, or load a CSV of id, x and y in the drawing's units.</p>
  {/if}
  {#if given.notes.length > 0}
    <details>
      <summary>{formatCount(given.notes.length, 'device')} moved out of a wall</summary>
      <ul class="stack muted">
        {#each given.notes as note (note)}<li>{messageText(note)}</li>{/each}
      </ul>
    </details>
  {/if}
</section>

<style>
  section {
    gap: 6px;
  }
  .row,
  .summary {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  .summary p {
    flex: 1;
  }
  button,
  select,
  details {
    font-size: 12px;
  }
  button {
    white-space: nowrap;
  }
  select {
    flex: 1;
    width: 0;
    padding-inline: 4px;
  }
  summary {
    color: var(--warning);
    cursor: pointer;
  }
</style>
