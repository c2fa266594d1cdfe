<!-- @component Fields that stay folded away until asked for. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, children }: { label: string; children: Snippet } = $props();
</script>

<details>
  <summary>{label}</summary>
  <div class="stack">{@render children()}</div>
</details>

<style>
  summary {
    padding-block: 4px;
    color: var(--accent);
    cursor: pointer;
  }
  div {
    gap: 4px;
  }
</style>
