<script lang="ts">
  import { onDestroy } from 'svelte';
  import { distance, UNIT_NAMES, UNIT_RANGE } from '../../../core/index.ts';
  import Facts from '../../controls/Facts.svelte';
  import { setUnit } from '../../actions/floor-actions.ts';
  import { formatExtent, formatLength, lengthUnit } from '../../text/format.ts';
  import { messageText } from '../../text/message-text.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { mending } from '../../stores/document/mending.svelte.ts';
  import { sheet } from '../../stores/document/sheet.svelte.ts';
  import { camera } from '../../stores/ui/camera.svelte.ts';
  import { tools } from '../../stores/ui/tools.svelte.ts';
  import { calibrate } from '../../tools/drawing-tools.ts';
  import type { Survey } from '../../worker/survey.ts';
  import PageScale from './PageScale.svelte';

  let { survey }: { survey: Survey } = $props();
  const chosen = $derived(doc.storey.edits.metresPerUnit);
  const nameOf = (unit: number): string => UNIT_NAMES.get(unit) ?? formatLength(unit);
  const units = $derived([...UNIT_NAMES.keys(), ...(chosen === undefined || UNIT_NAMES.has(chosen) ? [] : [chosen])]);

  let typed = $state<number | null>(null);
  let button = $state<HTMLElement>();
  /** The true length of one drawing unit of the ruler, in the screen's unit. */
  const span = $derived(mending.ruler ? distance(...mending.ruler) / lengthUnit().metres : 1);
  const calibrated = $derived((typed ?? 0) / span);

  function apply(event: SubmitEvent): void {
    event.preventDefault();
    setUnit(calibrated);
    if (survey.page) camera.fit();
    dismiss();
  }

  function dismiss(): void {
    mending.ruler = typed = null;
    button?.focus();
  }

  /** Checked here, because a unit out of range would leave nothing on show to mend it by. */
  function judge(field: HTMLInputElement): void {
    const fits = calibrated >= UNIT_RANGE.least && calibrated <= UNIT_RANGE.most;
    field.setCustomValidity(fits ? '' : 'Give the true length of the stretch, as a number above zero.');
  }

  onDestroy(() => (mending.ruler = null));
</script>

<section class="stack">
  <h3>Scale</h3>
  {#if survey.page}
    <PageScale page={survey.page} />
  {:else if doc.storey.source}
    <label class="field unit">
      Unit
      <select bind:value={() => chosen ?? 0, (unit) => setUnit(unit || undefined)}>
        <option value={0}>{chosen === undefined ? `Auto: ${nameOf(survey.metresPerUnit)}` : 'Auto'}</option>
        {#each units as unit (unit)}<option value={unit}>{nameOf(unit)}</option>{/each}
      </select>
    </label>
    <p class="reason muted">{messageText(survey.unitReason)}.</p>
  {:else if mending.needsScale}
    <p class="callout">A picture has no scale. Pick two points on it that are a known length apart.</p>
  {:else if sheet.box}
    <Facts
      facts={{ 'The picture covers': formatExtent(sheet.box.maxX - sheet.box.minX, sheet.box.maxY - sheet.box.minY) }}
    />
  {/if}
  <button bind:this={button} aria-pressed={tools.chosen === calibrate} onclick={() => tools.toggle(calibrate)}>
    Calibrate by two points
  </button>
  {#if mending.ruler}
    {#key mending.ruler}
      <form class="stack" onsubmit={apply}>
        <label class="field">
          True length ({lengthUnit().symbol})
          <input
            type="number"
            step="any"
            placeholder={mending.needsScale ? '' : (span * survey.metresPerUnit).toFixed(2)}
            bind:value={typed}
            {@attach (field) => field.focus()}
            {@attach judge}
          />
        </label>
        <div>
          <button type="button" onclick={dismiss}>Cancel</button>
          <button class="primary">Set the scale</button>
        </div>
      </form>
    {/key}
  {/if}
</section>

<style>
  .reason::first-letter {
    text-transform: uppercase;
  }
  .unit {
    grid-template-columns: 1fr 190px;
  }
  div {
    display: grid;
    grid-template-columns: 1fr 150px;
    gap: 8px;
  }
</style>
