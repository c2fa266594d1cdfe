<script lang="ts">
  import { isIdle, poseAt, type Device } from '../../../core/index.ts';
  import { camera } from '../../stores/camera.svelte.ts';
  import Figure from '../Figure.svelte';
  import type { Pen } from '../pen.ts';

  interface Props {
    devices: Device[];
    /** With no time, every device that is ever needed is shown lit. */
    time: number | null;
    outOfDate: boolean;
  }
  let { devices, time, outOfDate }: Props = $props();

  /** Pixels. Smaller from afar, where full-sized markers would hide the rooms. */
  const radius = $derived(Math.max(2.5, Math.min(camera.pixelsPerMetre / 4, 5)));

  function mark(pen: Pen, size: number, chosen: (device: Device) => boolean = () => true): void {
    for (const { kind, x, y } of devices.filter(chosen)) {
      if (kind === 'fixed') pen.marker('square', [x, y], size - 0.5);
      else pen.marker('disc', [x, y], size);
    }
  }

  function markLit(pen: Pen, kind: Device['kind']): void {
    const t = time;
    mark(pen, radius, (device) => device.kind === kind && (t === null ? !isIdle(device) : poseAt(device, t).on));
  }
</script>

<Figure ink="rim" draw={(pen) => mark(pen, radius + 1.5)} />
<Figure ink="darkDevice" draw={(pen) => mark(pen, radius)} />
{#if !outOfDate}
  <Figure ink="fixedDevice" draw={(pen) => markLit(pen, 'fixed')} />
  <Figure ink="device" draw={(pen) => markLit(pen, 'sweep')} />
{/if}
