<script lang="ts">
  import { clock } from '../../stores/playback/clock.svelte.ts';
  import { intruders } from '../../stores/playback/intruders.svelte.ts';

  function renew(): void {
    intruders.seed++;
    clock.seek(0);
  }
</script>

<div>
  <label><input type="checkbox" bind:checked={intruders.shown} /> Intruders</label>
  <span class="muted">{intruders.all.length > 0 ? `${intruders.caught} of ${intruders.all.length} caught` : ''}</span>
  <button disabled={!intruders.shown} title="Start again with other intruders" onclick={renew}>Shuffle</button>
</div>

<style>
  div,
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  span {
    flex: 1;
    text-align: right;
  }
  button {
    font-size: 12px;
  }
</style>
