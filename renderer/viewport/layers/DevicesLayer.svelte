<script lang="ts">
  import { DEVICE_KINDS, isIdle, poseAt, type Device } from '../../../core/index.ts';
  import { symbolOf } from '../facing.ts';
  import Figure from '../Figure.svelte';
  import type { Pen } from '../pen.ts';
  import { drawBody, drawFacing, KIND_INKS, markerRadius } from '../symbols.ts';

  interface Props {
    devices: Device[];
    /** With no time, every device that is ever needed is shown lit. */
    time: number | null;
    /** One that has failed. */
    dark?: Device;
  }
  let { devices, time, dark }: Props = $props();

  const radius = $derived(markerRadius());
  const shown = $derived(devices.map((device) => ({ device, symbol: symbolOf(device), idle: isIdle(device) })));

  function drawAll(pen: Pen, size: number): void {
    for (const { symbol } of shown) drawBody(pen, symbol, size);
  }

  /** Only sweepers go on and off, so only their figure reads the time and is drawn in every frame. */
  function drawLit(pen: Pen, kind: Device['kind']): void {
    const [t, darkId, size] = [kind === 'sweep' ? time : null, dark?.id, radius];
    for (const { device, symbol, idle } of shown) {
      if (device.kind !== kind || device.id === darkId) continue;
      if (t === null ? !idle : poseAt(device, t).on) drawBody(pen, symbol, size);
    }
  }

  function drawFans(pen: Pen, kind: Device['kind']): void {
    for (const { device, symbol } of shown) if (device.kind === kind && device.id !== dark?.id) drawFacing(pen, symbol);
  }
</script>

<Figure ink="rim" draw={(pen) => drawAll(pen, radius + 1.5)} />
<Figure ink="darkDevice" draw={(pen) => drawAll(pen, radius)} />
{#each DEVICE_KINDS as kind (kind)}
  <Figure ink={KIND_INKS[kind]} opacity={0.75} draw={(pen) => drawFans(pen, kind)} />
  <Figure ink={KIND_INKS[kind]} draw={(pen) => drawLit(pen, kind)} />
{/each}
