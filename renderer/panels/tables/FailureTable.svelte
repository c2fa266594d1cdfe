<script lang="ts">
  import type { FailureSummary, Schedule } from '../../../core/index.ts';
  import DataTable, { type Column } from '../../controls/DataTable.svelte';
  import { failure } from '../../stores/playback/failure.svelte.ts';
  import { camera } from '../../stores/ui/camera.svelte.ts';
  import { view } from '../../stores/ui/view.svelte.ts';
  import { formatArea, formatCount } from '../../text/format.ts';
  import { KIND_NAMES } from '../../text/names.ts';
  import Dock from './Dock.svelte';

  let { schedule, rows }: { schedule: Schedule; rows: FailureSummary[] } = $props();

  const columns: Column<FailureSummary>[] = [
    { name: 'If this fails', text: ({ device }) => schedule.devices[device].id },
    { name: 'Kind', text: ({ device }) => KIND_NAMES[schedule.devices[device].kind].one },
    { name: 'Unguarded', text: describe },
    {
      name: 'Area',
      text: ({ unguardedArea }) => formatArea(unguardedArea),
      amount: ({ unguardedArea }) => unguardedArea,
    },
  ];
  const worstFirst = $derived(rows.toSorted((a, b) => b.unguardedArea - a.unguardedArea));

  function describe({ needed, rooms, doors }: FailureSummary): string {
    if (!needed) return 'Nothing: it is never needed';
    return (
      [...rooms, ...(doors.length > 0 ? [formatCount(doors.length, 'door')] : [])].join(', ') ||
      'The line that it holds'
    );
  }

  function pick({ device }: FailureSummary): void {
    const { x, y } = schedule.devices[device];
    view.device = device;
    camera.reveal([x, y]);
  }
</script>

<Dock label="Failures">
  {#snippet head()}
    <button onclick={() => failure.closeTable()}>Back to the timeline</button>
    <span class="muted">&nbsp;An intruder who hides there can then move on to the rest of the floor.</span>
  {/snippet}
  {#snippet table(search)}
    <DataTable
      label="What each failure leaves unguarded"
      {columns}
      rows={worstFirst}
      {search}
      isPicked={({ device }) => device === view.device}
      onpick={pick}
    />
  {/snippet}
</Dock>
