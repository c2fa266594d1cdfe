<script lang="ts">
  import type { MessageTrace, NetworkStats, Trace } from '../../../core/index.ts';
  import Facts from '../../controls/Facts.svelte';
  import { formatLength, formatSeconds } from '../../text/format.ts';
  import { clock } from '../../stores/playback/clock.svelte.ts';
  import { network } from '../../stores/playback/network.svelte.ts';
  import { latestMessages, messageName, stateAt } from '../../timeline/agents.ts';

  const LISTED_MESSAGES = 5;

  let { stats, trace }: { stats: NetworkStats; trace: Trace } = $props();

  const tally = $derived.by(() => {
    const counts: Record<string, number> = {};
    for (const state of trace.agents.map((agent) => stateAt(agent, clock.time)).sort()) {
      counts[state] = (counts[state] ?? 0) + 1;
    }
    return Object.entries(counts).map(([state, count]) => `${count} ${state}`);
  });
  const messages = $derived(latestMessages(trace.messages, clock.time, LISTED_MESSAGES).reverse());

  function hearersOf({ received }: MessageTrace): string {
    return received.length === 1 ? network.deviceOf(received[0].by).id : `${received.length} agents`;
  }
</script>

<section class="stack" aria-label="Statistics">
  <h3>The whole run</h3>
  <Facts
    facts={{
      'Time to clear': formatSeconds(stats.timeToClear),
      ...(stats.travelled > 0 && {
        'Time to deploy': formatSeconds(stats.timeToDeploy),
        'Travel in all': formatLength(stats.travelled),
      }),
      Messages: stats.messages,
      'Largest message': `${stats.largestMessageBytes} bytes`,
      'Sweep tree': `size ${stats.treeSize}, height ${stats.treeHeight}`,
    }}
  />
</section>
<section class="stack">
  <h3>Agents now</h3>
  <p class="tally" aria-label="States" role="group">{tally.join(', ')}</p>
  <ol aria-label="Latest messages" style:--lines={LISTED_MESSAGES}>
    {#each messages as message (message)}
      <li>
        <span class="muted">{message.sent.toFixed(2)} s</span>
        <span>{network.deviceOf(message.from).id}: <strong>{messageName(message.type)}</strong></span>
        <span class="muted">to {hearersOf(message)}</span>
      </li>
    {:else}
      <li class="muted">None yet.</li>
    {/each}
  </ol>
</section>

<style>
  /* Fixed heights, so that nothing below jumps during playback. */
  .tally {
    height: 2lh;
    overflow-y: auto;
  }
  ol {
    height: calc(var(--lines) * 1lh);
    font-size: 12px;
  }
  li {
    display: grid;
    grid-template-columns: 56px minmax(0, 1fr) fit-content(30%);
    gap: 6px;
    white-space: nowrap;
  }
  span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
