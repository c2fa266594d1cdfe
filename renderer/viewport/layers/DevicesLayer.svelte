<script lang="ts">
  import { isIdle, poseAt, type Device } from '../../../core/index.ts';
  import Figure from '../Figure.svelte';
  import { markerRadius } from '../marker.ts';
  import type { Pen } from '../pen.ts';

  interface Props {
    devices: Device[];
    /** With no time, every device that is ever needed is shown lit. */
    time: number | null;
    /** One that has failed. */
    dark?: Device;
  }
  let { devices, time, dark }: Props = $props();

  const radius = $derived(markerRadius());

  function mark(pen: Pen, size: number, chosen: (device: Device) => boolean = () => true): void {
    for (const { kind, x, y } of devices.filter(chosen)) {
      if (kind === 'fixed') pen.marker('square', [x, y], size - 0.5);
      else pen.marker('disc', [x, y], size);
    }
  }

  function markLit(pen: Pen, kind: Device['kind']): void {
    const [t, darkId] = [time, dark?.id];
    const isLit = (device: Device): boolean => (t === null ? !isIdle(device) : poseAt(device, t).on);
    mark(pen, radius, (device) => device.kind === kind && device.id !== darkId && isLit(device));
  }
</script>

<Figure ink="rim" draw={(pen) => mark(pen, radius + 1.5)} />
<Figure ink="darkDevice" draw={(pen) => mark(pen, radius)} />
<Figure ink="fixedDevice" draw={(pen) => markLit(pen, 'fixed')} />
<Figure ink="device" draw={(pen) => markLit(pen, 'sweep')} />
