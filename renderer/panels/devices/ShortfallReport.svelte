<script lang="ts">
  import { totalArea, type Shortfall } from '../../../core/index.ts';
  import { showPlace } from '../../actions/view-actions.ts';
  import Legend from '../../controls/Legend.svelte';
  import { formatCount, formatSmallArea } from '../../text/format.ts';
  import { doc } from '../../stores/document/document.svelte.ts';

  let { shortfall }: { shortfall: Shortfall } = $props();
  const { spaces, proposed } = $derived(shortfall);
  const hasHoles = $derived(doc.floor?.parts.some((rings) => rings.length > 1));
</script>

<p class="callout warning" role="status">
  <strong>These devices cannot clear the floor.</strong>
  {#if proposed.length > 0}
    With {formatCount(proposed.length, 'more device')} they can{hasHoles
      ? ', given fixed beams for the columns and islands'
      : ''}.
  {:else}
    No added devices were found that would mend it.
  {/if}
</p>
<Legend
  keys={[
    ['Given device', 'device', 'disc'],
    ['Proposed device', 'proposed', 'ring'],
    ['Cannot be swept', 'unseen', 'area'],
  ]}
/>
<ul aria-label="Spaces that cannot be swept">
  {#each spaces as { outline, at, stranded } (outline)}
    {@const area = formatSmallArea(totalArea([[outline]]))}
    <li class:wide={stranded.length > 0}>
      <button title="Show this space" onclick={() => showPlace(at, outline)}>
        {#if stranded.length > 0}
          No device on a wall sees {stranded.join(', ')}, in the open ({area})
        {:else}
          {area} unseen
        {/if}
      </button>
    </li>
  {/each}
</ul>
{#if hasHoles}<p class="muted">A device is taken to see no farther than the fixed beam of a column or island.</p>{/if}

<style>
  .wide {
    grid-column: 1 / -1;
  }
  ul {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 4px;
  }
  button {
    width: 100%;
    font-size: 12px;
    text-align: left;
  }
</style>
