<script lang="ts">
  import { acceptProposal, planAfresh, planSweep } from '../../actions/plan-actions.ts';
  import { clock } from '../../stores/playback/clock.svelte.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { job } from '../../stores/plan/job.svelte.ts';
  import { project } from '../../stores/document/project.svelte.ts';
  import { result } from '../../stores/plan/result.svelte.ts';
  import { steps } from '../../stores/ui/steps.svelte.ts';
  import { tools } from '../../stores/ui/tools.svelte.ts';
  import { goalOf } from '../../text/strategies.ts';
  import { handleTool } from '../../tools/device-tools.ts';
  import ChangesReport from './ChangesReport.svelte';
  import CheapestMix from './CheapestMix.svelte';
  import DevicesLegend from './DevicesLegend.svelte';
  import GoalChoice from './GoalChoice.svelte';
  import MethodChoice from './MethodChoice.svelte';
  import SiteSettings from './SiteSettings.svelte';
  import DoorAdvice from './DoorAdvice.svelte';
  import GivenDevices from './GivenDevices.svelte';
  import Panel from '../Panel.svelte';
  import PlanSettings from './PlanSettings.svelte';
  import PlanSummary from '../PlanSummary.svelte';
  import ShortfallReport from './ShortfallReport.svelte';
  import Verdict from '../Verdict.svelte';

  const next = $derived.by(() => {
    if (result.current) return { label: clock.duration > 0 ? 'Watch the sweep' : 'See what is watched', act: watch };
    if (result.shortfall?.proposed.length) return { label: 'Add the proposed devices', act: acceptProposal };
    if (project.usesGiven) return { label: 'Plan with these devices', act: planSweep };
    return { label: result.outOfDate ? 'Plan again' : 'Place devices', act: planSweep };
  });
  const hasOpenDoors = $derived(
    doc.survey?.linework && doc.floor?.doors.some(({ entrance, secured }) => !entrance && !secured),
  );
  const offersMix = $derived(
    project.plansAsBuilt && doc.project.catalogue !== null && goalOf(project.options.strategy) === 'sweep',
  );
  const canStartOver = $derived(result.changes !== null || project.options.avoid.length > 0);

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
  <div class="stack"><GoalChoice /></div>
  {#if result.latest || result.shortfall}
    <div class="stack" {@attach showAnswer}>
      <Verdict />
      {#if result.shortfall}<ShortfallReport shortfall={result.shortfall} />{/if}
      {#if result.current}
        <PlanSummary schedule={result.current.schedule} />
        {#if offersMix}<CheapestMix />{/if}
      {/if}
      {#if result.changes}<ChangesReport changes={result.changes} />{/if}
      {#if canStartOver}
        <button disabled={job.busy} title="Only pinned devices are kept" onclick={planAfresh}>Plan afresh</button>
      {/if}
    </div>
  {/if}
  {#if !result.shortfall}<DevicesLegend />{/if}
  <GivenDevices />
  <form id="plan-settings" class="stack tight" onsubmit={proceed}>
    <SiteSettings />
    <div class="stack tight apart"><MethodChoice /></div>
    <PlanSettings />
  </form>
  {#if result.current && hasOpenDoors && !project.usesGiven}<DoorAdvice />{/if}
  {#snippet footer()}
    <button class="primary" form="plan-settings" disabled={job.busy || !doc.floor}>{next.label}</button>
  {/snippet}
</Panel>

<style>
  .tight {
    gap: 4px;
  }
  .apart {
    margin-block: 12px 4px;
  }
  div {
    scroll-margin: 12px;
  }
</style>
