<!-- @component The settings that count for the chosen strategy. -->
<script lang="ts">
  import {
    CONTROLS,
    type Control,
    DEPLOYMENTS,
    HELPER_CHOICES,
    TIMINGS,
    VOLUNTEER_CHOICES,
    type PlanOptions,
  } from '../../core/index.ts';
  import ChoiceField from '../controls/ChoiceField.svelte';
  import LengthField from '../controls/LengthField.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import { project } from '../stores/project.svelte.ts';

  const CONTROL_NAMES: Record<Control, string> = {
    timetable: 'A timetable',
    agents: 'Agents (PTSS)',
    deployment: 'Mobile agents',
  };
  const TIMING_NAMES: Record<PlanOptions['timing'], string> = { fastest: 'Fastest', ptss: 'Outward wave' };
  const HELPER_NAMES: Record<PlanOptions['helper'], string> = {
    first: 'First to answer',
    most: 'Sees the most',
    lookahead: 'Shortest sweep',
  };
  const SEARCHES = DEPLOYMENTS.filter((deploy) => deploy !== 'none');
  const SEARCH_NAMES = {
    none: 'None',
    'depth-first': 'Depth first',
    'breadth-first': 'Breadth first',
    random: 'At random',
  };

  const { options, deployment, control } = $derived(project);
  const helpers: readonly PlanOptions['helper'][] = $derived(
    control === 'timetable' ? HELPER_CHOICES : VOLUNTEER_CHOICES,
  );
</script>

{#if project.offersControl}
  <ChoiceField label="Run by" choices={CONTROLS} names={CONTROL_NAMES} bind:value={deployment.control} />
{/if}
{#if control === 'deployment'}
  <ChoiceField label="Spread out" choices={SEARCHES} names={SEARCH_NAMES} bind:value={deployment.deploy} />
  <NumberField label="Travel (m/s)" bind:value={deployment.travelSpeed} />
  <label class="field">Sweep meanwhile <input type="checkbox" bind:checked={deployment.sweepEarly} /></label>
{/if}
{#if project.usesGiven}
  <!-- Agents cannot look ahead, and take the helper that sees the most instead. -->
  <ChoiceField
    label="Helper"
    choices={helpers}
    names={HELPER_NAMES}
    bind:value={
      () => (helpers.includes(options.helper) ? options.helper : 'most'), (helper) => (options.helper = helper)
    }
  />
{/if}
{#if control === 'timetable'}
  <ChoiceField label="Timing" choices={TIMINGS} names={TIMING_NAMES} bind:value={options.timing} />
  <NumberField label="Time margin (s)" bind:value={options.margin} />
{:else}
  <NumberField label="Message delay (s)" bind:value={options.delay} />
{/if}
<NumberField label="Speed (°/s)" bind:value={options.speed} />
<LengthField label="Intruder radius" bind:value={options.intruderRadius} />

<style>
  input {
    justify-self: start;
  }
</style>
