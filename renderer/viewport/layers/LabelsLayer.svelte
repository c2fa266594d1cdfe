<script lang="ts">
  import type { Point } from '../../../core/index.ts';
  import { camera } from '../../stores/ui/camera.svelte.ts';

  /** With more devices than this in view, names would hide the plan. */
  const MOST_LABELS = 80;
  const SIZE_PX = { letter: 6, padding: 12, height: 16 };

  /** Where two would overlap, the earlier is shown. */
  let { labels }: { labels: { text: string; at: Point }[] } = $props();

  const shown = $derived.by(() => {
    const inView = labels.filter(({ at }) => camera.sees(at));
    const placed: { text: string; left: number; right: number; y: number }[] = [];
    for (const { text, at } of inView.length <= MOST_LABELS ? inView : []) {
      const [x, y] = camera.toScreen(at);
      const width = SIZE_PX.padding + SIZE_PX.letter * text.length;
      const left = Math.min(x, camera.width - width);
      const right = left + width;
      const isFree = placed.every(
        (other) => Math.abs(other.y - y) >= SIZE_PX.height || other.right <= left || right <= other.left,
      );
      if (isFree) placed.push({ text, left, right, y });
    }
    return placed;
  });
</script>

{#each shown as { text, left, y }, index (index)}
  <span aria-hidden="true" style:left="{left}px" style:top="{y}px">{text}</span>
{/each}

<style>
  span {
    position: absolute;
    padding: 0 2px;
    border-radius: 3px;
    background: color-mix(in srgb, var(--surface) 75%, transparent);
    font-size: 10px;
    line-height: 12px;
    white-space: nowrap;
    translate: 6px -17px;
    pointer-events: none;
  }
</style>
