<script lang="ts">
  import type { Device } from '../../../core/index.ts';
  import type { Plan } from '../../stores/result.svelte.ts';
  import Figure from '../Figure.svelte';
  import type { Pen } from '../pen.ts';

  /** With no time, only the fixed beams are shown. */
  let { plan, time }: { plan: Plan; time: number | null } = $props();

  function drawBeams(pen: Pen, kind: Device['kind'], t: number): void {
    const { schedule, playback } = plan;
    schedule.devices.forEach((device, index) => {
      const beam = device.kind === kind && playback.beamAt(index, t);
      if (beam) pen.line(beam, 2);
    });
  }
</script>

<Figure ink="fixedBeam" draw={(pen) => drawBeams(pen, 'fixed', time ?? 0)} />
<Figure ink="beam" draw={(pen) => time !== null && drawBeams(pen, 'sweep', time)} />
