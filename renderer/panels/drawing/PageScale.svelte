<script lang="ts">
  import { formatScale, parseScale, UNIT_RANGE, type PrintedPage } from '../../../core/index.ts';
  import { setUnit } from '../../actions/floor-actions.ts';
  import { camera } from '../../stores/ui/camera.svelte.ts';
  import { doc } from '../../stores/document/document.svelte.ts';

  let { page }: { page: PrintedPage } = $props();
  const chosen = $derived(doc.storey.edits.metresPerUnit);
  let typed = $derived(chosen === undefined ? '' : formatScale(chosen));
  const scale = $derived(parseScale(typed) ?? parseScale(`1:${typed}`) ?? 0);

  function confirm(metresPerUnit: number): void {
    setUnit(metresPerUnit);
    camera.fit();
  }

  function apply(event: SubmitEvent): void {
    event.preventDefault();
    confirm(scale);
  }

  function judge(field: HTMLInputElement): void {
    const fits = scale >= UNIT_RANGE.least && scale <= UNIT_RANGE.most;
    field.setCustomValidity(fits ? '' : `Give a scale such as 1:100 or 1/8" = 1'-0".`);
  }
</script>

{#if chosen === undefined}
  <p class="callout">
    {page.scales.length > 0
      ? 'A page may have been printed at any size. Confirm its scale, or calibrate it by a length that you know.'
      : 'This page gives no clue to its scale. Calibrate it by a length that you know.'}
  </p>
  {#each page.scales as { metresPerUnit, reason }, index (index)}
    <div class="offer">
      <small class="muted">{reason}.</small>
      <button class:primary={index === 0} onclick={() => confirm(metresPerUnit)}>
        Use {formatScale(metresPerUnit)}
      </button>
    </div>
  {/each}
{/if}
<form class="offer" onsubmit={apply}>
  <input type="text" aria-label="Scale of the page" placeholder="1:100" bind:value={typed} {@attach judge} />
  <button>Set</button>
</form>

<style>
  .offer {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 110px;
    align-items: center;
    gap: 8px;
  }
  small::first-letter {
    text-transform: uppercase;
  }
</style>
