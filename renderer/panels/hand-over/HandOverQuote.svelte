<!-- @component The price of the whole building, and the cable of the storey on show. -->
<script lang="ts">
  import { contains, pointInside } from '../../../core/index.ts';
  import { markEquipmentRoom, setCableAllowance } from '../../actions/job-actions.ts';
  import Facts from '../../controls/Facts.svelte';
  import NumberField from '../../controls/NumberField.svelte';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { handOver } from '../../stores/plan/hand-over.svelte.ts';
  import { report } from '../../stores/plan/report.svelte.ts';
  import { tools } from '../../stores/ui/tools.svelte.ts';
  import { formatMoney } from '../../text/cost.ts';
  import { lengthUnit } from '../../text/format.ts';
  import { equipmentTool } from '../../tools/equipment-tool.ts';
  import DetailField from './DetailField.svelte';

  const { quote } = $derived(report);
  const rooms = $derived(handOver.installation?.rooms ?? []);
  const shownAlready = $derived(handOver.installation?.warnings ?? []);
  const { equipmentRoom, name: storeyName } = $derived(doc.storey);
  const hasStoreys = $derived(doc.project.storeys.length > 1);
  const marked = $derived(equipmentRoom ? rooms.findIndex(({ outline }) => contains(outline, equipmentRoom)) : -1);
  const warnings = $derived(
    (quote?.warnings ?? []).flatMap(({ storey, sentences }) =>
      sentences
        .filter((sentence) => storey !== storeyName || !shownAlready.includes(sentence))
        .map((sentence) => (hasStoreys ? `${storey}: ${sentence}` : sentence)),
    ),
  );
  const { symbol, metres } = $derived(lengthUnit());

  function chooseRoom(index: number): void {
    markEquipmentRoom(index < 0 ? null : pointInside(rooms[index].outline));
  }
</script>

<section class="stack" aria-labelledby="quote-heading" aria-busy={report.isStale}>
  <h3 id="quote-heading">The quote{hasStoreys ? ', for all storeys' : ''}</h3>
  {#if quote}
    <Facts
      facts={{
        Total: quote.totalPrice === null ? 'Not priced' : formatMoney(quote.totalPrice),
        ...(quote.cable > 0 && { Cable: `${Math.round(quote.cable / metres)} ${symbol}` }),
      }}
    />
    {#if quote.billNotes.length > 0}<p class="muted">{quote.billNotes.join(' ')}</p>{/if}
    {#each warnings as warning (warning)}<p class="callout warning">{warning}</p>{/each}
  {/if}
  <DetailField field="currency" label="Currency" />
  <label class="field">
    Equipment room
    <select disabled={rooms.length === 0} bind:value={() => marked, chooseRoom}>
      <option value={-1}>{equipmentRoom && marked < 0 ? 'Off the floor' : 'Not marked'}</option>
      {#each rooms as { name }, index (index)}<option value={index}>{name}</option>{/each}
    </select>
  </label>
  <div class="field">
    <span></span>
    <button aria-pressed={tools.chosen === equipmentTool} onclick={() => tools.toggle(equipmentTool)}>
      Mark it on the plan
    </button>
  </div>
  <NumberField
    label="Cable allowance (%)"
    bind:value={() => Number((100 * doc.project.details.cableAllowance).toFixed(2)), setCableAllowance}
  />
</section>

<style>
  section {
    gap: 4px;
  }
</style>
