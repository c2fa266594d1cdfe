<!-- @component The tables of the Devices step, and the timeline or the failures of the Sweep step. -->
<script lang="ts">
  import { result } from '../stores/plan/result.svelte.ts';
  import { failure } from '../stores/playback/failure.svelte.ts';
  import { steps } from '../stores/ui/steps.svelte.ts';
  import Timeline from '../timeline/Timeline.svelte';
  import FailureTable from './tables/FailureTable.svelte';
  import SiteTables from './tables/SiteTables.svelte';
</script>

{#if steps.current === 'Devices'}
  <SiteTables />
{:else if steps.current === 'Sweep' && result.current}
  {@const { schedule } = result.current}
  {#if failure.table && !failure.shown}
    <FailureTable {schedule} rows={failure.table} />
  {:else if schedule.duration > 0}
    <Timeline {schedule} />
  {/if}
{/if}
