<!-- @component The project's price list. Nothing changes until it is saved, and then it is one step to undo. -->
<script lang="ts">
  import { catalogueCsv, CATALOGUES, checkedCatalogue, readCatalogue, type Catalogue } from '../../../core/index.ts';
  import { setCatalogue } from '../../actions/site-actions.ts';
  import LargeDialog from '../../controls/LargeDialog.svelte';
  import { files } from '../../files/files.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { dialogs } from '../../stores/ui/dialogs.svelte.ts';
  import { formatCount } from '../../text/format.ts';
  import { messageText } from '../../text/message-text.ts';
  import CatalogueTable from './CatalogueTable.svelte';
  import { itemOf, type DraftItem } from './columns.ts';

  const draftOf = (catalogue: Catalogue): DraftItem[] => catalogue.map((item) => ({ ...item }));

  let items = $state(draftOf(doc.project.catalogue ?? []));
  const isEdited = $derived(JSON.stringify(items) !== JSON.stringify(doc.project.catalogue ?? []));
  let said = $state<{ text: string; failed: boolean } | null>(null);

  /** The window's own notices would lie behind the dialog. */
  async function attempt(work: () => Promise<string | undefined>): Promise<void> {
    try {
      const text = await work();
      said = text ? { text, failed: false } : null;
    } catch (error) {
      said = { text: messageText((error as Error).message), failed: true };
    }
  }

  async function importFile(): Promise<string | undefined> {
    const file = await files.openFile(['csv', 'tsv', 'txt', 'json']);
    if (!file) return;
    items = draftOf(readCatalogue(file.bytes, file.name));
    return `Read ${formatCount(items.length, 'item')} from ${file.name}.`;
  }

  async function exportFile(): Promise<string | undefined> {
    const table = catalogueCsv(checkedCatalogue(items.map(itemOf)));
    const name = await files.saveFile('catalogue.csv', new TextEncoder().encode(table));
    if (name !== null) return `Exported ${name}.`;
  }

  async function save(): Promise<undefined> {
    const catalogue = items.length > 0 ? checkedCatalogue(items.map(itemOf)) : null;
    if (isEdited) setCatalogue(catalogue);
    dialogs.current = null;
  }
</script>

<LargeDialog title="Catalogue" width={1240} closeLabel="Cancel" holdsWork={isEdited}>
  {#snippet actions()}
    <button class="primary" onclick={() => attempt(save)}>Save the catalogue</button>
  {/snippet}
  <div class="body stack">
    <div class="tools">
      <button onclick={() => attempt(importFile)}>Import…</button>
      <button disabled={items.length === 0} onclick={() => attempt(exportFile)}>Export CSV</button>
      {#each Object.entries(CATALOGUES) as [name, bundled] (name)}
        <button onclick={() => (items = draftOf(bundled))}>Generic {name} list</button>
      {/each}
      <button disabled={items.length === 0} onclick={() => (items = [])}>Remove all</button>
    </div>
    {#if said}<p class="callout" class:warning={said.failed} role={said.failed ? 'alert' : 'status'}>
        {said.text}
      </p>{/if}
    {#if items.length > 0}
      <CatalogueTable bind:items />
    {:else}
      <p>With no catalogue, every rotating device is as the device model says, and there is no lowest cost to find.</p>
    {/if}
    <div><button onclick={() => items.push({ name: '', kind: 'view' })}>Add an item</button></div>
    <p class="muted">
      A blank figure sets no limit. Picture width and density give the range, and height and vertical view the blind
      patch. The generic lists hold round figures, and describe no maker's product.
    </p>
  </div>
</LargeDialog>

<style>
  .body {
    align-content: start;
    padding: 14px;
    overflow: auto;
  }
  .tools {
    display: flex;
    gap: 6px;
  }
</style>
