<!-- @component A table that can be searched and sorted, of which one row can be picked. -->
<script lang="ts" module>
  export interface Column<Row> {
    name: string;
    text(row: Row): string;
    /** Makes it a column of figures, and sorts it. */
    amount?(row: Row): number;
  }
</script>

<script lang="ts" generics="Row">
  interface Props {
    label: string;
    columns: Column<Row>[];
    rows: readonly Row[];
    /** Each of its words must be somewhere in a row. */
    search: string;
    isPicked: (row: Row) => boolean;
    onpick: (row: Row) => void;
  }
  let { label, columns, rows, search, isPicked, onpick }: Props = $props();

  const BY_NAME = new Intl.Collator(undefined, { numeric: true });

  let order = $state<{ column: number; sign: number } | null>(null);
  const lines = $derived(rows.map((row) => ({ row, cells: columns.map(({ text }) => text(row)) })));
  const listed = $derived.by(() => {
    const words = search.toLowerCase().split(/\s+/);
    const found = lines.filter(({ cells }) => words.every((word) => cells.join(' ').toLowerCase().includes(word)));
    if (!order) return found;
    const { column, sign } = order;
    const { amount } = columns[column];
    return found.sort(
      (a, b) => sign * (amount ? amount(a.row) - amount(b.row) : BY_NAME.compare(a.cells[column], b.cells[column])),
    );
  });

  function sortBy(column: number): void {
    order = { column, sign: order?.column === column ? -order.sign : 1 };
  }

  function reveal(element: HTMLElement): void {
    element.scrollIntoView({ block: 'nearest' });
  }
</script>

<div>
  <table aria-label={label}>
    <thead>
      <tr>
        {#each columns as { name, amount }, index (name)}
          {@const sign = order?.column === index ? order.sign : 0}
          <th class:amount aria-sort={sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending'}>
            <button onclick={() => sortBy(index)}
              >{name}<span aria-hidden="true">{[' ▾', '', ' ▴'][sign + 1]}</span></button
            >
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each listed as { row, cells }, rank (rank)}
        {@const picked = isPicked(row)}
        <tr class:picked {@attach picked && reveal}>
          {#each cells as cell, index (index)}
            <td class:amount={columns[index].amount}>
              <!-- A radio button over each row gives the rows one tab stop and the arrow keys. -->
              {#if index === 0}<input
                  type="radio"
                  name={label}
                  aria-label={cell}
                  checked={picked}
                  onclick={() => onpick(row)}
                />{/if}
              {cell}
            </td>
          {/each}
        </tr>
      {:else}
        <tr
          ><td class="muted" colspan={columns.length}
            >{rows.length > 0 ? 'Nothing matches the search.' : 'There are none.'}</td
          ></tr
        >
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    height: clamp(130px, 22vh, 260px);
    overflow-y: auto;
    scroll-padding-top: 26px;
    font-size: 12px;
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  th {
    position: sticky;
    top: 0;
    z-index: 1;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  th,
  td {
    padding: 2px 12px;
    text-align: left;
  }
  .amount {
    text-align: right;
    white-space: nowrap;
  }
  button {
    min-height: 20px;
    padding: 0;
    border: none;
    color: var(--muted);
  }
  tbody tr {
    position: relative;
  }
  tbody tr:hover {
    background: var(--raised);
  }
  tbody tr.picked {
    background: var(--accent-wash);
  }
  tr:has(input:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
</style>
