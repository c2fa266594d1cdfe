<script lang="ts">
  import { totalArea } from '../../core/index.ts';
  import { showDoubt } from '../actions.ts';
  import { planSweep } from '../plan-actions.ts';
  import Facts from '../controls/Facts.svelte';
  import Headline from '../controls/Headline.svelte';
  import Legend from '../controls/Legend.svelte';
  import { formatArea, formatExtent } from '../format.ts';
  import { job } from '../stores/job.svelte.ts';
  import { result } from '../stores/result.svelte.ts';
  import { steps } from '../stores/steps.svelte.ts';
  import { view } from '../stores/view.svelte.ts';
  import type { Survey } from '../worker/survey.ts';
  import Panel from './Panel.svelte';

  let { survey }: { survey: Survey } = $props();
  const { parts, doors, doubts } = $derived(survey.floor ?? { parts: [], doors: [], doubts: [] });
  const entrances = $derived(doors.filter(({ entrance }) => entrance).length);
  const { minX, minY, maxX, maxY } = $derived(survey.bounds);
</script>

<Panel>
  {#if survey.error}<p class="callout warning" role="alert">{survey.error}</p>{/if}
  <section class="stack">
    <Headline value={formatArea(totalArea(parts))} caption="to sweep" />
    <Facts
      facts={{
        Extent: formatExtent(maxX - minX, maxY - minY),
        'Separate parts': parts.length,
        'Columns and islands': parts.flat().length - parts.length,
        ...(survey.linework && { 'Open doors': doors.length - entrances, 'Secured entrances': entrances }),
      }}
    />
  </section>
  {#if survey.linework}
    <Legend
      keys={[
        ['Floor', 'floor', 'area'],
        ['Wall', 'wall', 'line'],
        ['Open door', 'door', 'line'],
        ['Entrance', 'entrance', 'line'],
      ]}
    />
  {/if}
  <section class="stack">
    <h3>Doubts</h3>
    <p class="muted">
      {doubts.length > 0 ? 'Look at each one:' : 'None, but compare the floor with the building:'} a room that is left out
      is never swept.
    </p>
    <ol class="stack">
      {#each doubts as doubt, index (doubt)}
        <li>
          <button aria-pressed={view.doubt === index} onclick={() => showDoubt(doubt, index)}>
            <strong>{index + 1}</strong>{doubt.message}
          </button>
        </li>
      {/each}
    </ol>
  </section>
  {#snippet footer()}
    <button class="primary" disabled={job.busy} onclick={() => (result.current ? steps.go('Devices') : planSweep())}>
      {result.current ? 'See the devices' : 'Place devices'}
    </button>
  {/snippet}
</Panel>

<style>
  li button {
    display: flex;
    gap: 8px;
    width: 100%;
    padding: 6px 8px;
    font-size: 12px;
    text-align: left;
  }
  strong {
    flex: none;
  }
</style>
