<script lang="ts">
  import { files } from '../files/files.ts';
  import { chooseFile, open } from '../actions/project-actions.ts';
  import { saving } from '../stores/document/saving.svelte.ts';
  import Samples from './Samples.svelte';

  const MOST_LISTED = 4;
</script>

<section class="floating stack">
  <h2>Start with a floor plan</h2>
  <p class="muted">
    Searchlight finds the floor, places rotating sensors on its walls and proves that no intruder can evade their sweep.
  </p>
  <div class="drop stack">
    <button class="primary" onclick={chooseFile}>Open a drawing or a project…</button>
    <p class="muted">or drop a DWG, DXF, PDF, IFC, GeoJSON or picture here</p>
  </div>
  <Samples />
  {#if saving.recent.length > 0}
    <ul aria-label="Recent files">
      {#each saving.recent.slice(0, MOST_LISTED) as { name, handle } (handle)}
        <li><button class="quiet" onclick={() => open(files.openRecent(handle))}>{name}</button></li>
      {/each}
    </ul>
  {/if}
  <p class="muted">Your drawing never leaves this machine.</p>
</section>

<style>
  section {
    place-self: center;
    gap: 14px;
    width: min(460px, 90%);
    padding: 28px;
    text-align: center;
  }
  .drop {
    padding: 28px 20px;
    border: 1px dashed var(--muted);
    border-radius: 6px;
  }
  li button {
    width: 100%;
    overflow: hidden;
    color: var(--accent);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
