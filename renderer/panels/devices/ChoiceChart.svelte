<!-- @component Proved plans by cost, or else by devices, and by sweep time. The list below the chart is the keyboard's way to pick one. -->
<script lang="ts">
  import { isIdle, type Comparison, type PricedPlan } from '../../../core/index.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { formatCost } from '../../text/cost.ts';
  import { formatCount, formatSeconds, roundStep } from '../../text/format.ts';
  import { advice } from '../../stores/plan/advice.svelte.ts';
  import { project } from '../../stores/document/project.svelte.ts';
  import { result } from '../../stores/plan/result.svelte.ts';
  import { factsOf } from '../../text/strategies.ts';

  const [WIDTH, HEIGHT] = [290, 150];
  const DESIGN_NAMES = { still: 'Still only', sweep: 'Sweepers only', mix: 'The cheapest mix' };
  const PLOT = { left: 42, right: WIDTH - 12, top: 18, bottom: HEIGHT - 20 };

  let { choice }: { choice: Comparison } = $props();
  const { plans: best, beaten, lowerBound } = $derived(choice);
  const plans = $derived([...best, ...beaten]);

  const isPriced = $derived(doc.project.catalogue !== null);
  const countOf = ({ schedule }: PricedPlan): number => schedule.devices.filter((device) => !isIdle(device)).length;
  const heightOf = (plan: PricedPlan): number => (isPriced ? plan.cost : countOf(plan));
  const nameOf = ({ design, strategy }: PricedPlan): string =>
    isPriced ? DESIGN_NAMES[design] : factsOf(strategy).shortName;
  const times = $derived(ticksTo(Math.max(...plans.map(({ seconds }) => seconds))));
  const counts = $derived(ticksTo(Math.max(...plans.map(heightOf))));
  const xOf = (seconds: number): number => PLOT.left + ((PLOT.right - PLOT.left) * seconds) / Math.max(...times);
  const yOf = (count: number): number => PLOT.bottom - ((PLOT.bottom - PLOT.top) * count) / Math.max(...counts);
  const isPicked = ({ strategy, schedule }: PricedPlan): boolean =>
    isPriced ? schedule === result.current?.schedule : result.current !== null && strategy === project.options.strategy;

  /** Whole numbers from 0 to beyond the greatest value. */
  function ticksTo(most: number): number[] {
    const step = roundStep(Math.max(1, most / 2.5));
    return Array.from({ length: Math.floor(most / step) + 2 }, (_, index) => index * step);
  }
</script>

<div class="chart">
  <svg
    role="img"
    aria-label="Chart of {isPriced ? 'cost' : 'devices'} against sweep time, for the plans listed below"
    viewBox="0 0 {WIDTH} {HEIGHT}"
  >
    <text x="0" y="9">{isPriced ? 'Cost' : 'Devices'}</text>
    <text x={WIDTH} y={PLOT.bottom - 4} text-anchor="end">Sweep time (s)</text>
    {#each counts as count (count)}
      <line x1={PLOT.left} x2={PLOT.right} y1={yOf(count)} y2={yOf(count)} />
      <text x={PLOT.left - 5} y={yOf(count) + 3} text-anchor="end">{count}</text>
    {/each}
    {#each times as time (time)}<text x={xOf(time)} y={HEIGHT - 6} text-anchor="middle">{time}</text>{/each}
    {#if !isPriced}<line
        class="bound"
        x1={PLOT.left}
        x2={PLOT.right}
        y1={yOf(lowerBound.count)}
        y2={yOf(lowerBound.count)}
      />{/if}
    <polyline points={best.map((plan) => `${xOf(plan.seconds)},${yOf(heightOf(plan))}`).join(' ')} />
  </svg>
  {#each plans as plan, index (plan)}
    <button
      type="button"
      class="dot"
      class:beaten={index >= best.length}
      class:picked={isPicked(plan)}
      style:z-index={plans.length + (isPicked(plan) ? 1 : -index)}
      tabindex="-1"
      aria-hidden="true"
      title={isPriced ? nameOf(plan) : factsOf(plan.strategy).name}
      style:left="{(100 * xOf(plan.seconds)) / WIDTH}%"
      style:top="{(100 * yOf(heightOf(plan))) / HEIGHT}%"
      onclick={() => advice.pick(plan)}>{index + 1}</button
    >
  {/each}
</div>
<ol aria-label="Plans to pick from">
  {#each plans as plan, index (plan)}
    {@const cost = formatCost(plan.schedule.devices, plan.strategy)}
    <li>
      <button type="button" aria-pressed={isPicked(plan)} onclick={() => advice.pick(plan)}>
        <span class="dot" class:beaten={index >= best.length} class:picked={isPicked(plan)} aria-hidden="true"
          >{index + 1}</span
        >
        <span class="name">{nameOf(plan)}</span>
        <span class="figures">
          {formatCount(countOf(plan), 'device')}, {plan.seconds > 0 ? formatSeconds(plan.seconds) : 'no sweep'}
          {#if cost}<br />cost {cost}{/if}
        </span>
      </button>
    </li>
  {/each}
</ol>
<small class="muted">
  {#if !isPriced}Dashed: no plan can have fewer than {formatCount(lowerBound.count, 'device')}.{/if}
  {#if beaten.length > 0}Grey: neither cheaper nor faster than another.{/if}
</small>

<style>
  .chart {
    position: relative;
    margin-top: 6px;
    isolation: isolate;
  }
  svg {
    display: block;
    fill: var(--muted);
    font-size: 10px;
  }
  line {
    stroke: var(--line);
  }
  .bound {
    stroke: var(--warning);
    stroke-dasharray: 4 3;
  }
  polyline {
    fill: none;
    stroke: var(--accent);
  }
  .dot {
    flex: none;
    width: 18px;
    height: 18px;
    min-height: 0;
    padding: 0;
    border: 1px solid var(--accent);
    border-radius: 50%;
    font-size: 10px;
    font-weight: 600;
    line-height: 16px;
    text-align: center;
  }
  .beaten {
    border-color: var(--line);
    color: var(--muted);
  }
  .chart .dot {
    position: absolute;
    translate: -50% -50%;
  }
  .dot.picked,
  .chart .dot.picked:hover {
    color: var(--on-accent);
    background: var(--accent);
  }
  ol {
    display: grid;
    gap: 3px;
  }
  li button {
    display: flex;
    align-items: center;
    gap: 6px;
    width: 100%;
    padding-inline: 6px;
    font-size: 12px;
  }
  .name {
    flex: 1;
    text-align: left;
  }
  .figures {
    text-align: right;
    white-space: nowrap;
  }
</style>
