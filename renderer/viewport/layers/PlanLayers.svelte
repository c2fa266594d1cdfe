<script lang="ts">
  import { untrack } from 'svelte';
  import type { Point } from '../../../core/index.ts';
  import { clock } from '../../stores/playback/clock.svelte.ts';
  import { failure } from '../../stores/playback/failure.svelte.ts';
  import { intruders } from '../../stores/playback/intruders.svelte.ts';
  import { network } from '../../stores/playback/network.svelte.ts';
  import type { Plan } from '../../stores/plan/result.svelte.ts';
  import { steps } from '../../stores/ui/steps.svelte.ts';
  import { view } from '../../stores/ui/view.svelte.ts';
  import BeamsLayer from './BeamsLayer.svelte';
  import CellsLayer from './CellsLayer.svelte';
  import ClearedLayer from './ClearedLayer.svelte';
  import DevicesLayer from './DevicesLayer.svelte';
  import FailureLayer from './FailureLayer.svelte';
  import IntrudersLayer from './IntrudersLayer.svelte';
  import LabelsLayer from './LabelsLayer.svelte';
  import MessagesLayer from './MessagesLayer.svelte';
  import SelectionLayer from './SelectionLayer.svelte';
  import TreeLayer from './TreeLayer.svelte';

  /** The wake behind a turning beam shows which way it goes. */
  const WAKE_DEGREES = 7;
  /** Wakes double the work of a frame, and among more devices than this they are too small to see. */
  const MOST_WAKES = 200;
  /** Most agents are in these at any time, and saying so would hide those at work. */
  const RESTING_STATES = ['idle', 'waiting', 'done'];

  let { plan }: { plan: Plan } = $props();
  const { duration } = $derived(plan.schedule);
  const { devices, trace } = $derived(network);
  const time = $derived(steps.hasReached('Sweep') ? clock.time : null);
  const dark = $derived(failure.shown ? plan.schedule.devices[failure.shown.device] : undefined);
  const showsAgents = $derived(trace !== null && view.overlays.Agents);
  const labels = $derived.by(() => {
    const named = devices.map(({ id, x, y }, index): { text: string; at: Point; busy: boolean } => {
      const state = showsAgents ? network.stateOf(index) : null;
      const busy = state !== null && !RESTING_STATES.includes(state);
      return { text: busy ? `${id} · ${state}` : id, at: [x, y], busy };
    });
    return named.sort((a, b) => Number(b.busy) - Number(a.busy));
  });

  // Already in the Devices step, so that they are there when the sweep starts.
  $effect(() => {
    const [{ schedule }, { shown, seed }] = [plan, intruders];
    if (shown) untrack(() => void intruders.release(schedule, seed));
  });
</script>

<DevicesLayer {devices} {time} {dark} />
{#if view.overlays.Cells}<CellsLayer {plan} />{/if}
{#if view.overlays.Tree}<TreeLayer schedule={plan.schedule} />{/if}
{#if failure.shown}
  <FailureLayer {plan} failure={failure.shown} />
{:else if time !== null}
  {@const wakeSeconds = time < duration && devices.length <= MOST_WAKES ? WAKE_DEGREES / plan.options.speed : 0}
  {#if wakeSeconds > 0}<ClearedLayer {plan} ink="wake" {time} />{/if}
  <ClearedLayer {plan} ink="cleared" time={time - wakeSeconds} />
  {#if steps.current === 'Sweep'}<IntrudersLayer radius={plan.schedule.intruderRadius} {time} />{/if}
{/if}
<BeamsLayer {plan} {time} {dark} />
{#if view.device !== null}<SelectionLayer {plan} device={view.device} filled={time === null} />{/if}
{#if trace && showsAgents && !dark}<MessagesLayer messages={trace.messages} />{/if}
{#if !dark}<LabelsLayer {labels} />{/if}
