<script lang="ts">
  import { untrack } from 'svelte';
  import { clock } from '../../stores/playback/clock.svelte.ts';
  import { failure } from '../../stores/playback/failure.svelte.ts';
  import { intruders } from '../../stores/playback/intruders.svelte.ts';
  import { network } from '../../stores/playback/network.svelte.ts';
  import type { Plan } from '../../stores/plan/result.svelte.ts';
  import { steps } from '../../stores/ui/steps.svelte.ts';
  import { view } from '../../stores/ui/view.svelte.ts';
  import BeamsLayer from './sweep/BeamsLayer.svelte';
  import CellsLayer from './CellsLayer.svelte';
  import ClearedLayer from './sweep/ClearedLayer.svelte';
  import CoverageLayer from './CoverageLayer.svelte';
  import DevicesLayer from './DevicesLayer.svelte';
  import FailureLayer from './sweep/FailureLayer.svelte';
  import IntrudersLayer from './sweep/IntrudersLayer.svelte';
  import MessagesLayer from './sweep/MessagesLayer.svelte';
  import SelectionLayer from './SelectionLayer.svelte';
  import TreeLayer from './TreeLayer.svelte';

  /** The wake behind a turning beam shows which way it goes. */
  const WAKE_DEGREES = 7;
  /** Wakes double the work of a frame, and among more devices than this they are too small to see. */
  const MOST_WAKES = 200;

  let { plan }: { plan: Plan } = $props();
  const { duration } = $derived(plan.schedule);
  const fastest = $derived(plan.schedule.devices.reduce((most, { maxSpeed }) => Math.max(most, maxSpeed), 0));
  const { devices, trace } = $derived(network);
  const time = $derived(steps.current === 'Sweep' ? clock.time : null);
  const dark = $derived(failure.shown ? plan.schedule.devices[failure.shown.device] : undefined);
  const showsAgents = $derived(trace !== null && view.overlays.Agents);

  // Already in the Devices step, so that they are there when the sweep starts.
  $effect(() => {
    const [{ schedule }, { shown, seed }] = [plan, intruders];
    if (shown) untrack(() => void intruders.release(schedule, seed));
  });
</script>

<DevicesLayer {devices} {time} {dark} />
{#if view.overlays.Coverage && !dark}<CoverageLayer {plan} playing={time !== null} />{/if}
{#if view.overlays.Cells}<CellsLayer {plan} />{/if}
{#if view.overlays.Tree}<TreeLayer schedule={plan.schedule} />{/if}
{#if failure.shown}
  <FailureLayer {plan} failure={failure.shown} />
{:else if time !== null}
  {@const wakeSeconds = time < duration && devices.length <= MOST_WAKES ? WAKE_DEGREES / fastest : 0}
  {#if wakeSeconds > 0}<ClearedLayer {plan} ink="wake" {time} />{/if}
  <ClearedLayer {plan} ink="cleared" time={time - wakeSeconds} />
  <IntrudersLayer radius={plan.schedule.intruderRadius} {time} />
{/if}
<BeamsLayer {plan} {time} {dark} />
{#if view.device !== null}<SelectionLayer {plan} device={view.device} filled={time === null} />{/if}
{#if trace && showsAgents && !dark}<MessagesLayer messages={trace.messages} />{/if}
