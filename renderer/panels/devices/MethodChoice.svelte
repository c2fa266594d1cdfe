<!-- @component The strategies by name, the paper's own among them, and the comparison of them all. -->
<script lang="ts">
  import { STRATEGIES } from '../../../core/index.ts';
  import { chooseStrategy } from '../../actions/site-actions.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { project } from '../../stores/document/project.svelte.ts';
  import { advice } from '../../stores/plan/advice.svelte.ts';
  import { job } from '../../stores/plan/job.svelte.ts';
  import { factsOf } from '../../text/strategies.ts';
  import ChoiceChart from './ChoiceChart.svelte';

  const PAPER = { 'RVS with PTSS': 'rvs', DOWSS: 'dowss' } as const;

  const { strategy } = $derived(project.options);
</script>

<h3>Method</h3>
<select
  aria-label="Strategy"
  aria-describedby="strategy-hint"
  bind:value={() => strategy, (chosen) => chooseStrategy(chosen)}
>
  {#each STRATEGIES as each (each)}<option value={each}>{factsOf(each).name}</option>{/each}
</select>
<small id="strategy-hint" class="muted">{factsOf(strategy).hint}</small>
<div class="buttons" role="group" aria-label="The paper's methods">
  {#each Object.entries(PAPER) as [name, each] (name)}
    <button
      type="button"
      aria-pressed={strategy === each && project.control !== 'timetable'}
      onclick={() => chooseStrategy(each, 'agents')}>{name}</button
    >
  {/each}
</div>
{#if advice.choice}
  <ChoiceChart choice={advice.choice} />
{:else}
  <button type="button" disabled={job.busy || !doc.floor} onclick={() => advice.compare()}
    >Compare the strategies</button
  >
{/if}
