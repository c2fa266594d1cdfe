<script lang="ts">
  import LargeDialog from '../controls/LargeDialog.svelte';
  import { follow, renderPage, type Address } from './manual.ts';

  const CONTENTS: Address = { path: 'README.md', heading: 'documentation' };

  let { start = CONTENTS }: { start?: Address } = $props();
  let trail = $derived([start]);
  const address = $derived(trail[trail.length - 1]);

  /** Follows the links of the page, and goes to the heading that was asked for. */
  function show(article: HTMLElement): void {
    article.onclick = (event) => {
      const href = (event.target as Element).closest('a')?.getAttribute('href');
      if (!href) return;
      event.preventDefault();
      trail = [...trail, follow(address.path, href) ?? address];
    };
    article.focus();
    const headings = [...article.querySelectorAll<HTMLElement>('[data-heading]')];
    const heading = headings.find(({ dataset }) => dataset.heading === address.heading);
    const scroll = (): void => heading?.scrollIntoView();
    scroll();
    // A picture above the heading pushes it down as it arrives.
    for (const picture of article.querySelectorAll('img')) picture.onload = scroll;
  }
</script>

<LargeDialog title="Manual" width={920}>
  {#snippet actions()}
    <button disabled={trail.length < 2} onclick={() => (trail = trail.slice(0, -1))}>Back</button>
    <button onclick={() => (trail = [...trail, { ...CONTENTS }])}>Contents</button>
  {/snippet}
  {#key address}
    {#await renderPage(address.path) then html}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
      <!-- eslint-disable-next-line svelte/no-at-html-tags -- The pages are the app's own, and hold no text of the user's. -->
      <article tabindex="0" aria-label="Page" {@attach show}>{@html html}</article>
    {:catch}
      <p class="callout warning" role="alert">The page could not be loaded: start Searchlight again.</p>
    {/await}
  {/key}
</LargeDialog>

<style>
  article {
    padding: 8px 28px 28px;
    outline: none;
    overflow: auto;
    font-size: 14px;
    line-height: 1.55;
  }
  article :global {
    > * {
      margin-top: 12px;
    }
    h2 {
      margin-top: 24px;
    }
    h3 {
      color: inherit;
      font-size: 14px;
      letter-spacing: 0;
      text-transform: none;
    }
    ul,
    ol {
      padding-left: 22px;
      list-style: revert;
    }
    a {
      color: var(--accent);
    }
    img {
      max-width: 100%;
      border: 1px solid var(--line);
      background: #fff;
    }
    pre {
      padding: 10px;
      background: var(--raised);
      white-space: pre-wrap;
    }
    table {
      border-collapse: collapse;
    }
    th,
    td {
      padding: 4px 8px;
      border: 1px solid var(--line);
      text-align: left;
      vertical-align: top;
    }
  }
</style>
