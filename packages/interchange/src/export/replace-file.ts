import { constants } from 'node:fs';
import { access, open, readlink, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { InputError } from '@callweave/analyzer';
import { Scratch } from './scratch.js';

/** Writes beside `path` and then renames, so that it holds the old file or the whole new one. */
export async function replaceFile(
  path: string,
  chunks: AsyncIterable<Uint8Array>,
  signal: AbortSignal | undefined,
): Promise<void> {
  try {
    const old = await stat(path).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    if (old?.isDirectory() || /[\\/]$/.test(path)) {
      throw new InputError(`cannot write ${path}: it is a folder. Name a file.`);
    }
    // A device or a named pipe has no content to keep, and must not be replaced.
    if (old && !old.isFile()) return await writeFile(path, chunks, { signal });
    // A rename would not ask whether the file is read-only.
    if (old) await access(path, constants.W_OK);
    await writeBeside(await followLinks(path), chunks, old?.mode, signal);
  } catch (error) {
    signal?.throwIfAborted();
    const { errno, code } = error as NodeJS.ErrnoException;
    if (code === 'EPIPE') return;
    if (errno === undefined) throw error;
    const cause = code === 'ENOENT' ? 'no such folder' : getSystemErrorMap().get(errno)?.[1];
    throw new InputError(`cannot write ${path}: ${cause ?? code}`, { cause: error });
  }
}

/** Unlike `realpath`, also to a file that is not there yet. `stat` has ruled out a loop. */
async function followLinks(path: string): Promise<string> {
  const target = await readlink(path).catch(() => undefined);
  return target === undefined ? path : followLinks(resolve(await realpath(dirname(path)), target));
}

async function writeBeside(
  path: string,
  chunks: AsyncIterable<Uint8Array>,
  mode: number | undefined,
  signal: AbortSignal | undefined,
): Promise<void> {
  const scratch = new Scratch(dirname(path), signal);
  try {
    const draft = join(scratch.dir, 'draft');
    const file = await open(draft, 'wx');
    try {
      if (mode !== undefined) await file.chmod(mode & 0o777);
      await writeFile(file, chunks, { signal });
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } finally {
    scratch.remove();
  }
}
