<script lang="ts">
  import type { Schedule } from '../../core/index.ts';
  import { clock } from '../stores/playback/clock.svelte.ts';
  import { failure } from '../stores/playback/failure.svelte.ts';
  import { theme } from '../stores/ui/theme.svelte.ts';
  import { view } from '../stores/ui/view.svelte.ts';
  import AnglePlot from './AnglePlot.svelte';
  import DeviceRow from './DeviceRow.svelte';
  import Scrubber from './Scrubber.svelte';
  import Transport from './Transport.svelte';

  let { schedule }: { schedule: Schedule } = $props();
  const longestName = $derived(schedule.devices.reduce((most, { id }) => Math.max(most, id.length), 0));
</script>

<section
  aria-label="Timeline"
  style:--letters={longestName}
  style:--beam={theme.colour('beam')}
  style:--still={theme.colour('stillDevice')}
  style:--fixed-beam={theme.colour('fixedBeam')}
>
  <Transport />
  <div class="gutter"><Scrubber /></div>
  <div class="rows">
    <div class="gutter list" role="radiogroup" aria-label="Devices">
      {#each schedule.devices as device, index (device)}<DeviceRow
          {device}
          {index}
          duration={schedule.duration}
          failed={index === failure.shown?.device}
        />{/each}
    </div>
    {#if view.device !== null && view.device !== failure.shown?.device && schedule.devices[view.device].kind === 'sweep'}
      <div class="gutter"><AnglePlot device={schedule.devices[view.device]} duration={schedule.duration} /></div>
    {/if}
    <div class="gutter overlay">
      <div class="playhead" style:translate="{(100 * clock.time) / (schedule.duration || 1)}%"></div>
    </div>
  </div>
</section>

<style>
  section {
    --names: clamp(56px, 22px + var(--letters) * 7px, 170px);
    --end: 16px;
    --row: 17px;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
  /* The ruler, the rows and the playhead all leave room for the rows' scroll bar, and so line up. */
  .gutter {
    overflow: hidden;
    scrollbar-gutter: stable;
  }
  .rows {
    position: relative;
  }
  .list {
    max-height: round(down, 17vh, var(--row));
    overflow-y: auto;
  }
  .overlay {
    position: absolute;
    inset: 0;
    padding: 0 var(--end) 0 var(--names);
    pointer-events: none;
  }
  .playhead {
    height: 100%;
    border-left: 1px solid var(--text);
    will-change: translate;
  }
</style>
