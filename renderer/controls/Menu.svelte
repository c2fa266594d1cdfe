<!-- @component A button that drops a menu. Arrows, Home and End move, Escape closes. -->
<script lang="ts" module>
  import { COMMANDS, type Command } from '../actions/commands.ts';
  import { shortcutOf } from '../files/shortcuts.ts';
  import { applies, runCommand } from '../actions/run-command.ts';

  export interface MenuItem {
    label: string;
    act(): unknown;
    shortcut?: string;
    disabled?: boolean;
    /** Makes it one of a set of choices. */
    checked?: boolean;
    /** It is checked or not by itself, and the menu stays open for the next. */
    toggles?: boolean;
  }

  export interface MenuGroup {
    title?: string;
    items: MenuItem[];
  }

  export function itemFor(command: Command): MenuItem {
    const { label } = COMMANDS[command];
    return { label, shortcut: shortcutOf(command), disabled: !applies(command), act: () => runCommand(command) };
  }
</script>

<script lang="ts">
  interface Props {
    text: string;
    /** For a screen reader, where the text does not say enough. */
    label?: string;
    groups: MenuGroup[];
    align?: 'left' | 'right';
  }
  let { text, label, groups, align = 'left' }: Props = $props();
  let isOpen = $state(false);
  let opener: HTMLButtonElement;

  const itemsIn = (menu: HTMLElement): HTMLButtonElement[] => [...menu.querySelectorAll('button')];

  function roleOf({ checked, toggles }: MenuItem): 'menuitem' | 'menuitemcheckbox' | 'menuitemradio' {
    if (checked === undefined) return 'menuitem';
    return toggles ? 'menuitemcheckbox' : 'menuitemradio';
  }

  function close(): void {
    isOpen = false;
    opener.focus();
  }

  function navigate(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (event.ctrlKey || event.metaKey) return;
    // The viewport's tools listen to the window.
    event.stopPropagation();
    if (event.key === 'Escape' || event.key === 'Tab') return close();
    const items = itemsIn(event.currentTarget);
    const at = items.findIndex((item) => item === document.activeElement);
    const next = { ArrowDown: (at + 1) % items.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    items.at(next)?.focus();
  }

  function closeIfOutside({ target }: Event): void {
    if (isOpen && !opener.parentElement?.contains(target as Node)) isOpen = false;
  }
</script>

<svelte:window onpointerdowncapture={closeIfOutside} onfocusin={closeIfOutside} />

<div class="anchor">
  <button
    bind:this={opener}
    class="quiet opener"
    aria-label={label}
    aria-haspopup="menu"
    aria-expanded={isOpen}
    onclick={() => (isOpen = !isOpen)}><span>{text}</span></button
  >
  {#if isOpen}
    <div
      class="floating {align}"
      role="menu"
      tabindex="-1"
      aria-label={label ?? text}
      onkeydown={navigate}
      {@attach (menu) => itemsIn(menu)[0].focus()}
    >
      {#each groups.filter(({ items }) => items.length > 0) as { title, items }, index (index)}
        <div role="group" aria-label={title}>
          {#if title}<small class="muted" aria-hidden="true">{title}</small>{/if}
          {#each items as item, place (place)}
            <button
              class="quiet"
              role={roleOf(item)}
              tabindex="-1"
              aria-checked={item.checked}
              aria-disabled={item.disabled}
              onclick={() => {
                const { disabled, toggles, act } = item;
                if (disabled) return;
                if (!toggles) close();
                act();
              }}
            >
              <span aria-hidden="true">{item.checked ? '✓' : ''}</span>
              <span>{item.label}</span>
              <span class="muted" aria-hidden="true">{item.shortcut}</span>
            </button>
          {/each}
        </div>
      {/each}
    </div>
  {/if}
</div>

<style>
  .anchor {
    position: relative;
    min-width: 52px;
  }
  .opener {
    display: flex;
    align-items: center;
    gap: 6px;
    max-width: 100%;
    padding-inline: 8px;
  }
  .opener::after {
    border: 4px solid transparent;
    border-top-color: var(--muted);
    border-bottom: none;
    content: '';
  }
  span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  [role='menu'] {
    position: absolute;
    top: calc(100% + 4px);
    z-index: 10;
    width: max-content;
    min-width: 180px;
    max-width: 380px;
    max-height: var(--menu-height, calc(100vh - 60px));
    overflow-y: auto;
  }
  .right {
    right: 0;
  }
  [role='group'] {
    display: grid;
    padding: 4px;
  }
  [role='group'] + [role='group'] {
    border-top: 1px solid var(--line);
  }
  small {
    padding: 2px 0 2px 25px;
  }
  [role='group'] button {
    display: grid;
    grid-template-columns: 14px minmax(0, 1fr) auto;
    align-items: center;
    gap: 6px;
    padding-left: 4px;
    outline-offset: -2px;
    text-align: left;
  }
  [role='group'] button > :last-child:not(:empty) {
    margin-left: 18px;
  }
  [aria-disabled='true'] {
    opacity: 0.5;
  }
</style>
