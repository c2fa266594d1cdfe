<script lang="ts">
  import type { Doubt } from '../../../core/index.ts';
  import { showPlace } from '../../actions/view-actions.ts';
  import { doubtText } from '../../text/doubt-text.ts';
  import { showDoubt } from '../../actions/floor-actions.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { mending } from '../../stores/document/mending.svelte.ts';
  import { remediesFor, type Remedy } from '../../tools/remedies.ts';

  let { doubts }: { doubts: Doubt[] } = $props();
  let heading = $state<HTMLElement>();
  /** Which of the open doubt's places is on show. */
  let place = $derived.by(() => (void mending.doubt, -1));

  function showNext({ places = [] }: Doubt): void {
    place = (place + 1) % places.length;
    showPlace(places[place].at, places[place].outline?.flat() ?? []);
  }

  /** A mended doubt leaves the list, and would take the keyboard's place with it. */
  function mend({ run }: Remedy): void {
    run();
    heading?.focus({ preventScroll: true });
  }
</script>

<section class="stack">
  <h3 tabindex="-1" bind:this={heading}>Doubts ({doubts.length})</h3>
  <p class="muted">
    {doubts.length > 0 ? 'Look at each one:' : 'None, but compare the floor with the building:'} a room that is left out is
    never swept.
  </p>
  <ol class="stack" aria-label="Doubts">
    {#each doubts as doubt, index (doubt)}
      {@const open = mending.doubt === doubt}
      <li class:open {@attach (item) => void (open && item.scrollIntoView({ block: 'nearest' }))}>
        <button class="doubt" aria-expanded={open} onclick={() => showDoubt(doubt)}>
          <strong>{index + 1}</strong>{doubtText(doubt)}
        </button>
        {#if open}
          <div>
            {#each remediesFor(doubt) as remedy (remedy.name)}
              <button disabled={doc.surveying} onclick={() => mend(remedy)}>{remedy.name}</button>
            {/each}
            {#if doubt.places && doubt.places.length > 1}
              <button onclick={() => showNext(doubt)}>
                Next place{place < 0 ? '' : ` (${place + 1} of ${doubt.places.length})`}
              </button>
            {/if}
          </div>
        {/if}
      </li>
    {/each}
  </ol>
</section>

<style>
  h3 {
    outline: none;
  }
  ol {
    gap: 4px;
    font-size: 12px;
  }
  li {
    border: 1px solid var(--line);
    border-radius: 5px;
  }
  .open {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
  .doubt {
    display: flex;
    gap: 8px;
    width: 100%;
    padding: 6px 8px;
    border: none;
    background: none;
    text-align: left;
  }
  strong {
    flex: none;
  }
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    padding: 2px 8px 8px;
  }
  div:empty {
    display: none;
  }
</style>
