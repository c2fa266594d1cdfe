import type { Command } from './commands.ts';
import { exportPlan } from './export-actions.ts';
import { files } from '../files/files.ts';
import { chooseFile, save, saveAndClose, showIn, startProject } from './project-actions.ts';
import { addStorey, deleteStorey, duplicateStorey, renameStorey, showAfresh, splitSheet } from './storey-actions.ts';
import { clock } from '../stores/playback/clock.svelte.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { dialogs } from '../stores/ui/dialogs.svelte.ts';
import { notice } from '../stores/ui/notice.svelte.ts';
import { question } from '../stores/ui/question.svelte.ts';
import { result } from '../stores/plan/result.svelte.ts';
import { saving } from '../stores/document/saving.svelte.ts';
import { theme } from '../stores/ui/theme.svelte.ts';
import { view } from '../stores/ui/view.svelte.ts';

interface Handler {
  run(): unknown;
  /** Always, if absent. */
  applies?(): boolean;
}

const isOpen = (): boolean => doc.survey !== null;

const HANDLERS: Record<Command, Handler> = {
  new: { run: startProject },
  open: { run: chooseFile },
  save: { run: save, applies: isOpen },
  'save-as': { run: () => save({ elsewhere: true }), applies: isOpen },
  'save-and-close': { run: saveAndClose },
  export: { run: () => exportPlan('csv'), applies: () => result.current !== null },
  'clear-recent': { run: () => notice.attempt(() => files.clearRecent().then(() => saving.refreshRecent())) },
  undo: { run: () => travel('undo'), applies: () => doc.history.undoLabel !== null },
  redo: { run: () => travel('redo'), applies: () => doc.history.redoLabel !== null },
  'add-storey': { run: addStorey, applies: isOpen },
  'duplicate-storey': { run: duplicateStorey, applies: isOpen },
  'split-sheet': { run: splitSheet, applies: () => (doc.floor?.plans.length ?? 0) > 1 },
  'rename-storey': { run: renameStorey, applies: isOpen },
  'delete-storey': { run: deleteStorey, applies: () => doc.project.storeys.length > 1 },
  metres: { run: () => showIn('metres') },
  feet: { run: () => showIn('feet') },
  'light-theme': { run: () => theme.choose('light') },
  'dark-theme': { run: () => theme.choose('dark') },
  'system-theme': { run: () => theme.choose('system') },
  'first-plan': { run: () => (dialogs.current = 'first-plan') },
  manual: { run: () => (dialogs.current = 'manual') },
  notices: { run: () => (dialogs.current = 'notices') },
};

export function applies(command: Command): boolean {
  return HANDLERS[command].applies?.() ?? true;
}

export function runCommand(command: Command): void {
  HANDLERS[command].run();
}

/** A shortcut or a native menu cannot be greyed out, so where it does not apply its action says why. */
export function runShellCommand(command: Command): void {
  const focused = document.activeElement;
  const isTyping = focused instanceof HTMLInputElement && focused.type === 'text';
  if (isTyping && (command === 'undo' || command === 'redo')) return void document.execCommand(command);
  if (question.current || dialogs.current === 'catalogue') return;
  // A field that takes effect on leaving must be in what is saved.
  if (focused instanceof HTMLInputElement && command.startsWith('save')) focused.blur();
  if (isOpen() || !command.endsWith('-storey')) runCommand(command);
}

function travel(way: 'undo' | 'redo'): void {
  const { id, plan } = doc.storey;
  doc[way]();
  notice.dismiss();
  if (doc.storey.id !== id) showAfresh();
  else if (doc.storey.plan !== plan) {
    clock.seek(0);
    view.deselect();
  }
}
