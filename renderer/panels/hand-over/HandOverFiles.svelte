<!-- @component Each file of the pack on its own, and the fonts that the report is printed with. -->
<script lang="ts">
  import type { ExportFormat, TableName } from '../../../core/index.ts';
  import { addFont, exportPlan } from '../../actions/export-actions.ts';
  import { handOver } from '../../stores/plan/hand-over.svelte.ts';

  const FILES: [name: string, purpose: string, format: ExportFormat, table?: TableName][] = [
    ['report (PDF)', 'The plan, a card for each device, and the checklist', 'pdf'],
    ['tables (XLSX)', 'All the tables in one workbook', 'xlsx'],
    ['timelines (CSV)', 'The angles of every device against time', 'csv', 'timelines'],
    ['devices (CSV)', 'Where each device is mounted, and where its zero points', 'csv', 'devices'],
    ['doors (CSV)', 'Which are shut, held open, secured or have a contact', 'csv', 'doors'],
    ['materials (CSV)', 'The bill of materials', 'csv', 'materials'],
    ['steps (ONVIF)', 'The moves for one controller, which need no clock', 'onvif'],
    ['overlay (DXF)', 'To insert into the source drawing', 'dxf'],
    ['picture (SVG)', 'The plan, with a legend and a scale bar', 'svg'],
    ['schedule (JSON)', 'What was proved', 'json'],
  ];

  let { disabled }: { disabled: boolean } = $props();
</script>

<section class="stack">
  <h3>The pack's files, one by one</h3>
  <div class="files">
    {#each FILES as [name, purpose, format, table] (name)}
      <button {disabled} aria-label="Export {name}" title={purpose} onclick={() => exportPlan(format, table)}>
        {name[0].toUpperCase() + name.slice(1)}
      </button>
    {/each}
  </div>
  <div class="field">
    For other scripts
    <button title="For names that the report's own font lacks, such as Chinese" onclick={addFont}>Add a font…</button>
  </div>
  {#each handOver.fonts as font (font.name)}
    <div class="field muted">
      {font.name}
      <button
        aria-label="Remove {font.name}"
        onclick={() => (handOver.fonts = handOver.fonts.filter((other) => other !== font))}
      >
        Remove
      </button>
    </div>
  {/each}
</section>

<style>
  .files {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 4px;
  }
</style>
