<script lang="ts">
  import icon from '../../assets/icons/icon.svg';
  import { chooseFile } from '../actions.ts';
  import { doc } from '../stores/document.svelte.ts';
  import { steps, STEPS } from '../stores/steps.svelte.ts';
  import { theme } from '../stores/theme.svelte.ts';
</script>

<header>
  <div class="title">
    <img src={icon} alt="" width="24" height="24" />
    <h1>Searchlight</h1>
    <span class="muted" title={doc.storey.source?.name}>{doc.storey.source?.name}</span>
  </div>
  <nav aria-label="Steps">
    {#each STEPS as step, index (step)}
      {#if index > 0}<span class="muted" aria-hidden="true">›</span>{/if}
      <button
        aria-current={steps.current === step ? 'step' : undefined}
        disabled={!steps.canReach(step)}
        onclick={() => steps.go(step)}>{step}</button
      >
    {/each}
  </nav>
  <div class="tools">
    <button onclick={chooseFile}>Open…</button>
    <button
      aria-label="Use the {theme.other} theme"
      title="Use the {theme.other} theme"
      onclick={() => (theme.name = theme.other)}>◐</button
    >
  </div>
</header>

<style>
  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 1fr;
    align-items: center;
    gap: 16px;
    padding: 7px 12px;
    border-bottom: 1px solid var(--line);
  }
  header > * {
    display: flex;
    align-items: center;
    gap: 6px;
    white-space: nowrap;
  }
  h1 {
    margin-right: 6px;
    font-size: 14px;
  }
  .title span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  nav button {
    border-color: transparent;
  }
  nav button[aria-current] {
    color: var(--accent);
    background: var(--accent-wash);
    font-weight: 600;
  }
  .tools {
    justify-content: end;
  }
</style>
