import type { OpenedFile, ShellBridge, ShellCommand } from '../bridge.d.ts';

/** Every channel from the page to the main process. */
export interface Requests {
  'file:open': ShellBridge['openFile'];
  'file:save': ShellBridge['saveFile'];
  'file:launch': ShellBridge['launchFile'];
}

/** Every channel from the main process to the page. */
export interface Notices {
  'file:opened': OpenedFile;
  'menu:command': ShellCommand;
}

export type Answer<Channel extends keyof Requests> = Awaited<ReturnType<Requests[Channel]>>;

/** A failure travels as a value, because Electron prefixes a thrown error's message with its own jargon. */
export type Reply<Channel extends keyof Requests> = { answer: Answer<Channel> } | { failure: string };

export type Notify = <Channel extends keyof Notices>(channel: Channel, notice: Notices[Channel]) => void;
