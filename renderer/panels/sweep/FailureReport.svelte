<script lang="ts">
  import type { Failure, Schedule } from '../../../core/index.ts';
  import Facts from '../../controls/Facts.svelte';
  import Headline from '../../controls/Headline.svelte';
  import Legend from '../../controls/Legend.svelte';
  import { formatArea } from '../../text/format.ts';
  import { failure } from '../../stores/playback/failure.svelte.ts';

  let { schedule, study }: { schedule: Schedule; study: Failure } = $props();
  const { id } = $derived(schedule.devices[study.device]);
</script>

<section class="stack" aria-label="If {id} fails">
  <Headline value="If {id} fails" caption="and stays dark" />
  <p class="callout" class:warning={!study.stillProved} role="status">
    {#if study.stillProved}
      <strong>Still proved.</strong> The other devices clear the floor without {id}.
    {:else if study.escape}
      <strong>An intruder escapes.</strong> The route on the plan touches no beam and no wall.
    {:else}
      <strong>No longer guaranteed.</strong> The proof fails without {id}. No escape was found, but the search can miss
      a narrow or brief opening.
    {/if}
  </p>
  {#if !study.stillProved}
    <Facts
      facts={{
        'It was to cover': formatArea(study.unsweptArea),
        ...(study.escape && { 'Intruder can end up in': `about ${formatArea(study.exposedArea)}` }),
      }}
    />
  {/if}
  <div>
    {#if study.escape}
      <button onclick={() => failure.replay()}>Replay</button>
      <button onclick={() => failure.zoomToEscape()}>Zoom to it</button>
    {/if}
    <button onclick={() => failure.end()}>Back to the plan</button>
  </div>
  <Legend
    keys={[
      ['Open to intruders', 'unseen', 'area'],
      ...(study.escape ? [['Escape', 'intruder', 'line'] as const] : []),
      ['Rotating beam', 'beam', 'line'],
      ['Fixed beam', 'fixedBeam', 'line'],
    ]}
  />
</section>

<style>
  div {
    display: flex;
    gap: 4px;
    font-size: 12px;
  }
  button {
    flex: auto;
  }
</style>
