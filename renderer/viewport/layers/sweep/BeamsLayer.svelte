<script lang="ts">
  import type { Device } from '../../../../core/index.ts';
  import type { Plan } from '../../../stores/plan/result.svelte.ts';
  import Figure from '../../Figure.svelte';
  import type { Pen } from '../../pen.ts';

  /** A fixed beam is the wider, so that it still shows when a rotating one lies along it. */
  const WIDTHS_PX = { sweep: 2, fixed: 3.5 };

  /** With no time, only the fixed beams are shown. */
  let { plan, time, dark }: { plan: Plan; time: number | null; dark?: Device } = $props();

  function drawBeams(pen: Pen, kind: keyof typeof WIDTHS_PX, t: number): void {
    const { schedule, playback } = plan;
    const failed = dark;
    schedule.devices.forEach((device, index) => {
      const beam = device.kind === kind && device !== failed && playback.beamAt(index, t);
      if (beam) pen.line(beam, WIDTHS_PX[kind]);
    });
  }
</script>

<Figure ink="fixedBeam" draw={(pen) => drawBeams(pen, 'fixed', time ?? 0)} />
<Figure ink="beam" draw={(pen) => time !== null && drawBeams(pen, 'sweep', time)} />
