<script lang="ts">
  import { STRATEGIES } from '../../../core/index.ts';
  import Legend from '../../controls/Legend.svelte';
  import { acceptProposal, planSweep } from '../../actions/plan-actions.ts';
  import { advice } from '../../stores/plan/advice.svelte.ts';
  import { clock } from '../../stores/playback/clock.svelte.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { job } from '../../stores/plan/job.svelte.ts';
  import { placement } from '../../stores/plan/placement.svelte.ts';
  import { project } from '../../stores/document/project.svelte.ts';
  import { result } from '../../stores/plan/result.svelte.ts';
  import { steps } from '../../stores/ui/steps.svelte.ts';
  import { tools } from '../../stores/ui/tools.svelte.ts';
  import { factsOf } from '../../text/strategies.ts';
  import { handleTool } from '../../tools/device-tools.ts';
  import ChoiceChart from './ChoiceChart.svelte';
  import DoorAdvice from './DoorAdvice.svelte';
  import GivenDevices from './GivenDevices.svelte';
  import Panel from '../Panel.svelte';
  import PlanSettings from './PlanSettings.svelte';
  import PlanSummary from '../PlanSummary.svelte';
  import ShortfallReport from './ShortfallReport.svelte';
  import Verdict from '../Verdict.svelte';

  const next = $derived.by(() => {
    if (result.current) return { label: 'Watch the sweep', act: watch };
    if (result.shortfall?.proposed.length) return { label: 'Add the proposed devices', act: acceptProposal };
    if (project.usesGiven) return { label: 'Plan with these devices', act: planSweep };
    return { label: result.outOfDate ? 'Plan again' : 'Place devices', act: planSweep };
  });
  const hasOpenDoors = $derived(
    doc.survey?.linework && doc.floor?.doors.some(({ entrance, secured }) => !entrance && !secured),
  );
  const hasGiven = $derived(placement.devices.some(({ isGiven }) => isGiven));
  const givenKey = $derived(
    project.usesGiven ? (['Given device', 'device', 'disc'] as const) : (['Pinned', 'pin', 'ring'] as const),
  );

  /** The same after a device is pinned or renamed. */
  const answered = $derived(result.shortfall ?? result.current?.schedule.sweeps);

  $effect(() => tools.restOn(handleTool));

  function watch(): void {
    steps.go('Sweep');
    clock.play();
  }

  function proceed(event: SubmitEvent): void {
    event.preventDefault();
    tools.choose(null);
    void next.act();
  }

  /** In a low window the settings push a new answer out of sight. */
  function showAnswer(answer: HTMLElement): void {
    if (answered) answer.scrollIntoView({ block: 'nearest' });
  }
</script>

<Panel>
  <div class="stack tight">
    <select aria-label="Strategy" aria-describedby="strategy-hint" bind:value={project.options.strategy}>
      {#each STRATEGIES as strategy (strategy)}<option value={strategy}>{factsOf(strategy).name}</option>{/each}
    </select>
    <small id="strategy-hint" class="muted">{factsOf(project.options.strategy).hint}</small>
    {#if advice.choice}
      <ChoiceChart choice={advice.choice} />
    {:else}
      <button disabled={job.busy || !doc.floor} onclick={() => advice.compare()}>Compare the strategies</button>
    {/if}
  </div>
  {#if result.latest || result.shortfall}
    <div class="stack" {@attach showAnswer}>
      <Verdict />
      {#if result.shortfall}<ShortfallReport shortfall={result.shortfall} />{/if}
      {#if result.current}<PlanSummary schedule={result.current.schedule} />{/if}
    </div>
  {/if}
  <GivenDevices />
  <form id="plan-settings" class="stack tight" onsubmit={proceed}><PlanSettings /></form>
  {#if result.current && hasOpenDoors && !project.usesGiven}<DoorAdvice />{/if}
  {#if result.current}
    <Legend
      keys={[
        ['Rotating device', 'device', 'disc'],
        ['Fixed beam', 'fixedDevice', 'square'],
        ['Cell it sweeps', 'cellA', 'area'],
        ['Sweep tree', 'tree', 'line'],
        ...(hasGiven ? [['Never needed', 'darkDevice', 'disc'] as const] : []),
        ...(hasGiven && !project.usesGiven ? [givenKey] : []),
      ]}
    />
  {:else if placement.devices.length > 0 && !result.shortfall}
    <Legend
      keys={[
        ['No device sees it', 'shadow', 'area'],
        ...(hasGiven ? [givenKey] : []),
        ...(result.latest && !project.usesGiven ? [['From the last plan', 'darkDevice', 'disc'] as const] : []),
      ]}
    />
  {/if}
  {#snippet footer()}
    <button class="primary" form="plan-settings" disabled={job.busy || !doc.floor}>{next.label}</button>
  {/snippet}
</Panel>

<style>
  .tight {
    gap: 4px;
  }
  div {
    scroll-margin: 12px;
  }
</style>
