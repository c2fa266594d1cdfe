<script lang="ts">
  import type { Snippet } from 'svelte';
  import { steps } from '../stores/ui/steps.svelte.ts';

  let { children, footer }: { children: Snippet; footer: Snippet } = $props();

  /** The button that led here is gone with its panel, so the keyboard would start again from the top. */
  function catchFocus(heading: HTMLElement): void {
    if (document.activeElement === document.body) heading.focus();
  }
</script>

<aside aria-labelledby="step-title">
  <div class="body stack">
    <h2 id="step-title" tabindex="-1" {@attach catchFocus}>{steps.current}</h2>
    {@render children()}
  </div>
  <footer class="stack">{@render footer()}</footer>
</aside>

<style>
  aside {
    display: grid;
    flex: none;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    width: 320px;
    border-right: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
  .body {
    align-content: start;
    gap: 16px;
    padding: 14px;
    overflow-y: auto;
  }
  h2 {
    outline: none;
    font-size: 15px;
  }
  footer {
    padding: 12px 14px;
    border-top: 1px solid var(--line);
  }
</style>
