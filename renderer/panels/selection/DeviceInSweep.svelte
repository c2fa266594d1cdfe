<script lang="ts">
  import { poseAt } from '../../../core/index.ts';
  import Facts from '../../controls/Facts.svelte';
  import { job } from '../../stores/plan/job.svelte.ts';
  import { result } from '../../stores/plan/result.svelte.ts';
  import { clock } from '../../stores/playback/clock.svelte.ts';
  import { failure } from '../../stores/playback/failure.svelte.ts';
  import { network } from '../../stores/playback/network.svelte.ts';
  import { view } from '../../stores/ui/view.svelte.ts';
  import { formatBearing } from '../../text/format.ts';

  const index = $derived(view.device);
</script>

{#if index !== null && result.current}
  {@const device = result.current.schedule.devices[index]}
  {#if device.kind === 'sweep'}
    {@const { angle, on } = poseAt(device, clock.time)}
    {@const state = network.stateOf(index)}
    <Facts facts={{ 'Bearing now': formatBearing(angle), Beam: on ? 'On' : 'Off', ...(state && { State: state }) }} />
  {/if}
  <button disabled={job.busy} onclick={() => failure.study(index)}>What if this device fails?</button>
{/if}
