import type { OpenedFile, ShellBridge } from '../bridge.d.ts';
import type { Command } from '../renderer/actions/commands.ts';

/** Every channel from the page to the main process. */
export interface Requests {
  'file:open': ShellBridge['openFile'];
  'file:save': ShellBridge['saveFile'];
  'file:launch': ShellBridge['launchFile'];
  'project:save': ShellBridge['saveProject'];
  'recent:list': ShellBridge['recentFiles'];
  'recent:open': ShellBridge['openRecent'];
  'recent:add': ShellBridge['addRecent'];
  'recent:clear': ShellBridge['clearRecent'];
}

/** Every channel from the main process to the page. */
export interface Notices {
  'file:opened': OpenedFile;
  'menu:command': Command;
}

export type Answer<Channel extends keyof Requests> = Awaited<ReturnType<Requests[Channel]>>;

/** A failure travels as a value, because Electron prefixes a thrown error's message with its own jargon. */
export type Reply<Channel extends keyof Requests> = { answer: Answer<Channel> } | { failure: string };

export type Notify = <Channel extends keyof Notices>(channel: Channel, notice: Notices[Channel]) => void;
