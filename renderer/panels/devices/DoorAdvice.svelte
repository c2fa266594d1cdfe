<script lang="ts">
  import { middleOf } from '../../../core/index.ts';
  import { showPlace } from '../../actions/view-actions.ts';
  import { formatCount } from '../../text/format.ts';
  import { advice } from '../../stores/plan/advice.svelte.ts';
  import { job } from '../../stores/plan/job.svelte.ts';
</script>

{#if advice.doors === null}
  <button disabled={job.busy} onclick={() => advice.tryDoors()}>Find doors worth securing</button>
{:else}
  <section
    class="stack"
    aria-label="Doors worth securing"
    {@attach (list) => list.scrollIntoView({ block: 'nearest' })}
  >
    <h3>Doors worth securing</h3>
    {#each advice.doors as each (each)}
      <div>
        <button
          class="place"
          title="Show this door"
          onclick={() => showPlace(middleOf(each.door.span), each.door.span)}
        >
          <strong>Saves {formatCount(each.saves, 'device')}</strong>
          {each.place}
        </button>
        <button aria-label="Secure the door: {each.place}" onclick={() => advice.secure(each)}>Secure</button>
      </div>
    {/each}
    <small class="muted">
      {advice.doors.length > 0
        ? 'Each saving is for that door alone, locked or alarmed. They need not add up.'
        : 'None of the doors that were tried saves a device.'}
    </small>
  </section>
{/if}

<style>
  section {
    gap: 4px;
  }
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 4px;
    font-size: 12px;
  }
  .place {
    text-align: left;
  }
  strong {
    display: block;
  }
</style>
