<script lang="ts">
  import type { Doubt } from '../../../core/index.ts';
  import { setChecked, showDoubt } from '../../actions/floor-actions.ts';
  import { showPlace } from '../../actions/view-actions.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { mending } from '../../stores/document/mending.svelte.ts';
  import { doubtText } from '../../text/doubt-text.ts';
  import { remediesFor } from '../../tools/remedies.ts';

  const IN_FRONT = 5;

  let { doubts }: { doubts: Doubt[] } = $props();
  let heading = $state<HTMLElement>();
  let showsAll = $state(false);
  const unchecked = $derived(doubts.filter(({ checked }) => !checked));
  const front = $derived(unchecked.slice(0, IN_FRONT));
  const listed = $derived(doubts.filter((doubt) => showsAll || front.includes(doubt) || mending.doubt === doubt));

  /** The doubt as it stands at the place on show, with that place's own words and mend. */
  function atPlace(doubt: Doubt): Doubt {
    const place = mending.doubt === doubt ? doubt.places?.[mending.place] : undefined;
    return place?.phrase && mending.place > 0 ? { ...doubt, mend: undefined, ...place } : doubt;
  }

  function showNext({ places = [] }: Doubt): void {
    mending.place = (mending.place + 1) % places.length;
    const { at, outline } = places[mending.place];
    showPlace(at, outline?.flat() ?? []);
  }

  /** A doubt that is mended or checked leaves the list, and would take the keyboard's place with it. */
  function settle(run: () => void): void {
    run();
    heading?.focus({ preventScroll: true });
  }
</script>

<section class="stack">
  <h3 tabindex="-1" bind:this={heading}>Doubts ({unchecked.length})</h3>
  <p class="muted">
    {unchecked.length > 0
      ? 'Look at each one, the gravest first:'
      : 'None is open, but compare the floor with the building:'}
    a room that is left out is never swept.
  </p>
  <ol class="stack" aria-label="Doubts">
    {#each listed as doubt (doubt)}
      {@const open = mending.doubt === doubt}
      <li class:open {@attach (item) => void (open && item.scrollIntoView({ block: 'nearest' }))}>
        <button class="doubt" class:muted={doubt.checked} aria-expanded={open} onclick={() => showDoubt(doubt)}>
          <strong>{doubts.indexOf(doubt) + 1}</strong>{doubt.checked ? 'Checked: ' : ''}{doubtText(atPlace(doubt))}
        </button>
        {#if open}
          <div>
            {#each remediesFor(atPlace(doubt)) as remedy (remedy.name)}
              <button disabled={doc.surveying} onclick={() => settle(remedy.run)}>{remedy.name}</button>
            {/each}
            {#if doubt.places && doubt.places.length > 1}
              <button onclick={() => showNext(doubt)}>Next place ({mending.place + 1} of {doubt.places.length})</button>
            {/if}
            <button disabled={doc.surveying} onclick={() => settle(() => setChecked(doubt, !doubt.checked))}>
              {doubt.checked ? 'Open again' : 'Mark as checked'}
            </button>
          </div>
        {/if}
      </li>
    {/each}
  </ol>
  {#if doubts.length > front.length}
    <button aria-expanded={showsAll} onclick={() => (showsAll = !showsAll)}>
      {showsAll ? 'Show the gravest only' : `Show ${doubts.length - front.length} more`}
    </button>
  {/if}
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
