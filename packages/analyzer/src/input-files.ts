// Finds the files that an input stands for.
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from './input-error.js';

/** Bytes that are not in a file, such as stdin. */
export interface InputStream {
  name: string;
  chunks: AsyncIterable<Buffer>;
}

export interface Source {
  name: string;
  /** NaN where it is not known. */
  bytes: number;
  open(): AsyncIterable<Buffer>;
}

/** One input, with all that it holds. */
export interface Listing {
  name: string;
  isFolder: boolean;
  sources: Source[];
}

/** Nobody keeps records in the first two, which are huge. The last is a collector's own state. */
const PASSED_OVER = new Set(['node_modules', '.git', '.collector']);

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
};

export async function listInput(input: string | InputStream): Promise<Listing> {
  if (typeof input !== 'string') {
    const { name, chunks } = input;
    return { name, isFolder: false, sources: [{ name, bytes: NaN, open: () => chunks }] };
  }
  if (input === '') throw new InputError("an input's name is empty");
  return explained(input, async () => {
    const stats = await stat(input);
    const isFolder = stats.isDirectory();
    const bytes = stats.isFile() ? stats.size : NaN;
    return { name: input, isFolder, sources: isFolder ? await walk(input) : [file(input, bytes)] };
  });
}

async function walk(folder: string): Promise<Source[]> {
  const sources: Source[] = [];
  const folders = [folder];
  for (const dir of folders) {
    const entries = await readdir(dir, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(dir, entry.name);
      if (entry.isDirectory() && !PASSED_OVER.has(entry.name)) folders.push(path);
      // Links to folders are not followed, since they may loop.
      const target = await stat(path).catch((error: NodeJS.ErrnoException) => {
        if (!entry.isSymbolicLink() && error.code !== 'ENOENT') throw error;
      });
      if (target?.isFile()) sources.push(file(path, target.size));
    }
  }
  return sources;
}

function file(name: string, bytes: number): Source {
  return { name, bytes, open: () => createReadStream(name, { highWaterMark: 1 << 20 }) };
}

/** Turns an error of the system into one line that names the file. */
export async function explained<T>(name: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const { code, message, path = name } = error as NodeJS.ErrnoException;
    if (code === undefined || error instanceof InputError) throw error;
    throw new InputError(`${path}: ${SYSTEM_CAUSES[code] ?? message}`);
  }
}
