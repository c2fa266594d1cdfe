<!-- @component The doors in their states, the rooms that have a rule, and the room or door that is selected. -->
<script lang="ts">
  import { edgesOf } from '../../../core/index.ts';
  import { site, type DoorState } from '../../stores/plan/site.svelte.ts';
  import { steps } from '../../stores/ui/steps.svelte.ts';
  import { view } from '../../stores/ui/view.svelte.ts';
  import Figure from '../Figure.svelte';
  import type { Pen } from '../pen.ts';

  function drawDoors(pen: Pen, states: DoorState[], width: number): void {
    for (const { door, state } of site.doors.filter((each) => states.includes(each.state))) {
      if (state === 'open') pen.dashes(door.span, width / 2);
      else pen.line(door.span, width);
    }
  }

  function drawRuled(pen: Pen): void {
    const ruled = site.rooms.filter(({ rule }) => rule !== 'ordinary');
    for (const edge of ruled.flatMap(({ outline }) => edgesOf(outline[0]))) pen.dashes(edge, 3);
  }

  function drawSelected(pen: Pen): void {
    for (const ring of site.selectedRoom?.outline ?? []) pen.outline(ring, 3);
    if (site.selectedDoor) pen.line(site.selectedDoor.door.span, 7);
  }
</script>

{#if view.overlays.Doors}
  <Figure ink="door" draw={(pen) => drawDoors(pen, ['shut', 'open'], 2.5)} />
  <Figure ink="entrance" draw={(pen) => drawDoors(pen, ['secured', 'entrance'], 4)} />
{/if}
{#if steps.current === 'Devices'}
  <Figure ink="doubt" draw={drawRuled} />
  <Figure ink="highlight" draw={drawSelected} />
{/if}
