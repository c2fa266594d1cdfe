<!-- @component What is selected, in a panel over the plan. It keeps to the side that is away from the selection. -->
<script lang="ts">
  import { deviceFacts } from '../../stores/plan/device-facts.svelte.ts';
  import { placement } from '../../stores/plan/placement.svelte.ts';
  import { site } from '../../stores/plan/site.svelte.ts';
  import { failure } from '../../stores/playback/failure.svelte.ts';
  import { camera } from '../../stores/ui/camera.svelte.ts';
  import { steps } from '../../stores/ui/steps.svelte.ts';
  import { tools } from '../../stores/ui/tools.svelte.ts';
  import { view } from '../../stores/ui/view.svelte.ts';
  import DeviceDetails from './DeviceDetails.svelte';
  import DeviceEditor from './DeviceEditor.svelte';
  import DeviceInSweep from './DeviceInSweep.svelte';
  import DoorEditor from './DoorEditor.svelte';
  import RoomEditor from './RoomEditor.svelte';

  /** Pixels from the plan's edge, with room to spare. */
  const COVERED = 300;

  const edits = $derived(steps.current === 'Devices');
  const facts = $derived(view.deviceId === null ? null : deviceFacts.selected);
  const door = $derived(edits ? site.selectedDoor : null);
  const room = $derived(edits ? site.selectedRoom : null);
  const title = $derived(facts ? `Device ${facts.device.id}` : door ? 'Door' : room?.name);
  const at = $derived((facts?.device ?? door ?? room)?.at);
  const isInTheWay = $derived(
    tools.chosen !== null || placement.held !== null || failure.shown?.device === view.device,
  );
</script>

{#if at && !isInTheWay}
  <section
    class="floating stack"
    class:left={camera.toScreen(at)[0] > camera.width - COVERED}
    style:max-height="{camera.height - 58}px"
    aria-labelledby="selection-title"
  >
    <div>
      <h2 id="selection-title">{title}</h2>
      <button class="quiet" aria-label="Deselect" title="Deselect" onclick={() => view.deselect()}>×</button>
    </div>
    {#if facts}
      <DeviceDetails {facts} />
      {#if edits}<DeviceEditor device={facts.device} />{:else}<DeviceInSweep />{/if}
    {:else if door}
      <DoorEditor {door} />
    {:else if room}
      <RoomEditor {room} />
    {/if}
  </section>
{/if}

<style>
  section {
    position: absolute;
    top: 48px;
    right: 12px;
    gap: 6px;
    width: 260px;
    padding: 4px 10px 10px;
    overflow-y: auto;
    overflow-wrap: anywhere;
    font-size: 12px;
  }
  .left {
    right: auto;
    left: 12px;
  }
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
  h2 {
    font-size: 13px;
  }
  button {
    margin-right: -6px;
  }
</style>
