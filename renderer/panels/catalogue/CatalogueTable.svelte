<script lang="ts">
  import { DEVICE_KINDS, makesPicture } from '../../../core/index.ts';
  import { fieldValue, lengthUnit } from '../../text/format.ts';
  import { KIND_NAMES } from '../../text/names.ts';
  import { FIGURE_COLUMNS, type DraftItem, type FigureColumn } from './columns.ts';

  const BASES = { device: 'Each device', camera: 'Each camera', metre: 'Each metre of cable', job: 'The job' };

  let { items = $bindable() }: { items: DraftItem[] } = $props();

  function unitOf({ unit }: FigureColumn): { symbol: string; metres: number } {
    return unit === 'length' || unit === 'fine length'
      ? lengthUnit(unit === 'fine length')
      : { symbol: unit, metres: 1 };
  }
</script>

<table aria-label="Items">
  <thead>
    <tr>
      <th>Name</th>
      <th>Kind</th>
      {#each FIGURE_COLUMNS as column (column)}
        {@const { symbol } = unitOf(column)}
        <th>{column.name}{symbol && ` (${symbol})`}</th>
      {/each}
      <th title="It needs no wall">On the ceiling</th>
      <th title="One that makes none may cover a private room">Makes a picture</th>
      <td></td>
    </tr>
  </thead>
  <tbody>
    {#each items as item, index (item)}
      {@const of = `of item ${index + 1}`}
      {@const { kind } = item}
      <tr>
        <td class="name"><input type="text" aria-label="Name {of}" bind:value={item.name} /></td>
        <td>
          <select aria-label="Kind {of}" bind:value={item.kind}>
            {#each DEVICE_KINDS as each (each)}<option value={each}>{KIND_NAMES[each].one}</option>{/each}
            <option value="extra">Quote line</option>
          </select>
        </td>
        {#each kind === 'extra' ? FIGURE_COLUMNS.slice(0, 1) : FIGURE_COLUMNS as column (column)}
          {@const { metres } = unitOf(column)}
          {@const value = item[column.key]}
          <td>
            {#if column.kinds.includes(kind)}
              <input
                type="number"
                step="any"
                aria-label="{column.name} {of}"
                list={column.key === 'density' ? 'densities' : undefined}
                bind:value={
                  () => (value === undefined ? null : fieldValue(value, metres)),
                  (typed) => (item[column.key] = typeof typed === 'number' ? typed * metres : undefined)
                }
              />
            {/if}
          </td>
        {/each}
        {#if kind === 'extra'}
          <td colspan={FIGURE_COLUMNS.length + 1}>
            <select aria-label="Basis {of}" bind:value={item.per}>
              {#each Object.entries(BASES) as [basis, name] (basis)}<option value={basis}>{name}</option>{/each}
            </select>
          </td>
        {:else if kind === 'contact'}
          <td colspan="2"></td>
        {:else}
          <td class="tick">
            <input
              type="checkbox"
              aria-label="Ceiling {of}"
              bind:checked={() => item.ceiling ?? false, (ticked) => (item.ceiling = ticked)}
            />
          </td>
          <td class="tick">
            <input
              type="checkbox"
              aria-label="Picture {of}"
              bind:checked={() => makesPicture({ kind, picture: item.picture }), (ticked) => (item.picture = ticked)}
            />
          </td>
        {/if}
        <td
          ><button class="quiet" aria-label="Remove item {index + 1}" onclick={() => items.splice(index, 1)}>×</button
          ></td
        >
      </tr>
    {/each}
  </tbody>
</table>
<datalist id="densities">
  <option value="25">Detect</option>
  <option value="62.5">Observe</option>
  <option value="125">Recognise</option>
  <option value="250">Identify</option>
</datalist>

<style>
  table {
    width: 100%;
    border-spacing: 2px;
    font-size: 12px;
  }
  th {
    color: var(--muted);
    font-size: 11px;
    text-align: left;
    vertical-align: bottom;
  }
  .name {
    width: 22%;
    min-width: 150px;
  }
  .tick {
    text-align: center;
  }
  input[type='text'],
  input[type='number'] {
    width: 100%;
    min-width: 48px;
    padding-inline: 5px;
    appearance: textfield;
  }
  input::-webkit-inner-spin-button {
    display: none;
  }
  select {
    padding-inline: 2px;
  }
</style>
