<script lang="ts">
  import { onDestroy } from 'svelte';
  import { isAlwaysWatched } from '../../../core/index.ts';
  import Facts from '../../controls/Facts.svelte';
  import { exportPlan } from '../../actions/export-actions.ts';
  import { formatSeconds } from '../../text/format.ts';
  import { handOver } from '../../stores/plan/hand-over.svelte.ts';
  import { job } from '../../stores/plan/job.svelte.ts';
  import { report } from '../../stores/plan/report.svelte.ts';
  import { result } from '../../stores/plan/result.svelte.ts';
  import HandOverFiles from './HandOverFiles.svelte';
  import HandOverJob from './HandOverJob.svelte';
  import HandOverQuote from './HandOverQuote.svelte';
  import HandOverMountings from './HandOverMountings.svelte';
  import Panel from '../Panel.svelte';
  import Verdict from '../Verdict.svelte';

  const { schedule, installation, lastExport } = $derived(handOver);
  const disabled = $derived(!schedule || job.busy);

  $effect(() => report.follow());
  onDestroy(() => report.clear());

  function eitherWay(error: number, unit: string): string {
    return error > 0 ? `±${Number(error.toFixed(3))}${unit}` : 'None';
  }

  function reveal(element: HTMLElement): void {
    element.scrollIntoView({ block: 'nearest' });
  }
</script>

<Panel>
  <Verdict />
  <HandOverJob />
  <HandOverQuote />
  {#if lastExport && lastExport.of === schedule && lastExport.notes.length > 0}
    {#key lastExport}
      <section class="stack" aria-labelledby="export-notes" {@attach reveal}>
        <h3 id="export-notes">Notes on {lastExport.name}</h3>
        {#each lastExport.notes as note (note)}<p class="callout warning">{note}</p>{/each}
      </section>
    {/key}
  {/if}
  <HandOverFiles {disabled} />
  {#if schedule && installation}
    {@const parts = schedule.floor.coordinates.length}
    {@const { tolerances, patrol } = installation}
    {#if !isAlwaysWatched(schedule)}
      <Facts
        facts={{
          'Clock error tolerated': eitherWay(tolerances.timing, ' s'),
          'Pointing error tolerated': eitherWay(tolerances.pointing, '°'),
          ...(patrol && { 'Longest unseen': formatSeconds(Math.ceil(10 * patrol.longestUnseen) / 10) }),
        }}
      />
    {/if}
    <div>
      <HandOverMountings devices={installation.devices} />
      <details>
        <summary>What the proof assumes</summary>
        <ul class="stack muted">
          {#each installation.assumptions as assumption (assumption)}<li>{assumption}</li>{/each}
          {#if parts > 1}<li>Nobody can pass between the floor's {parts} separate parts.</li>{/if}
          {#if result.current?.network}<li>
              The timelines are this one run of the agents; other delays give others.
            </li>{/if}
          {#if result.current?.network?.stats.travelled}<li>
              Each device has reached its place before it lights.
            </li>{/if}
        </ul>
      </details>
    </div>
  {/if}
  {#snippet footer()}
    <button class="primary" {disabled} onclick={() => exportPlan('pack')}>Export the hand-over pack (ZIP)</button>
  {/snippet}
</Panel>

<style>
  ul {
    gap: 4px;
    padding-left: 16px;
    list-style: disc;
  }
  summary {
    padding-block: 4px;
    color: var(--accent);
    cursor: pointer;
  }
</style>
