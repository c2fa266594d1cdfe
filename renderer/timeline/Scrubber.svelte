<script lang="ts">
  import { formatSeconds, roundStep } from '../text/format.ts';
  import { clock } from '../stores/playback/clock.svelte.ts';

  /** Whole positions, so that the last one is the very end of the sweep. */
  const POSITIONS = 500;
  const LEAST_TICKS = 5;

  const ticks = $derived.by(() => {
    if (clock.duration === 0) return [];
    const step = roundStep(clock.duration / LEAST_TICKS);
    return Array.from({ length: Math.ceil(clock.duration / step) }, (_, index) => index * step);
  });
</script>

<div>
  {#each ticks as tick (tick)}
    <span class="muted" aria-hidden="true" style:left="{(100 * tick) / clock.duration}%">
      {Number(tick.toPrecision(6))} s
    </span>
  {/each}
  <input
    type="range"
    aria-label="Time"
    aria-valuetext={formatSeconds(clock.time)}
    max={POSITIONS}
    value={clock.duration > 0 ? Math.round((POSITIONS * clock.time) / clock.duration) : POSITIONS}
    oninput={({ currentTarget }) => clock.seek((currentTarget.valueAsNumber / POSITIONS) * clock.duration)}
  />
</div>

<style>
  div {
    position: relative;
    height: 32px;
    margin: 0 var(--end) 0 var(--names);
  }
  span {
    position: absolute;
    font-size: 10px;
    white-space: nowrap;
    translate: -50% 2px;
  }
  /* Wider by a thumb, so that the thumb's centre runs from the first tick to the end of the rows. */
  input {
    position: absolute;
    bottom: 0;
    left: -8px;
    width: calc(100% + 16px);
    cursor: pointer;
  }
</style>
