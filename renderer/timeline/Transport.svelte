<script lang="ts">
  import { formatSeconds } from '../text/format.ts';
  import { clock } from '../stores/playback/clock.svelte.ts';

  const RATES = [0.25, 0.5, 1, 2, 4, 8, 16, 32];
</script>

<div>
  <button class="primary" onclick={() => clock.toggle()}>{clock.playing ? 'Pause' : 'Play'}</button>
  <select aria-label="Playback speed" bind:value={clock.rate}>
    {#each RATES as rate (rate)}<option value={rate}>{rate}×</option>{/each}
  </select>
  <p role="timer">{formatSeconds(clock.time)} <span class="muted">of {formatSeconds(clock.duration)}</span></p>
  <span class="key slewing muted">Slewing</span>
  <span class="key holding muted">Holding</span>
  <span class="key muted">Off</span>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 8px var(--end) 2px 12px;
  }
  button.primary {
    width: 68px;
    min-height: 28px;
  }
  p {
    flex: 1;
  }
  .key {
    display: flex;
    align-items: center;
    gap: 5px;
    font-size: 12px;
  }
  .key::before {
    width: 16px;
    height: 9px;
    border: 1px solid var(--line);
    border-radius: 2px;
    content: '';
  }
  .slewing::before,
  .holding::before {
    border: none;
    background: var(--beam);
  }
  .holding::before {
    height: 2px;
  }
</style>
