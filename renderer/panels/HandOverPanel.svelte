<script lang="ts">
  import { exportPlan } from '../export-actions.ts';
  import { formatCount } from '../format.ts';
  import { job } from '../stores/job.svelte.ts';
  import { result } from '../stores/result.svelte.ts';
  import type { Survey } from '../worker/survey.ts';
  import Panel from './Panel.svelte';
  import PlanSummary from './PlanSummary.svelte';
  import Verdict from './Verdict.svelte';

  let { survey }: { survey: Survey } = $props();
  const { doubts, parts } = $derived(survey.floor ?? { doubts: [], parts: [] });
  const disabled = $derived(!result.current || job.busy);
</script>

<Panel>
  {#if result.current}<PlanSummary schedule={result.current.schedule} />{/if}
  <Verdict />
  {#if doubts.length > 0}
    <p class="callout warning">The floor has {formatCount(doubts.length, 'doubt')}: see the Floor step.</p>
  {/if}
  <section class="stack">
    <h3>The proof assumes</h3>
    <ul class="stack muted">
      <li>The floor is as shown, and nobody enters it during the sweep.</li>
      {#if parts.length > 1}<li>Nobody can pass between its {parts.length} separate parts.</li>{/if}
      <li>Interior doors stand open.</li>
      <li>Furniture hides nobody.</li>
      <li>Every device works and keeps to its timeline.</li>
      {#if result.current?.network}<li>The timelines are this one run of the agents; other delays give others.</li>{/if}
      {#if result.current?.network?.stats.travelled}<li>Each device has reached its place before it lights.</li>{/if}
    </ul>
  </section>
  {#snippet footer()}
    <button {disabled} onclick={() => exportPlan('json')}>Export schedule (JSON)</button>
    <button class="primary" {disabled} onclick={() => exportPlan('csv')}>Export timelines (CSV)</button>
  {/snippet}
</Panel>

<style>
  ul {
    gap: 4px;
    padding-left: 16px;
    list-style: disc;
  }
</style>
