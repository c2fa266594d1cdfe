<!-- @component The devices, doors and rooms in tables. A click on a row selects it and zooms to it. -->
<script lang="ts" module>
  const TABLES = ['Devices', 'Doors', 'Rooms'] as const;
  /** Pixels. A lower window needs all its height for the plan. */
  const ROOMY = 900;

  /** Kept from one visit to the step to the next. */
  let open = $state<(typeof TABLES)[number] | null>(innerHeight >= ROOMY ? 'Devices' : null);
</script>

<script lang="ts">
  import { distance, totalArea, type Point } from '../../../core/index.ts';
  import { showPlace } from '../../actions/view-actions.ts';
  import DataTable, { type Column } from '../../controls/DataTable.svelte';
  import { deviceFacts, type DeviceFacts } from '../../stores/plan/device-facts.svelte.ts';
  import { placement } from '../../stores/plan/placement.svelte.ts';
  import { site, type SiteDoor, type SiteRoom } from '../../stores/plan/site.svelte.ts';
  import { view, type Selection } from '../../stores/ui/view.svelte.ts';
  import { formatMoney } from '../../text/cost.ts';
  import { formatArea, formatLength } from '../../text/format.ts';
  import { DOOR_NAMES, KIND_NAMES, RULE_NAMES } from '../../text/names.ts';
  import Dock from './Dock.svelte';

  const DEVICE_COLUMNS: Column<DeviceFacts>[] = [
    { name: 'Device', text: ({ device }) => device.id },
    { name: 'Kind', text: ({ device }) => KIND_NAMES[device.kind].one },
    { name: 'Room', text: ({ room }) => room },
    { name: 'Model', text: ({ model }) => model },
    figures('Height', ({ height }) => height, formatLength),
    figures('Price', ({ price }) => price, formatMoney),
  ];
  const DOOR_COLUMNS: Column<SiteDoor>[] = [
    { name: 'Between', text: ({ name }) => name },
    { name: 'State', text: ({ state }) => DOOR_NAMES[state] },
    figures('Width', ({ door }) => distance(...door.span), formatLength),
  ];
  const ROOM_COLUMNS: Column<SiteRoom>[] = [
    { name: 'Room', text: ({ name }) => name },
    { name: 'Rule', text: ({ rule }) => RULE_NAMES[rule] },
    figures('Area', ({ outline }) => totalArea([outline]), formatArea),
  ];

  const counts = $derived({ Devices: placement.devices.length, Doors: site.doors.length, Rooms: site.rooms.length });

  function figures<Row>(
    name: string,
    read: (row: Row) => number | undefined,
    format: (value: number) => string,
  ): Column<Row> {
    return {
      name,
      amount: (row) => read(row) ?? 0,
      text(row): string {
        const value = read(row);
        return value === undefined ? '' : format(value);
      },
    };
  }

  function show(selection: Selection, at: Point, outline: readonly Point[] = []): void {
    view.selection = selection;
    showPlace(at, outline);
  }
</script>

{#snippet table(search: string)}
  {#if open === 'Devices'}
    <DataTable
      label="Table of devices"
      columns={DEVICE_COLUMNS}
      rows={deviceFacts.all}
      {search}
      isPicked={({ device }) => device.id === view.deviceId}
      onpick={({ device: { id, at } }) => show({ kind: 'device', id }, at)}
    />
  {:else if open === 'Doors'}
    <DataTable
      label="Table of doors"
      columns={DOOR_COLUMNS}
      rows={site.doors}
      {search}
      isPicked={(door) => door === site.selectedDoor}
      onpick={({ at }) => show({ kind: 'door', at }, at)}
    />
  {:else}
    <DataTable
      label="Table of rooms"
      columns={ROOM_COLUMNS}
      rows={site.rooms}
      {search}
      isPicked={(room) => room === site.selectedRoom}
      onpick={({ at, outline }) => show({ kind: 'room', at }, at, outline[0])}
    />
  {/if}
{/snippet}

<Dock label="Tables" table={open ? table : undefined}>
  {#snippet head()}
    <span class="muted">Tables&nbsp;</span>
    {#each TABLES as name (name)}
      <button aria-pressed={open === name} onclick={() => (open = open === name ? null : name)}
        >{name} ({counts[name]})</button
      >
    {/each}
  {/snippet}
</Dock>
