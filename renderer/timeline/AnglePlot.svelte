<!-- @component One device's angle against time, on the timeline's own scale. -->
<script lang="ts">
  import type { Device, Keyframe } from '../../core/index.ts';
  import { clock } from '../stores/playback/clock.svelte.ts';

  /** Degrees shown, at least, so that a beam that never turns has a scale too. */
  const LEAST_SPAN = 10;

  let { device, duration }: { device: Device; duration: number } = $props();

  const { low, high } = $derived.by(() => {
    const angles = device.keyframes.map(({ angle }) => angle);
    const [least, most] = [Math.min(...angles), Math.max(...angles)];
    const padding = Math.max(0, LEAST_SPAN - (most - least)) / 2;
    return { low: Math.round(least - padding), high: Math.round(most + padding) };
  });

  function pathWhile(lit: boolean): string {
    const pointOf = ({ t, angle }: Keyframe): string => `${t / (duration || 1)} ${(high - angle) / (high - low)}`;
    const stretches = device.keyframes.map((from, index, all) => [from, all[index + 1] ?? { ...from, t: duration }]);
    return stretches.flatMap(([from, to]) => (from.on === lit ? `M${pointOf(from)}L${pointOf(to)}` : [])).join('');
  }

  function seek({ buttons, clientX, currentTarget }: PointerEvent & { currentTarget: Element }): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    if (buttons === 1) clock.seek((duration * (clientX - left)) / width);
  }
</script>

<div>
  <p class="muted" aria-hidden="true"><span>{high}°</span><strong>{device.id}</strong><span>{low}°</span></p>
  <svg
    role="img"
    aria-label="Angle of {device.id} against time, from {low}° to {high}°"
    viewBox="0 0 1 1"
    preserveAspectRatio="none"
    onpointerdown={seek}
    onpointermove={seek}
  >
    <path class="frame" d="M0 0H1M0 1H1" />
    <path class="dark" d={pathWhile(false)} />
    <path class="lit" d={pathWhile(true)} />
  </svg>
</div>

<style>
  div {
    display: grid;
    grid-template: clamp(48px, 8vh, 96px) / var(--names) minmax(0, 1fr);
    padding: 9px var(--end) 9px 0;
    border-top: 1px solid var(--line);
    user-select: none;
  }
  p {
    display: grid;
    align-content: space-between;
    margin: -6px 6px -6px 12px;
    font-size: 10px;
    text-align: right;
    white-space: nowrap;
  }
  strong {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  svg {
    width: 100%;
    height: 100%;
    overflow: visible;
    cursor: col-resize;
  }
  path {
    fill: none;
    vector-effect: non-scaling-stroke;
  }
  .frame {
    stroke: var(--line);
  }
  .dark {
    stroke: var(--muted);
    stroke-dasharray: 3 3;
  }
  .lit {
    stroke: var(--beam);
    stroke-width: 2;
    stroke-linecap: round;
  }
</style>
