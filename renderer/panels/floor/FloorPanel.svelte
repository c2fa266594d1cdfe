<script lang="ts">
  import { totalArea } from '../../../core/index.ts';
  import Facts from '../../controls/Facts.svelte';
  import Headline from '../../controls/Headline.svelte';
  import Legend from '../../controls/Legend.svelte';
  import SavedFloor from '../../controls/SavedFloor.svelte';
  import { formatArea, formatExtent } from '../../text/format.ts';
  import { planSweep } from '../../actions/plan-actions.ts';
  import { messageText } from '../../text/message-text.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { job } from '../../stores/plan/job.svelte.ts';
  import { mending } from '../../stores/document/mending.svelte.ts';
  import { result } from '../../stores/plan/result.svelte.ts';
  import { steps } from '../../stores/ui/steps.svelte.ts';
  import type { Survey } from '../../worker/survey.ts';
  import FloorDoubts from './FloorDoubts.svelte';
  import FloorEdits from './FloorEdits.svelte';
  import FloorPickedLayer from './FloorPickedLayer.svelte';
  import FloorRooms from './FloorRooms.svelte';
  import FloorTools from './FloorTools.svelte';
  import Panel from '../Panel.svelte';

  let { survey }: { survey: Survey } = $props();
  const { floor, kind, bounds } = $derived(survey);
  const openDoors = $derived(mending.doors.filter(({ entrance, secured }) => !entrance && !secured).length);
  const entrances = $derived(mending.doors.filter(({ entrance }) => entrance).length);
  const securedDoors = $derived(mending.doors.length - openDoors - entrances);
</script>

<Panel>
  <section class="stack" aria-busy={doc.surveying}>
    {#if floor}
      <Headline value={formatArea(totalArea(floor.parts))} caption="to sweep" />
      <Facts
        facts={{
          Extent: formatExtent(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY),
          'Separate parts': floor.parts.length,
          'Columns and islands': floor.parts.flat().length - floor.parts.length,
          ...(kind !== 'geojson' && { 'Interior doors': openDoors, 'Secured entrances': entrances }),
          ...(securedDoors > 0 && { 'Secured doors': securedDoors }),
        }}
      />
    {:else if mending.needsScale}
      <p class="callout">Set the picture's scale before you trace it.</p>
      <button onclick={() => steps.go('Drawing')}>Set the scale</button>
    {:else if kind === 'traced' && !doc.storey.edits.addedWalls?.length}
      <p class="callout">Draw the outer wall all the way round, then the walls inside. Leave gaps for the doors.</p>
    {:else}
      <p class="callout warning" role="alert">{messageText(survey.error ?? '')}</p>
      {#if kind !== 'geojson' && kind !== 'traced'}<button onclick={() => steps.go('Drawing')}
          >See unit and layers</button
        >{/if}
    {/if}
  </section>
  <SavedFloor />
  {#if kind !== 'geojson' && !mending.needsScale}
    <FloorTools />
    <FloorPickedLayer layers={survey.layers} />
    <Legend
      keys={[
        ['Floor', 'floor', 'area'],
        ['Open door', 'door', 'line'],
        ['Secured', 'entrance', 'line'],
        ['Glass', 'glass', 'dashes'],
        ['No mounting', 'unmountable', 'dashes'],
        ['Your edit', 'edit', 'line'],
      ]}
    />
    <FloorEdits />
  {/if}
  {#if floor}<FloorDoubts doubts={floor.doubts} /><FloorRooms />{/if}
  {#snippet footer()}
    <button
      class="primary"
      disabled={job.busy || !doc.floor}
      onclick={() => (result.current ? steps.go('Devices') : planSweep())}
    >
      {result.current ? 'See the devices' : 'Place devices'}
    </button>
  {/snippet}
</Panel>

<style>
  [aria-busy='true'] {
    color: var(--muted);
  }
</style>
