import { randomUUID } from 'node:crypto';
import { constants, createReadStream, type Stats } from 'node:fs';
import { access, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../core/index.ts';

const MAX_INPUT_MEGABYTES = 256;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of that path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EBUSY: 'another program is using it',
  ENAMETOOLONG: 'the name is too long',
};

/** Refuses a file over the size limit before reading any of it. A pipe has no size, so it is counted as it comes. */
export async function readInputFile(path: string): Promise<Uint8Array> {
  const checkSize = (bytes: number): void => {
    if (bytes > MAX_INPUT_MEGABYTES * 2 ** 20) throw new Error(`it is over the limit of ${MAX_INPUT_MEGABYTES} MB`);
  };
  try {
    checkSize((await stat(path)).size);
    const chunks: Buffer[] = [];
    let bytes = 0;
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
      checkSize((bytes += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw explain('read', path, error);
  }
}

/** Fails now, not after a long run, if the output cannot be written or is the input under any name. */
export async function checkOutput(path: string, inputPath: string): Promise<void> {
  if (path === '') throw new InputError('The name of the output file is empty.');
  const [old, input] = await Promise.all([statIfPresent(path), statIfPresent(inputPath)]);
  try {
    if (old?.isFile() && old.dev === input?.dev && old.ino === input.ino) throw new Error('it is the input file');
    if (old?.isDirectory()) throw new Error(CAUSES.EISDIR);
    await access(old ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw explain('write', path, error);
  }
}

/** Writes beside the target, then renames: whatever fails, the path holds the old file or the whole new one. */
export async function writeAtomically(path: string, data: string | Uint8Array): Promise<void> {
  try {
    const old = await statIfPresent(path);
    if (!old) await replace(path, data);
    else if (old.isFile()) await replace(await writableTarget(path), data, old.mode);
    // A pipe or a device, such as /dev/stdout, must be written to and not replaced.
    else await writeFile(path, data);
  } catch (error) {
    throw explain('write', path, error);
  }
}

/** Follows links. A rename would replace even a read-only file, so permission is asked first. */
async function writableTarget(path: string): Promise<string> {
  await access(path, constants.W_OK);
  return realpath(path);
}

/** Keeps the old file's `mode`: a plan that was private stays private. */
async function replace(path: string, data: string | Uint8Array, mode?: number): Promise<void> {
  const draft = join(dirname(path), `.searchlight-${randomUUID()}.tmp`);
  const file = await open(draft, 'wx', mode);
  try {
    try {
      // The umask has narrowed the mode. Some network disks have no modes to set.
      if (mode !== undefined) await file.chmod(mode).catch(() => {});
      await file.writeFile(data);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

function statIfPresent(path: string): Promise<Stats | null> {
  return stat(path).catch(() => null);
}

function explain(verb: string, path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`, { cause: error });
}
