<!-- @component The settings that count for the chosen strategy. -->
<script lang="ts">
  import {
    CONTROLS,
    type Control,
    DEPLOYMENTS,
    HELPER_CHOICES,
    pricesToCompare,
    TIMINGS,
    VOLUNTEER_CHOICES,
    type PlanOptions,
    type Prices,
  } from '../../../core/index.ts';
  import ChoiceField from '../../controls/ChoiceField.svelte';
  import Disclosure from '../../controls/Disclosure.svelte';
  import LengthField from '../../controls/LengthField.svelte';
  import LimitField from '../../controls/LimitField.svelte';
  import NumberField from '../../controls/NumberField.svelte';
  import { lengthUnit } from '../../text/format.ts';
  import { notice } from '../../stores/ui/notice.svelte.ts';
  import { project } from '../../stores/document/project.svelte.ts';
  import DeviceModelFields from './DeviceModelFields.svelte';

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
  /** A catalogue has each model's own speed, range and price. */
  const hasCatalogue = $derived(project.request.options.catalogue !== null);
  const prices = $derived(pricesToCompare(options));

  const setPrice = (key: keyof Prices) => (price: number) =>
    void notice.attempt(async () => project.setPrices({ ...prices, [key]: price }));
</script>

{#if project.offersControl}
  <ChoiceField label="Run by" choices={CONTROLS} names={CONTROL_NAMES} bind:value={deployment.control} />
{/if}
{#if control === 'deployment'}
  <ChoiceField label="Spread out" choices={SEARCHES} names={SEARCH_NAMES} bind:value={deployment.deploy} />
  <LengthField label="Travel" per="s" bind:value={deployment.travelSpeed} />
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
{#if !hasCatalogue}
  <NumberField label="Speed (°/s)" bind:value={options.speed} />
  <LimitField label="Range ({lengthUnit().symbol})" scale={lengthUnit().metres} bind:value={options.range} />
{/if}
<DeviceModelFields />
<Disclosure label={hasCatalogue ? 'Limits and timing' : 'Prices, limits and timing'}>
  {#if !hasCatalogue}
    <NumberField label="Price, rotating" bind:value={() => prices.sweeperPrice, setPrice('sweeperPrice')} />
    <NumberField label="Price, fixed beam" bind:value={() => prices.beamPrice, setPrice('beamPrice')} />
    {#if project.plansAsBuilt}<LimitField
        label="Price, contact"
        blank="Unknown"
        bind:value={options.contactPrice}
      />{/if}
  {/if}
  <LimitField label="Pan limit (°)" bind:value={options.panLimit} />
  <NumberField label="Least wall angle (°)" bind:value={options.leastAngle} />
  <label class="field" title="Also on glass, in doorways and on forbidden stretches">
    Mount anywhere <input type="checkbox" bind:checked={options.mountAnywhere} />
  </label>
  {#if control === 'timetable'}
    <ChoiceField label="Timing" choices={TIMINGS} names={TIMING_NAMES} bind:value={options.timing} />
    <NumberField label="Time margin (s)" bind:value={options.margin} />
  {:else}
    <NumberField label="Message delay (s)" bind:value={options.delay} />
  {/if}
</Disclosure>

<style>
  input {
    justify-self: start;
  }
</style>
