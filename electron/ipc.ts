import type { IpcMainInvokeEvent, WebContents } from 'electron';
import { z } from 'zod';
import type { ShellBridge } from '../bridge.d.ts';
import type { ElectronApi } from './api.ts';
import type { Reply, Requests } from './channels.ts';
import { APP_ORIGIN } from './protocol.ts';

type FileActions = Omit<ShellBridge, 'onOpenFile' | 'onCommand'>;

const Extension = z.string().regex(/^[a-z0-9]{1,16}$/i);
const Name = z.string().min(1).max(1024);
const Bytes = z.instanceof(Uint8Array);
const Handle = z.uuid();

/** Answers the page's requests. Each passes the same two checks: who sent it, and what it carries. */
export function setUpIpc({ ipcMain }: ElectronApi, page: WebContents, files: FileActions): void {
  function handle<Channel extends keyof Requests>(
    channel: Channel,
    schema: z.ZodType<Parameters<Requests[Channel]>>,
    act: (...args: Parameters<Requests[Channel]>) => ReturnType<Requests[Channel]>,
  ): void {
    ipcMain.handle(channel, async (event, ...args: unknown[]): Promise<Reply<Channel>> => {
      if (!isFromPage(event, page)) return { failure: 'Only the Searchlight window may use files.' };
      const checked = schema.safeParse(args);
      if (!checked.success) return { failure: `The request ${channel} has malformed arguments.` };
      try {
        return { answer: await act(...checked.data) };
      } catch (error) {
        return { failure: (error as Error).message };
      }
    });
  }

  handle('file:open', z.tuple([z.array(Extension).max(32)]), files.openFile);
  handle('file:save', z.tuple([Name, Bytes]), files.saveFile);
  handle('file:launch', z.tuple([]), files.launchFile);
  handle('project:save', z.tuple([Name, Bytes, Handle.nullable()]), files.saveProject);
  handle('recent:list', z.tuple([]), files.recentFiles);
  handle('recent:open', z.tuple([Handle]), files.openRecent);
  handle('recent:add', z.tuple([Handle]), files.addRecent);
  handle('recent:clear', z.tuple([]), files.clearRecent);
}

/** `senderFrame` is null once the frame has navigated or gone. */
function isFromPage({ sender, senderFrame }: IpcMainInvokeEvent, page: WebContents): boolean {
  return sender === page && senderFrame !== null && senderFrame.parent === null && senderFrame.origin === APP_ORIGIN;
}
