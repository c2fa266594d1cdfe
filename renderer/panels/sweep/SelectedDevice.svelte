<script lang="ts">
  import { poseAt, type Schedule } from '../../../core/index.ts';
  import Facts from '../../controls/Facts.svelte';
  import { clock } from '../../stores/playback/clock.svelte.ts';
  import { failure } from '../../stores/playback/failure.svelte.ts';
  import { job } from '../../stores/plan/job.svelte.ts';
  import { network } from '../../stores/playback/network.svelte.ts';
  import { view } from '../../stores/ui/view.svelte.ts';

  let { schedule }: { schedule: Schedule } = $props();
  const index = $derived(view.device);
</script>

{#if index === null}
  <p class="muted">Select a device, on the plan or in the timeline, to see how it turns and what if it fails.</p>
{:else if index !== failure.shown?.device}
  {@const device = schedule.devices[index]}
  {@const { angle, on } = poseAt(device, clock.time)}
  {@const state = network.stateOf(index)}
  <section class="stack" {@attach (section) => void (device && section.scrollIntoView({ block: 'nearest' }))}>
    <h3>Device {device.id}</h3>
    <Facts
      facts={{
        Kind: device.kind === 'fixed' ? 'Fixed beam' : 'Rotating',
        'Angle from +x': `${(angle - 360 * Math.floor(angle / 360)).toFixed(1)}°`,
        Beam: on ? 'On' : 'Off',
        ...(state && { State: state }),
      }}
    />
    <button disabled={job.busy} onclick={() => failure.study(index)}>What if this device fails?</button>
  </section>
{/if}

<style>
  section {
    scroll-margin: 12px;
  }
</style>
