<script lang="ts">
  import { STRATEGIES, TIMINGS, type PlanOptions } from '../../core/index.ts';
  import { planSweep } from '../actions.ts';
  import ChoiceField from '../controls/ChoiceField.svelte';
  import Legend from '../controls/Legend.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import { clock } from '../stores/clock.svelte.ts';
  import { job } from '../stores/job.svelte.ts';
  import { project } from '../stores/project.svelte.ts';
  import { result } from '../stores/result.svelte.ts';
  import { steps } from '../stores/steps.svelte.ts';
  import Panel from './Panel.svelte';
  import PlanSummary from './PlanSummary.svelte';
  import SelectedDevice from './SelectedDevice.svelte';
  import Verdict from './Verdict.svelte';

  const STRATEGY_NAMES: Record<PlanOptions['strategy'], string> = {
    rvs: 'On walls (RVS)',
    quad: 'Rectangles',
    dowss: 'Given devices (agents)',
    owss: 'Given devices',
  };
  const TIMING_NAMES: Record<PlanOptions['timing'], string> = { fastest: 'Fastest', ptss: 'Outward wave' };

  function proceed(event: SubmitEvent): void {
    event.preventDefault();
    if (!result.current) return void planSweep();
    steps.go('Sweep');
    clock.play();
  }
</script>

<Panel>
  <form id="plan-settings" class="stack" onsubmit={proceed}>
    <ChoiceField label="Placement" choices={STRATEGIES} names={STRATEGY_NAMES} bind:value={project.options.strategy} />
    <ChoiceField label="Timing" choices={TIMINGS} names={TIMING_NAMES} bind:value={project.options.timing} />
    <NumberField label="Speed (°/s)" bind:value={project.options.speed} />
    <NumberField label="Intruder radius (m)" bind:value={project.options.intruderRadius} />
    <NumberField label="Time margin (s)" bind:value={project.options.margin} />
  </form>
  <Verdict />
  {#if result.current}
    <PlanSummary schedule={result.current.schedule} />
    <Legend
      keys={[
        ['Rotating device', 'device', 'disc'],
        ['Fixed beam', 'fixedDevice', 'square'],
        ['Cell it sweeps', 'cellA', 'area'],
        ['Sweep tree', 'tree', 'line'],
      ]}
    />
    <SelectedDevice schedule={result.current.schedule} />
  {/if}
  {#snippet footer()}
    <button class="primary" form="plan-settings" disabled={job.busy}>
      {#if result.current}Watch the sweep{:else if result.outOfDate}Plan again{:else}Place devices{/if}
    </button>
  {/snippet}
</Panel>
