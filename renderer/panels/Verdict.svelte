<script lang="ts">
  import { planSweep } from '../actions/plan-actions.ts';
  import { formatLength } from '../text/format.ts';
  import { job } from '../stores/plan/job.svelte.ts';
  import { result } from '../stores/plan/result.svelte.ts';
  import { steps } from '../stores/ui/steps.svelte.ts';
</script>

{#if result.current}
  {@const { intruderRadius } = result.current.schedule}
  <p class="callout" role="status">
    <strong>Proved.</strong>
    No intruder {intruderRadius > 0 ? `${formatLength(2 * intruderRadius)} wide or more` : 'of any size'} can evade this sweep,
    however fast.
  </p>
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
