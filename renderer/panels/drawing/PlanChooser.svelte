<script lang="ts">
  import { onMount } from 'svelte';
  import type { PlanOffer } from '../../stores/ui/plan-choice.svelte.ts';
  import { startReader } from '../../worker/reader/start.ts';

  const THUMBNAIL_PX = 440;

  let { offer }: { offer: PlanOffer } = $props();
  const canvases: HTMLCanvasElement[] = $state([]);
  let dialog: HTMLDialogElement;

  /** A page can be chosen before its picture comes, or without one. */
  onMount(() => {
    dialog.showModal();
    if (!offer.arePages) return;
    const pages = offer.plans.map((_, index) => index + 1);
    return startReader({ wanted: 'pictures', bytes: offer.file.bytes, pages, size: THUMBNAIL_PX }, async (message) => {
      if (message.is !== 'picture') return;
      const bitmap = await createImageBitmap(message.jpeg);
      const canvas = canvases.at(message.page - 1);
      if (!canvas) return;
      Object.assign(canvas, { width: bitmap.width, height: bitmap.height });
      canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
    });
  });

  /** Closing it first gives the focus back to where it was. */
  function reply(number: number | null): void {
    dialog.close();
    offer.answer(number);
  }
</script>

<dialog
  bind:this={dialog}
  class="floating"
  aria-labelledby="plan-choice"
  oncancel={() => reply(null)}
  onkeydown={(event) => event.ctrlKey || event.metaKey || event.stopPropagation()}
>
  <h2 id="plan-choice">Which {offer.arePages ? 'page' : 'storey'} of {offer.file.name}?</h2>
  <ul>
    {#each offer.plans as { name }, index (index)}
      <li>
        <button onclick={() => reply(index + 1)}>
          {#if offer.arePages}<canvas bind:this={canvases[index]} aria-hidden="true"></canvas>{/if}
          {name}
        </button>
      </li>
    {/each}
  </ul>
  <button onclick={() => reply(null)}>Cancel</button>
</dialog>

<style>
  dialog[open] {
    display: grid;
    grid-template-rows: auto minmax(0, 1fr) auto;
    gap: 12px;
    width: min(780px, 90%);
    max-height: 86%;
    margin: auto;
    padding: 20px;
    color: inherit;
    overflow-wrap: anywhere;
  }
  dialog::backdrop {
    background: #0006;
  }
  dialog > button {
    justify-self: end;
    min-width: 80px;
  }
  h2 {
    font-size: 15px;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
    gap: 8px;
    padding: 3px;
    overflow-y: auto;
  }
  li button {
    display: grid;
    justify-content: stretch;
    gap: 6px;
    width: 100%;
    padding: 8px;
  }
  canvas {
    width: 100%;
    height: 160px;
    object-fit: contain;
  }
</style>
