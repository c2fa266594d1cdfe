<script lang="ts">
  import type { LayerRoles } from '../../../core/index.ts';
  import RoleSwitches from '../../controls/RoleSwitches.svelte';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { mending } from '../../stores/document/mending.svelte.ts';
  import { view } from '../../stores/ui/view.svelte.ts';

  let { layers }: { layers: LayerRoles[] } = $props();
  const picked = $derived(layers.find(({ name }) => name === mending.pickedLayer));
  const chosen = $derived(new Map(Object.entries(doc.storey.edits.layerRoles ?? {})));

  $effect(() => {
    view.litLayer = picked?.name ?? null;
    return () => (view.litLayer = null);
  });
</script>

{#if picked}
  <section class="callout" aria-label="Picked layer" {@attach (card) => card.scrollIntoView({ block: 'nearest' })}>
    <strong>{picked.name}</strong>
    <RoleSwitches name={picked.name} roles={chosen.get(picked.name) ?? picked.roles} />
    <button aria-label="Close the picked layer" onclick={() => (mending.pickedLayer = null)}>×</button>
  </section>
{/if}

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    align-items: center;
    gap: 6px;
  }
  strong {
    overflow-wrap: anywhere;
  }
  button {
    min-height: 24px;
    padding: 0 8px;
    border: none;
    background: none;
  }
</style>
