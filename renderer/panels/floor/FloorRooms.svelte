<script lang="ts">
  import { onDestroy, tick } from 'svelte';
  import { pointInside, totalArea, type Room } from '../../../core/index.ts';
  import { renameRoom } from '../../actions/floor-actions.ts';
  import { showPlace } from '../../actions/view-actions.ts';
  import { mending } from '../../stores/document/mending.svelte.ts';
  import { formatArea } from '../../text/format.ts';

  const LONGEST_NAME = 80;
  const uid = $props.id();

  let open = $state(false);
  let list = $state<HTMLElement>();

  $effect(() => {
    if (!mending.naming) return;
    const { rank } = mending.naming;
    open = true;
    void tick().then(() => {
      const field = list?.querySelectorAll('input')[rank];
      field?.focus();
      field?.select();
    });
  });

  function show({ outline }: Room): void {
    showPlace(pointInside(outline), outline[0]);
  }

  onDestroy(() => (mending.naming = null));
</script>

<section class="stack">
  <button aria-expanded={open} aria-controls={uid} onclick={() => (open = !open)}>
    {open ? 'Hide' : 'Show'} room names ({mending.rooms.length})
  </button>
  <ul id={uid} aria-label="Rooms" hidden={!open} bind:this={list}>
    {#each open ? mending.rooms : [] as room, rank (rank)}
      <li>
        <input
          aria-label="Name of room {rank + 1}"
          placeholder="Unnamed"
          maxlength={LONGEST_NAME}
          value={room.name ?? ''}
          onchange={({ currentTarget }) => renameRoom(room, currentTarget.value)}
        />
        <button class="muted" title="Show this room" onclick={() => show(room)}
          >{formatArea(totalArea([room.outline]))}</button
        >
      </li>
    {/each}
  </ul>
</section>

<style>
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 84px;
    margin-bottom: 2px;
    font-size: 12px;
  }
  input {
    min-height: 24px;
    padding: 0 6px;
    border: 1px solid var(--line);
    border-radius: 5px;
    color: inherit;
    background: var(--surface);
    font: inherit;
  }
  li button {
    min-height: 24px;
    padding: 0 4px;
    border: none;
    background: none;
    text-align: right;
  }
</style>
