<script lang="ts">
  import type { Key } from '../panels/legend-keys.ts';
  import { theme } from '../stores/ui/theme.svelte.ts';

  let { keys }: { keys: Key[] } = $props();
</script>

<ul class="muted" aria-label="Legend">
  {#each keys as [name, ink, shape] (name)}
    <li><span class={shape} style:color={theme.colour(ink)}></span>{name}</li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 3px 8px;
    font-size: 12px;
  }
  li {
    display: grid;
    grid-template-columns: 16px auto;
    align-items: center;
    gap: 6px;
  }
  span {
    background: currentColor;
  }
  .ring {
    justify-self: center;
    width: 12px;
    height: 12px;
    border: 2px solid;
    border-radius: 50%;
    background: none;
  }
  .area {
    height: 12px;
    border: 1px solid var(--line);
  }
  .line {
    height: 3px;
  }
  .dashes {
    border-top: 3px dashed;
    background: none;
  }
  .disc,
  .diamond,
  .square {
    justify-self: center;
    width: 9px;
    height: 9px;
  }
  .wedge {
    height: 12px;
    clip-path: polygon(10% 50%, 90% 0, 90% 100%);
  }
  .pair {
    height: 6px;
    border-inline: 6px solid;
    background: none;
  }
  .diamond {
    rotate: 45deg;
  }
  .disc {
    border-radius: 50%;
  }
</style>
