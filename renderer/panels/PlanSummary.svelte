<script lang="ts">
  import { DEVICE_KINDS, type Schedule } from '../../core/index.ts';
  import Facts from '../controls/Facts.svelte';
  import Headline from '../controls/Headline.svelte';
  import { formatCost } from '../text/cost.ts';
  import { formatCount, formatSeconds } from '../text/format.ts';
  import { KIND_NAMES } from '../text/names.ts';
  import { project } from '../stores/document/project.svelte.ts';
  import GivenOutcome from './devices/GivenOutcome.svelte';

  let { schedule }: { schedule: Schedule } = $props();
  const { devices, duration } = $derived(schedule);
  const { strategy, guards } = $derived(project.request.options);
  const counts = $derived(
    DEVICE_KINDS.map(
      (kind) => [KIND_NAMES[kind].many, devices.filter((device) => device.kind === kind).length] as const,
    ),
  );
  const cost = $derived(formatCost(devices, strategy));
</script>

<section class="stack">
  <Headline value={formatCount(devices.length, 'device')} caption="in all" />
  <Facts
    facts={{
      ...Object.fromEntries(counts.filter(([, count]) => count > 0)),
      ...(duration > 0 && { 'Sweep time': formatSeconds(duration) }),
      ...(cost && { Cost: cost }),
    }}
  />
  {#if guards.length > 0}<GivenOutcome {devices} />{/if}
</section>
