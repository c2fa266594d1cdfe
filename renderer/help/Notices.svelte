<script lang="ts">
  import LargeDialog from '../controls/LargeDialog.svelte';

  /** The build writes the file beside the page. */
  async function readNotices(): Promise<string> {
    const response = await fetch('./THIRD-PARTY-NOTICES.txt');
    if (!response.ok) throw new Error(response.statusText);
    return response.text();
  }
</script>

<LargeDialog title="Third-party notices" width={820}>
  {#await readNotices() then text}
    <textarea readonly aria-label="Notices" value={text}></textarea>
  {:catch}
    <p class="callout warning" role="alert">The notices could not be loaded: start Searchlight again.</p>
  {/await}
</LargeDialog>

<style>
  textarea {
    flex: 1;
    padding: 14px;
    border: none;
    color: inherit;
    background: none;
    resize: none;
  }
</style>
