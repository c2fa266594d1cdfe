<script lang="ts">
  import type { Ink } from '../palette.ts';
  import { theme } from '../stores/theme.svelte.ts';

  let { keys }: { keys: [name: string, ink: Ink, shape: 'area' | 'line' | 'disc' | 'square'][] } = $props();
</script>

<ul class="muted" aria-label="Legend">
  {#each keys as [name, ink, shape] (name)}
    <li><span class={shape} style:background={theme.colour(ink)}></span>{name}</li>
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
  .area {
    height: 12px;
    border: 1px solid var(--line);
  }
  .line {
    height: 3px;
  }
  .disc,
  .square {
    justify-self: center;
    width: 9px;
    height: 9px;
  }
  .disc {
    border-radius: 50%;
  }
</style>
