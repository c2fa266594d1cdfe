<!-- @component The strip under the plan that holds a table, with its search field. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    head: Snippet;
    /** It is given the search. Without it, only the head is shown. */
    table?: Snippet<[string]>;
  }
  let { label, head, table }: Props = $props();
  let search = $state('');
</script>

<section aria-label={label}>
  <div>
    {@render head()}
    {#if table}<input type="search" aria-label="Search the table" placeholder="Search" bind:value={search} />{/if}
  </div>
  {@render table?.(search)}
</section>

<style>
  section {
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
  div {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 6px 12px;
    font-size: 12px;
  }
  input {
    width: 200px;
    min-width: 0;
    margin-left: auto;
  }
</style>
