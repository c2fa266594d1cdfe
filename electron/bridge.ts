import type { IpcRenderer } from 'electron';
import type { ShellBridge } from '../bridge.d.ts';
import type { Answer, Notices, Reply, Requests } from './channels.ts';

/** Named functions only: the page gets neither `ipcRenderer` nor its events, which lead back to it. */
export function createBridge(ipc: Pick<IpcRenderer, 'invoke' | 'on'>): ShellBridge {
  async function ask<Channel extends keyof Requests>(
    channel: Channel,
    ...args: Parameters<Requests[Channel]>
  ): Promise<Answer<Channel>> {
    const reply: Reply<Channel> = await ipc.invoke(channel, ...args);
    if ('failure' in reply) throw new Error(reply.failure);
    return reply.answer;
  }

  function hear<Channel extends keyof Notices>(channel: Channel, listener: (notice: Notices[Channel]) => void): void {
    ipc.on(channel, (_event, notice: Notices[Channel]) => listener(notice));
  }

  return {
    openFile: (extensions) => ask('file:open', extensions),
    saveFile: (suggestedName, bytes) => ask('file:save', suggestedName, bytes),
    saveProject: (suggestedName, bytes, handle) => ask('project:save', suggestedName, bytes, handle),
    recentFiles: () => ask('recent:list'),
    openRecent: (handle) => ask('recent:open', handle),
    addRecent: (handle) => ask('recent:add', handle),
    clearRecent: () => ask('recent:clear'),
    launchFile: () => ask('file:launch'),
    onOpenFile: (listener) => hear('file:opened', listener),
    onCommand: (listener) => hear('menu:command', listener),
  };
}
