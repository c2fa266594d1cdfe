<script lang="ts">
  import { formatLength, roundLength } from '../text/format.ts';
  import { camera } from '../stores/ui/camera.svelte.ts';

  const LONGEST_PX = 140;
  const metres = $derived(roundLength(LONGEST_PX / camera.pixelsPerMetre));
</script>

<div role="img" aria-label="Scale: {formatLength(metres)}" style:width="{metres * camera.pixelsPerMetre}px">
  {formatLength(metres)}
</div>

<style>
  div {
    position: absolute;
    bottom: 12px;
    left: 14px;
    border: 1px solid var(--text);
    border-top: none;
    background: color-mix(in srgb, var(--canvas) 75%, transparent);
    font-size: 11px;
    text-align: center;
    pointer-events: none;
  }
</style>
