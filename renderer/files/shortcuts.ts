import { COMMANDS, type Command } from '../actions/commands.ts';

const ON_MAC = navigator.userAgent.includes('Macintosh');
/** A browser keeps these for itself. */
const RESERVED = window.searchlight ? [] : ['N'];

/** Takes the keys of these commands from the browser, which would otherwise act on them itself. */
export function listenForShortcuts(commands: readonly Command[], listener: (command: Command) => void): void {
  window.addEventListener('keydown', (event) => {
    const command = commandFor(event);
    if (!command || !commands.includes(command)) return;
    event.preventDefault();
    listener(command);
  });
}

/**
 * For the desktop shell. On Windows and Linux, Chromium's text undo gets these keys before the menu does. Even with the
 * canvas focused it would revert the last field, and that would count as a new edit.
 */
export function listenForUndoKeys(listener: (command: Command) => void): void {
  if (!ON_MAC) listenForShortcuts(['undo', 'redo'], listener);
}

function commandFor(event: KeyboardEvent): Command | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // On a keyboard with no Latin letters, shortcuts go by the key's place.
  const letter = /^[ -~]$/.test(event.key) ? event.key.toUpperCase() : event.code.replace(/^Key/, '');
  const pressed = event.shiftKey ? `Shift+${letter}` : letter;
  return (Object.keys(COMMANDS) as Command[]).find((command) => keysOf(command).includes(pressed));
}

/** As a menu shows it, or empty. */
export function shortcutOf(command: Command): string {
  const [key] = keysOf(command);
  if (key === undefined) return '';
  return ON_MAC ? key.replace(/^(Shift\+)?/, (shift) => (shift ? '⇧⌘' : '⌘')) : `Ctrl+${key}`;
}

function keysOf(command: Command): string[] {
  return (COMMANDS[command].keys ?? []).filter((key) => !RESERVED.includes(key));
}
