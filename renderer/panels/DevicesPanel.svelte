<script lang="ts">
  import { STRATEGIES } from '../../core/index.ts';
  import { acceptProposal, planSweep } from '../plan-actions.ts';
  import Legend from '../controls/Legend.svelte';
  import { clock } from '../stores/clock.svelte.ts';
  import { job } from '../stores/job.svelte.ts';
  import { project } from '../stores/project.svelte.ts';
  import { result } from '../stores/result.svelte.ts';
  import { steps } from '../stores/steps.svelte.ts';
  import { factsOf } from '../strategies.ts';
  import GivenDevices from './GivenDevices.svelte';
  import Panel from './Panel.svelte';
  import PlanSettings from './PlanSettings.svelte';
  import PlanSummary from './PlanSummary.svelte';
  import SelectedDevice from './SelectedDevice.svelte';
  import ShortfallReport from './ShortfallReport.svelte';
  import Verdict from './Verdict.svelte';

  const next = $derived.by(() => {
    if (result.current) return { label: 'Watch the sweep', act: watch };
    if (result.shortfall?.proposed.length) return { label: 'Add the proposed devices', act: acceptProposal };
    if (project.usesGiven) return { label: 'Plan with these devices', act: planSweep };
    return { label: result.outOfDate ? 'Plan again' : 'Place devices', act: planSweep };
  });

  function watch(): void {
    steps.go('Sweep');
    clock.play();
  }

  function proceed(event: SubmitEvent): void {
    event.preventDefault();
    void next.act();
  }

  /** In a low window the settings push a new answer out of sight. */
  function showAnswer(answer: HTMLElement): void {
    if (result.latest || result.latestShortfall) answer.scrollIntoView({ block: 'nearest' });
  }
</script>

<Panel>
  <div class="stack strategy">
    <select aria-label="Strategy" aria-describedby="strategy-hint" bind:value={project.options.strategy}>
      {#each STRATEGIES as strategy (strategy)}<option value={strategy}>{factsOf(strategy).name}</option>{/each}
    </select>
    <small id="strategy-hint" class="muted">{factsOf(project.options.strategy).hint}</small>
  </div>
  <GivenDevices />
  <form id="plan-settings" class="stack" onsubmit={proceed}><PlanSettings /></form>
  <div class="stack" {@attach showAnswer}>
    <Verdict />
    {#if result.shortfall}<ShortfallReport shortfall={result.shortfall} />{/if}
    {#if result.current}<PlanSummary schedule={result.current.schedule} />{/if}
  </div>
  {#if result.current}
    <Legend
      keys={[
        ['Rotating device', 'device', 'disc'],
        ['Fixed beam', 'fixedDevice', 'square'],
        ['Cell it sweeps', 'cellA', 'area'],
        ['Sweep tree', 'tree', 'line'],
        ...(project.usesGiven ? [['Never needed', 'darkDevice', 'disc'] as const] : []),
      ]}
    />
    <SelectedDevice schedule={result.current.schedule} />
  {/if}
  {#snippet footer()}
    <button class="primary" form="plan-settings" disabled={job.busy}>{next.label}</button>
  {/snippet}
</Panel>

<style>
  form,
  .strategy {
    gap: 4px;
  }
  div {
    scroll-margin: 12px;
  }
</style>
