<!-- @component A dialog that takes most of the window. Escape or its button closes it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { dialogs } from '../stores/ui/dialogs.svelte.ts';

  interface Props {
    title: string;
    /** Pixels. */
    width: number;
    closeLabel?: string;
    /** It holds work that a stray Escape would lose, so only its buttons close it. */
    holdsWork?: boolean;
    /** Buttons beside the title. */
    actions?: Snippet;
    children: Snippet;
  }
  let { title, width, closeLabel = 'Close', holdsWork = false, actions, children }: Props = $props();
  let dialog: HTMLDialogElement;
</script>

<dialog
  bind:this={dialog}
  class="floating"
  aria-labelledby="dialog-title"
  style:width="min({width}px, 96vw)"
  oncancel={(event) => holdsWork && event.preventDefault()}
  onclose={() => (dialogs.current = null)}
  onkeydown={(event) => event.ctrlKey || event.metaKey || event.stopPropagation()}
  {@attach (element) => element.showModal()}
>
  <div class="head">
    <h2 id="dialog-title">{title}</h2>
    {@render actions?.()}
    <button onclick={() => dialog.close()}>{closeLabel}</button>
  </div>
  {@render children()}
</dialog>

<style>
  dialog {
    max-width: none;
    height: min(860px, 92vh);
    margin: auto;
    padding: 0;
    color: inherit;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  dialog::backdrop {
    background: #0006;
  }
  .head {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 10px 14px;
    border-bottom: 1px solid var(--line);
  }
  h2 {
    flex: 1;
    font-size: 15px;
  }
</style>
