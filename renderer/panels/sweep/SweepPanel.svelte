<script lang="ts">
  import { isAlwaysWatched, totalArea } from '../../../core/index.ts';
  import Facts from '../../controls/Facts.svelte';
  import Headline from '../../controls/Headline.svelte';
  import Legend from '../../controls/Legend.svelte';
  import { formatArea, formatPercent, formatSeconds } from '../../text/format.ts';
  import { clock } from '../../stores/playback/clock.svelte.ts';
  import { failure } from '../../stores/playback/failure.svelte.ts';
  import { intruders } from '../../stores/playback/intruders.svelte.ts';
  import { result } from '../../stores/plan/result.svelte.ts';
  import { steps } from '../../stores/ui/steps.svelte.ts';
  import type { Survey } from '../../worker/survey.ts';
  import AgentsReport from './AgentsReport.svelte';
  import FailureReport from './FailureReport.svelte';
  import IntruderControls from './IntruderControls.svelte';
  import Panel from '../Panel.svelte';
  import { deviceKeys, type Key } from '../legend-keys.ts';
  import { job } from '../../stores/plan/job.svelte.ts';
  import Verdict from '../Verdict.svelte';

  const PROGRESS_KEYS: Key[] = [
    ['Cleared', 'cleared', 'area'],
    ['Not yet cleared', 'floor', 'area'],
    ['Just cleared', 'wake', 'area'],
  ];
  const BEAM_KEYS: Key[] = [
    ['Device, off', 'darkDevice', 'disc'],
    ['Rotating beam', 'beam', 'line'],
  ];

  let { survey }: { survey: Survey } = $props();
  const agents = $derived(result.current?.network);
  const area = $derived(totalArea(survey.floor?.parts ?? []) - totalArea(result.current?.schedule.leftOut ?? []));
</script>

<Panel>
  {#if result.current}
    {@const { schedule } = result.current}
    {@const turns = !isAlwaysWatched(schedule)}
    {#if failure.shown}
      <FailureReport {schedule} study={failure.shown} />
    {:else}
      <section class="stack">
        <Headline value={formatPercent(clock.clearedFraction)} caption={turns ? 'cleared' : 'watched'} />
        {#if !agents}
          <Facts
            facts={{
              ...(turns && { 'Still to sweep': formatArea(area * (1 - clock.clearedFraction)) }),
              'Whole floor': formatArea(area),
              Devices: schedule.devices.length,
              ...(turns && { 'Sweep time': formatSeconds(clock.duration) }),
            }}
          />
        {/if}
        <IntruderControls />
      </section>
      <Verdict />
      {#if agents}<AgentsReport {...agents} />{/if}
      <Legend
        keys={[
          ...(turns ? PROGRESS_KEYS : []),
          ...(schedule.devices.some(({ kind }) => kind === 'view')
            ? [['Watched always', 'watched', 'area'] as const]
            : []),
          ...(schedule.leftOut?.length ? [['Not covered', 'leftOut', 'area'] as const] : []),
          ...deviceKeys(schedule.devices),
          ...(turns ? BEAM_KEYS : []),
          ...(intruders.shown ? [['Intruder', 'intruder', 'diamond'] as const] : []),
          ...(agents ? [['Message', 'message', 'line'] as const] : []),
          ...(agents?.stats.messagesByType.help ? [['Call for help', 'call', 'line'] as const] : []),
        ]}
      />
    {/if}
    {#if !failure.shown}
      <div class="stack">
        <button
          disabled={job.busy}
          aria-pressed={failure.table !== null}
          onclick={() => (failure.table ? failure.closeTable() : failure.openTable())}>Table of failures</button
        >
        <small class="muted">Select a device, on the plan or below it, to see how it turns and what if it fails.</small>
      </div>
    {/if}
  {:else}
    <Verdict />
  {/if}
  {#snippet footer()}
    <button class="primary" disabled={!result.current} onclick={() => steps.go('Hand over')}>Go to hand over</button>
  {/snippet}
</Panel>
