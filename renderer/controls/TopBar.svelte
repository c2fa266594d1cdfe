<script lang="ts">
  import icon from '../../assets/icons/icon.svg';
  import { DISPLAY_UNITS } from '../../core/index.ts';
  import { HELP_COMMANDS, STOREY_COMMANDS } from '../actions/commands.ts';
  import { files } from '../files/files.ts';
  import { shortcutOf } from '../files/shortcuts.ts';
  import { open } from '../actions/project-actions.ts';
  import { applies, runCommand } from '../actions/run-command.ts';
  import { showStorey } from '../actions/storey-actions.ts';
  import { doc } from '../stores/document/document.svelte.ts';
  import { saving } from '../stores/document/saving.svelte.ts';
  import { steps, STEPS } from '../stores/ui/steps.svelte.ts';
  import { theme } from '../stores/ui/theme.svelte.ts';
  import Menu, { itemFor, type MenuGroup } from './Menu.svelte';

  const fileMenu: MenuGroup[] = $derived([
    { items: (['new', 'open', 'save', 'save-as', 'export'] as const).map(itemFor) },
    {
      title: 'Recent',
      items: [
        ...saving.recent.map(({ name, handle }) => ({ label: name, act: () => open(files.openRecent(handle)) })),
        ...(saving.recent.length > 0 ? [itemFor('clear-recent')] : []),
      ],
    },
  ]);
  const viewMenu: MenuGroup[] = $derived([
    {
      title: 'Units',
      items: DISPLAY_UNITS.map((units) => ({ ...itemFor(units), checked: doc.project.displayUnits === units })),
    },
    {
      title: 'Theme',
      items: (['light', 'dark', 'system'] as const).map((choice) => ({
        ...itemFor(`${choice}-theme`),
        checked: theme.choice === choice,
      })),
    },
  ]);
  const storeyMenu: MenuGroup[] = $derived([
    {
      title: 'Storeys',
      items: doc.project.storeys.map(({ id, name }) => ({
        label: name,
        checked: id === doc.storey.id,
        act: () => showStorey(id),
      })),
    },
    { items: STOREY_COMMANDS.map(itemFor) },
  ]);
</script>

{#snippet travel(command: 'undo' | 'redo', name: string, step: string | null)}
  <button
    class="quiet icon {command}"
    aria-label={name}
    title="{name}{step ? `: ${step}` : ''} ({shortcutOf(command)})"
    disabled={!applies(command)}
    onclick={() => runCommand(command)}
  >
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M6 2.5 2.5 6 6 9.5M2.5 6H10a3.75 3.75 0 0 1 0 7.5H6.5" /></svg>
  </button>
{/snippet}

<header>
  <div>
    <h1><img src={icon} alt="Searchlight" width="24" height="24" /></h1>
    <Menu text="File" groups={fileMenu} />
    <Menu text="View" groups={viewMenu} />
    <Menu text="Help" groups={[{ items: HELP_COMMANDS.map(itemFor) }]} />
    {@render travel('undo', 'Undo', doc.history.undoLabel)}
    {@render travel('redo', 'Redo', doc.history.redoLabel)}
    {#if doc.survey}
      <div class="storey"><Menu text={doc.storey.name} label="Storey: {doc.storey.name}" groups={storeyMenu} /></div>
    {/if}
  </div>
  <nav aria-label="Steps">
    {#each STEPS as step, index (step)}
      {#if index > 0}<span class="muted" aria-hidden="true">›</span>{/if}
      <button
        class="quiet"
        aria-current={steps.current === step ? 'step' : undefined}
        disabled={!steps.canReach(step)}
        onclick={() => steps.go(step)}>{step}</button
      >
    {/each}
  </nav>
  <div class="tools">
    {#if doc.survey}
      <span class="muted name" title={saving.title}>{saving.title}</span>
      {#if saving.unsaved}<span class="unsaved">Unsaved</span>{/if}
    {/if}
    <button class="in-menu" onclick={() => runCommand('open')}>Open…</button>
    <button class="in-menu" disabled={!applies('save')} onclick={() => runCommand('save')}>Save</button>
    <button
      aria-label="Use the {theme.other} theme"
      title="Use the {theme.other} theme"
      onclick={() => theme.choose(theme.other)}>◐</button
    >
  </div>
</header>

<style>
  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto minmax(min-content, 1fr);
    align-items: center;
    gap: 12px;
    padding: 7px 12px;
    border-bottom: 1px solid var(--line);
  }
  header > * {
    display: flex;
    align-items: center;
    gap: 2px;
    white-space: nowrap;
  }
  header > :first-child > :global(:not(.storey)) {
    flex: none;
  }
  h1 {
    display: flex;
    margin-right: 4px;
  }
  .icon {
    display: flex;
    align-items: center;
    padding: 0 5px;
  }
  svg {
    width: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .redo svg {
    scale: -1 1;
  }
  .storey {
    min-width: 0;
    margin-left: 4px;
    padding-left: 6px;
    border-left: 1px solid var(--line);
    font-weight: 600;
  }
  .storey :global([role='menu']) {
    font-weight: 400;
  }
  nav button[aria-current] {
    color: var(--accent);
    background: var(--accent-wash);
    font-weight: 600;
  }
  .tools {
    justify-content: end;
    gap: 6px;
  }
  .name {
    flex: 1;
    width: 0;
    overflow: hidden;
    text-align: right;
    text-overflow: ellipsis;
  }
  .unsaved {
    padding: 1px 7px;
    border-radius: 9px;
    color: var(--warning);
    background: var(--warning-wash);
    font-size: 11px;
  }
  @media (width < 1100px) {
    header {
      grid-template-columns: minmax(0, 1fr) auto auto;
    }
    .in-menu,
    .name {
      display: none;
    }
  }
</style>
