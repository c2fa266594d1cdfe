<script lang="ts">
  import type { Schedule } from '../../core/index.ts';
  import Facts from '../controls/Facts.svelte';
  import Headline from '../controls/Headline.svelte';
  import { formatCost } from '../text/cost.ts';
  import { formatCount, formatSeconds } from '../text/format.ts';
  import { project } from '../stores/document/project.svelte.ts';
  import GivenOutcome from './devices/GivenOutcome.svelte';

  let { schedule }: { schedule: Schedule } = $props();
  const { devices, duration } = $derived(schedule);
  const { strategy, guards } = $derived(project.request.options);
  const fixed = $derived(devices.filter(({ kind }) => kind === 'fixed').length);
  const cost = $derived(formatCost(devices, strategy));
</script>

<section class="stack">
  <Headline value={formatCount(devices.length, 'device')} caption="in all" />
  <Facts
    facts={{
      Rotating: devices.length - fixed,
      'Fixed beams': fixed,
      'Sweep time': formatSeconds(duration),
      ...(cost && { Cost: cost }),
    }}
  />
  {#if guards.length > 0}<GivenOutcome {devices} />{/if}
</section>
