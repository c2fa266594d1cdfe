<script lang="ts">
  import { formatPoint, poseAt, type Schedule } from '../../core/index.ts';
  import Facts from '../controls/Facts.svelte';
  import { clock } from '../stores/clock.svelte.ts';
  import { network } from '../stores/network.svelte.ts';
  import { steps } from '../stores/steps.svelte.ts';
  import { view } from '../stores/view.svelte.ts';

  let { schedule }: { schedule: Schedule } = $props();
</script>

{#if view.device === null}
  <p class="muted">Select a device to see what it covers.</p>
{:else}
  {@const device = schedule.devices[view.device]}
  {@const { angle, on } = poseAt(device, clock.time)}
  {@const state = network.stateOf(view.device)}
  <section class="stack">
    <h3>Device {device.id}</h3>
    <Facts
      facts={{
        Kind: device.kind === 'fixed' ? 'Fixed beam' : 'Rotating',
        'Place (m)': formatPoint([device.x, device.y]),
        ...(steps.hasReached('Sweep') && { 'Angle from +x': `${angle.toFixed(1)}°`, Beam: on ? 'On' : 'Off' }),
        ...(state && { State: state }),
      }}
    />
  </section>
{/if}
