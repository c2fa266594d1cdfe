<!-- @component What a proved plan leaves unsettled, each with the way to settle it. -->
<script lang="ts">
  import { answersTerms, type Schedule } from '../../core/index.ts';
  import { planSweep } from '../actions/plan-actions.ts';
  import { chooseGoal, planAsBuilt } from '../actions/site-actions.ts';
  import { showStorey } from '../actions/storey-actions.ts';
  import { doc } from '../stores/document/document.svelte.ts';
  import { project } from '../stores/document/project.svelte.ts';
  import { handOver } from '../stores/plan/hand-over.svelte.ts';
  import { steps } from '../stores/ui/steps.svelte.ts';
  import { formatCount } from '../text/format.ts';
  import { messageText } from '../text/message-text.ts';
  import { goalOf } from '../text/strategies.ts';

  interface OpenPoint {
    text: string;
    action?: { label: string; act: () => void };
  }

  let { schedule }: { schedule: Schedule } = $props();

  const points: OpenPoint[] = $derived([
    ...idealMounts(),
    ...uncheckedDoubts(),
    ...(handOver.installation?.warnings ?? []).map((warning) => ({ text: messageText(warning) })),
    ...(schedule.leftOut?.length
      ? [{ text: `${formatCount(schedule.leftOut.length, 'room')} left out, and not searched.` }]
      : []),
    ...storeysWithNoPlan(),
  ]);

  function idealMounts(): OpenPoint[] {
    if (schedule.tolerances?.position) return [];
    const text = 'Ideal mounts: a lens that is off its place may leave a way through.';
    return [{ text, action: { label: 'Plan as built', act: replanAsBuilt } }];
  }

  function replanAsBuilt(): void {
    if (project.options.positionError === 0) planAsBuilt();
    if (!project.honoursSite) chooseGoal(goalOf(project.options.strategy));
    void planSweep();
  }

  function uncheckedDoubts(): OpenPoint[] {
    const count = doc.floor?.doubts.filter(({ checked }) => !checked).length ?? 0;
    const action = { label: 'Check', act: () => steps.go('Floor') };
    return count > 0 ? [{ text: `${formatCount(count, 'unchecked doubt')} about the floor.`, action }] : [];
  }

  function storeysWithNoPlan(): OpenPoint[] {
    const { storeys, catalogue } = doc.project;
    const lacking = storeys.filter((storey) => !storey.plan || !answersTerms(storey.plan, { ...storey, catalogue }));
    if (lacking.length === 0) return [];
    const text = `No plan that is up to date for ${lacking.map(({ name }) => name).join(', ')}.`;
    return [{ text, action: { label: 'Go there', act: () => showStorey(lacking[0].id) } }];
  }
</script>

{#if points.length > 0}
  <section class="callout warning" aria-label="Still open">
    <strong>Still open</strong>
    <ul>
      {#each points as { text, action } (text)}
        <li>
          {text}
          {#if action}<button class="link" onclick={action.act}>{action.label}</button>{/if}
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  section {
    font-size: 12px;
  }
  ul {
    padding-left: 14px;
    list-style: disc;
  }
  button.link {
    min-height: 0;
  }
</style>
