<script lang="ts">
  import { onDestroy } from 'svelte';
  import { distance } from '../../../core/index.ts';
  import { showPlace } from '../../actions/view-actions.ts';
  import { removeEdits } from '../../actions/floor-actions.ts';
  import { formatLength } from '../../text/format.ts';
  import { mending } from '../../stores/document/mending.svelte.ts';
  import type { Edit } from '../../tools/edits.ts';
  import { linesThrough } from '../../tools/lines.ts';

  /** A longer list is of no use, and a rectangle can erase hundreds of lines. */
  const MOST_OF_A_KIND = 50;

  const rows = $derived.by(() => {
    const singles = mending.edits.filter(({ index }) => index < MOST_OF_A_KIND);
    return singles.flatMap((edit) => {
      const row = { name: `${edit.name} ${edit.index + 1}`, edits: [edit] };
      if (edit.index < MOST_OF_A_KIND - 1) return [row];
      const rest = mending.edits.filter(({ kind, index }) => kind === edit.kind && index >= edit.index);
      return [rest.length > 1 ? { name: `${row.name} and ${rest.length - 1} more`, edits: rest } : row];
    });
  });
  let summary = $state<HTMLElement>();

  function lengthOf(edits: Edit[]): number {
    return edits.flatMap(({ points }) => linesThrough(points)).reduce((sum, line) => sum + distance(...line), 0);
  }

  function show(edits: Edit[]): void {
    showPlace(
      edits[0].points[0],
      edits.flatMap(({ points }) => points),
    );
  }

  function remove(edits: Edit[]): void {
    removeEdits('Remove an edit', edits);
    summary?.focus();
  }

  onDestroy(() => (mending.lit = []));
</script>

<details>
  <summary bind:this={summary}><h3>Your edits ({mending.edits.length})</h3></summary>
  <ul aria-label="Your edits">
    {#each rows as { name, edits } (name)}
      {@const light = (): unknown => (mending.lit = edits)}
      {@const dim = (): unknown => (mending.lit = [])}
      {@const length = lengthOf(edits)}
      <li onpointerenter={light} onfocusin={light} onpointerleave={dim} onfocusout={dim}>
        <button class="name" onclick={() => show(edits)}>
          {name}
          {#if length > 0}<span class="muted">{formatLength(length)}</span>{/if}
        </button>
        <button aria-label="Remove {name}" title="Remove" onclick={() => remove(edits)}>×</button>
      </li>
    {:else}
      <li class="muted">None yet. They are kept apart from the drawing, and stay when you swap in a revision.</li>
    {/each}
  </ul>
</details>

<style>
  summary {
    color: var(--muted);
    cursor: pointer;
  }
  h3 {
    display: inline;
  }
  ul {
    margin-top: 4px;
    font-size: 12px;
  }
  li {
    display: flex;
  }
  button {
    min-height: 24px;
    padding: 0 8px;
    border: none;
  }
  .name {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: space-between;
  }
</style>
