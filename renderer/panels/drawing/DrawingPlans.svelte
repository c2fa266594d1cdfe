<script lang="ts">
  import type { SheetPlan } from '../../../core/index.ts';
  import { pickRegion } from '../../actions/floor-actions.ts';
  import { formatArea } from '../../text/format.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { mending } from '../../stores/document/mending.svelte.ts';
  import { tools } from '../../stores/ui/tools.svelte.ts';
  import { crop } from '../../tools/drawing-tools.ts';
  import type { Survey } from '../../worker/survey.ts';

  let { survey }: { survey: Survey } = $props();
  const { region } = $derived(doc.storey.edits);
  const plans = $derived(survey.floor && survey.floor.plans.length > 1 ? survey.floor.plans : []);
  let heading = $state<HTMLElement>();

  /** The button goes with the choice, so the keyboard is given somewhere to go on from. */
  function pick(plan?: SheetPlan): void {
    mending.litRegion = null;
    pickRegion(plan?.region);
    heading?.focus();
  }
</script>

<section class="stack">
  <h3 tabindex="-1" bind:this={heading}>Plan on the sheet</h3>
  {#if plans.length > 0}
    <p class="muted">There are {plans.length} separate plans. All are swept unless you pick one.</p>
    <ul>
      {#each plans as plan, index (plan)}
        {@const light = (): unknown => (mending.litRegion = plan.region)}
        {@const dim = (): null => (mending.litRegion = null)}
        <li>
          <button onpointerenter={light} onfocus={light} onpointerleave={dim} onblur={dim} onclick={() => pick(plan)}>
            <span>{plan.label ?? `Plan ${index + 1}`}</span>
            <span class="muted">{formatArea(plan.area)}</span>
          </button>
        </li>
      {/each}
    </ul>
  {:else if region}
    <p class="muted">Only what lies in the rectangle is read.</p>
  {/if}
  <div>
    <button aria-pressed={tools.chosen === crop} onclick={() => tools.toggle(crop)}>Drag a rectangle</button>
    {#if region}<button onclick={() => pick()}>Whole sheet</button>{/if}
  </div>
</section>

<style>
  h3 {
    outline: none;
  }
  ul {
    display: grid;
    gap: 4px;
  }
  li button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) max-content;
    gap: 8px;
    width: 100%;
    text-align: left;
  }
  div {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 6px;
  }
</style>
