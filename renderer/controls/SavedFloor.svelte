<script lang="ts">
  import { totalArea } from '../../core/index.ts';
  import { findFloorAfresh } from '../actions/storey-actions.ts';
  import { doc } from '../stores/document/document.svelte.ts';
  import { formatArea, formatCount } from '../text/format.ts';

  const afresh = $derived(doc.surveying ? null : doc.survey?.afresh);
</script>

{#if afresh}
  <section class="stack" aria-label="Saved floor">
    <p class="callout">
      This is the floor as it was saved.
      {#if afresh.floor}
        Found afresh, it differs: {formatArea(totalArea(afresh.floor.parts))}, with
        {formatCount(afresh.floor.doors.length, 'door')}.
      {:else}
        Found afresh, there is none: {afresh.error}
      {/if}
      An edit finds it afresh too.
    </p>
    <button onclick={findFloorAfresh}>Find the floor afresh</button>
  </section>
{/if}
