<!-- @component How each device is really mounted. Every exported pan angle follows it. -->
<script lang="ts">
  import { SENSES, type InstalledDevice, type MountingOverride } from '../../../core/index.ts';
  import { importMountings, resetMountings, setMounting } from '../../actions/export-actions.ts';
  import { formatCount, lengthUnit } from '../../text/format.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { handOver } from '../../stores/plan/hand-over.svelte.ts';
  import { job } from '../../stores/plan/job.svelte.ts';

  const SENSE_NAMES = { clockwise: 'CW', 'counter-clockwise': 'CCW' };

  let { devices }: { devices: InstalledDevice[] } = $props();
  let open = $state(false);
  const { symbol, metres } = $derived(lengthUnit());
  const edited = $derived(new Set(handOver.mountings.map(({ id }) => id)));
  const unused = $derived(doc.storey.mountings.length - edited.size);

  function rounded(value: number): number {
    return Number(value.toFixed(2));
  }
</script>

{#snippet number(label: string, value: () => number, override: (typed: number) => [string, MountingOverride])}
  <!-- What is blank or refused gives way to the value that counts. -->
  <input
    type="number"
    step="any"
    required
    aria-label={label}
    value={rounded(value())}
    onchange={async ({ currentTarget: field }) => {
      if (Number.isFinite(field.valueAsNumber)) await setMounting(...override(field.valueAsNumber));
      field.valueAsNumber = rounded(value());
    }}
  />
{/snippet}

{#if unused > 0}
  <p class="callout warning">
    Not used: {formatCount(unused, 'mounting')} that you set for an earlier plan, whose devices stood elsewhere.
  </p>
{/if}
<details bind:open>
  <summary>Mountings{edited.size > 0 ? ` (${edited.size} changed)` : ''}</summary>
  <!-- A large floor has thousands of fields. -->
  {#if open}
    <div class="stack">
      <p class="muted">
        Zero is the bearing of pan 0, clockwise from north (up). Sense is the way that a device turns as pan rises, seen
        from above.
      </p>
      <div class="actions">
        <button disabled={job.busy} onclick={importMountings}>Read a CSV…</button>
        <button disabled={doc.storey.mountings.length === 0} onclick={resetMountings}>Reset all</button>
      </div>
      <table>
        <thead>
          <tr><th>Device</th><th>Zero (°)</th><th>Sense</th><th>Height ({symbol})</th></tr>
        </thead>
        <tbody>
          {#each devices.filter(({ kind }) => kind !== 'contact') as device (device.id)}
            {@const { id } = device}
            <tr>
              <th scope="row" title={device.place} class:edited={edited.has(id)}>{id}</th>
              <td title={device.landmark.words}>
                {@render number(
                  `Zero bearing of ${id}`,
                  () => device.zeroBearing,
                  (zeroBearing) => [id, { zeroBearing }],
                )}
              </td>
              <td>
                <select
                  aria-label="Sense of {id}"
                  bind:value={() => device.sense, (sense) => setMounting(id, { sense })}
                >
                  {#each SENSES as sense (sense)}<option value={sense} title={sense}>{SENSE_NAMES[sense]}</option
                    >{/each}
                </select>
              </td>
              <td>
                {@render number(
                  `Height of ${id}`,
                  () => device.height / metres,
                  (typed) => [id, { height: typed * metres }],
                )}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {/if}
</details>

<style>
  summary {
    padding-block: 4px;
    color: var(--accent);
    cursor: pointer;
  }
  .actions {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 4px;
  }
  table {
    width: 100%;
    margin-bottom: 8px;
    table-layout: fixed;
    border-spacing: 2px;
  }
  th {
    font-weight: normal;
    text-align: left;
  }
  thead th {
    color: var(--muted);
    font-size: 12px;
  }
  .edited {
    color: var(--accent);
    font-weight: 600;
  }
  td input[type='number'],
  td select {
    width: 100%;
    padding-inline: 4px;
  }
  input {
    appearance: textfield;
  }
  input::-webkit-inner-spin-button {
    display: none;
  }
</style>
