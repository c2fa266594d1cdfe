<script lang="ts">
  import { isAlwaysWatched, termsOf } from '../../core/index.ts';
  import { planSweep } from '../actions/plan-actions.ts';
  import { formatLength } from '../text/format.ts';
  import { doc } from '../stores/document/document.svelte.ts';
  import { job } from '../stores/plan/job.svelte.ts';
  import { result } from '../stores/plan/result.svelte.ts';
  import { steps } from '../stores/ui/steps.svelte.ts';
  import StillOpen from './StillOpen.svelte';
</script>

{#if result.current}
  {@const { schedule } = result.current}
  {@const width =
    schedule.intruderRadius > 0 ? `${formatLength(2 * schedule.intruderRadius)} wide or more` : 'of any size'}
  <div class="stack">
    <p class="callout" role="status">
      <strong>Proved.</strong>
      {#if !isAlwaysWatched(schedule)}
        No intruder {width} can evade this sweep, however fast:
      {:else}
        The floor is watched at all times, and hides no intruder {width}:
      {/if}
      {termsOf(schedule, doc.project.displayUnits)}.
    </p>
    <StillOpen {schedule} />
  </div>
{:else if result.shortfall && steps.current !== 'Devices'}
  <p class="callout warning" role="status">
    <strong>No plan.</strong> Your devices cannot clear the floor: see the Devices step.
  </p>
{:else if result.outOfDate}
  <p class="callout warning" role="status">
    <strong>Out of date.</strong> The floor, the settings or your devices have changed since this plan was made, so it cannot
    be played or exported.
  </p>
  {#if steps.current !== 'Devices'}<button disabled={job.busy} onclick={planSweep}>Plan again</button>{/if}
{/if}

<style>
  div {
    gap: 4px;
  }
</style>
