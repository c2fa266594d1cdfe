<script lang="ts">
  import { distance } from '../../../core/index.ts';
  import { doorChoices, setDoorState } from '../../actions/site-actions.ts';
  import Facts from '../../controls/Facts.svelte';
  import RadioList from '../../controls/RadioList.svelte';
  import type { SiteDoor } from '../../stores/plan/site.svelte.ts';
  import { formatLength } from '../../text/format.ts';
  import { DOOR_HINTS, DOOR_NAMES } from '../../text/names.ts';

  let { door }: { door: SiteDoor } = $props();
</script>

<Facts facts={{ Between: door.name, Width: formatLength(distance(...door.door.span)) }} />
{#if door.state === 'entrance'}
  <p class="muted">{DOOR_HINTS.entrance}</p>
{:else}
  <RadioList
    label="State of the door"
    choices={doorChoices()}
    nameOf={(state) => DOOR_NAMES[state]}
    hint={DOOR_HINTS[door.state]}
    value={door.state}
    onchoose={(state) => setDoorState(door, state)}
  />
{/if}
