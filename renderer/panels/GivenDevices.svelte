<script lang="ts">
  import { chooseGuardsFile, removeGuards, takeGuardsOnLayer } from '../plan-actions.ts';
  import { formatCount } from '../format.ts';
  import { given } from '../stores/given.svelte.ts';
  import { doc } from '../stores/document.svelte.ts';
  import { project } from '../stores/project.svelte.ts';

  const layers = $derived(doc.survey?.markedLayers ?? []);

  function takeLayer({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    void takeGuardsOnLayer(select.value);
    select.selectedIndex = 0;
  }
</script>

<section class="stack" aria-label="Given devices">
  <h3>Given devices</h3>
  {#if given.guards.length > 0}
    <p>
      {formatCount(given.guards.length - given.added.length, 'device')} from {given.source}{#if given.added.length > 0},
        and {given.added.length} added{/if}.
      {#if !project.usesGiven}<span class="muted">This strategy does not use them.</span>{/if}
    </p>
  {:else if project.usesGiven}
    <p class="muted">Load a CSV of id, x and y, in the drawing's units.</p>
  {/if}
  <div>
    <button onclick={chooseGuardsFile}>From a file…</button>
    {#if layers.length > 0}
      <select aria-label="Take the devices on a layer" onchange={takeLayer}>
        <option value="" selected disabled>From a layer</option>
        {#each layers as layer (layer)}<option value={layer}>{layer}</option>{/each}
      </select>
    {/if}
    {#if given.guards.length > 0}<button onclick={removeGuards}>Remove</button>{/if}
  </div>
  {#if given.notes.length > 0}
    <details>
      <summary>{formatCount(given.notes.length, 'device')} moved out of a wall</summary>
      <ul class="stack muted">
        {#each given.notes as note (note)}<li>{note}</li>{/each}
      </ul>
    </details>
  {/if}
</section>

<style>
  div {
    display: flex;
    gap: 4px;
    font-size: 12px;
    white-space: nowrap;
  }
  select {
    flex: 1;
    width: 0;
    padding-inline: 4px;
  }
  details {
    font-size: 12px;
  }
  summary {
    color: var(--warning);
    cursor: pointer;
  }
</style>
