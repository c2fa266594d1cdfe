<!-- @component Beside a sweep, what the cheapest mix would cost on the same terms. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { isAlwaysWatched } from '../../../core/index.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { advice } from '../../stores/plan/advice.svelte.ts';
  import { formatCost } from '../../text/cost.ts';
  import { formatCount } from '../../text/format.ts';
  import { messageText } from '../../text/message-text.ts';
  import { GOALS } from '../../text/strategies.ts';

  /** A floor with more corners than this takes long to price, so that waits until the user asks. */
  const MOST_CORNERS_UNASKED = 1500;
  const { strategy } = GOALS.cost;

  const { mix } = $derived(advice);
  const isQuick = $derived((doc.floor?.parts.flat(2).length ?? Infinity) <= MOST_CORNERS_UNASKED);

  $effect(() => {
    if (mix === null && isQuick) untrack(() => void advice.findMix());
    return () => advice.mixJob.cancel();
  });
</script>

<p class="muted" role="status">
  {#if typeof mix === 'string'}
    No cheapest mix: {messageText(mix)}
  {:else if mix}
    The cheapest mix would cost <strong>{formatCost(mix.devices, strategy)}</strong>, with
    {formatCount(mix.devices.length, 'device')}{isAlwaysWatched(mix) ? ' that watch at all times' : ''}.
    <button class="link" onclick={() => advice.pick({ strategy, schedule: mix })}>Use it</button>
  {:else if advice.mixJob.busy}
    Pricing the cheapest mix…
    <button class="link" onclick={() => advice.mixJob.cancel()}>Stop</button>
  {:else}
    <button class="link" onclick={() => advice.findMix()}>What would the cheapest mix cost?</button>
  {/if}
</p>

<style>
  p {
    font-size: 12px;
  }
  strong {
    color: var(--text);
  }
</style>
