import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { CallGraph } from './call-graph.js';
import { GraphLoader, type LoaderOptions } from './graph-loader.js';
import { InputError } from './input-error.js';

/** Bytes that are not in a file, such as stdin. */
export interface InputStream {
  name: string;
  chunks: AsyncIterable<Buffer>;
}

/**
 * Pours one file or stream into `loader`. It returns the cause if that gives nothing, and a file
 * in a folder is then passed over. What it throws ends the loading.
 */
export type InputReader = (loader: GraphLoader, input: InputStream) => Promise<string | undefined>;

export interface LoadOptions extends LoaderOptions {
  /** The default reads only our own records. */
  read?: InputReader | undefined;
  /** Accepts records that tell only of their actors, such as a server that nobody called. */
  allowNoCalls?: boolean | undefined;
  /** `totalBytes` is null when an input is a stream or a pipe. */
  onProgress?: ((doneBytes: number, totalBytes: number | null) => void) | undefined;
}

interface Source {
  name: string;
  /** NaN where it is not known. */
  bytes: number;
  open(): AsyncIterable<Buffer>;
}

/** One input, with all that it holds. */
interface Listing {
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

const readRecords: InputReader = (loader, { name, chunks }) => loader.addRecords(name, chunks);

/** Reads files, streams and folders. Throws an `InputError` for one that gives nothing. */
export async function loadFiles(
  inputs: readonly (string | InputStream)[],
  { read = readRecords, onProgress, allowNoCalls, clocks }: LoadOptions = {},
): Promise<CallGraph> {
  const listings: Listing[] = [];
  for (const input of inputs) listings.push(await list(input));
  const sources = listings.flatMap((listing) => listing.sources);
  const totalBytes = sources.reduce((sum, { bytes }) => sum + bytes, 0);
  const loader = new GraphLoader({ clocks });
  let doneBytes = 0;
  const report = (): void =>
    onProgress?.(doneBytes, Number.isNaN(totalBytes) ? null : Math.max(totalBytes, doneBytes));
  async function* counted(source: Source): AsyncGenerator<Buffer> {
    for await (const chunk of source.open()) {
      yield chunk;
      doneBytes += chunk.length;
      if (doneBytes < totalBytes) loader.forecast(doneBytes / totalBytes);
      report();
    }
  }

  for (const listing of listings) {
    await readListing(loader, listing, async (source) => {
      const { name, bytes } = source;
      const expectedBytes = doneBytes + bytes;
      const chunks = counted(source);
      const reading = (): Promise<string | undefined> =>
        read(loader, { name, chunks }).catch((error: NodeJS.ErrnoException) => {
          // A running collector removes its oldest files, and a service those that it has shipped.
          if (listing.isFolder && error.code === 'ENOENT') return undefined;
          throw error;
        });
      const cause = await explained(name, reading).finally(() => chunks.return(undefined));
      // A reader may stop early.
      if (doneBytes < expectedBytes) {
        doneBytes = expectedBytes;
        report();
      }
      return cause;
    });
  }
  if (loader.size === 0 && !allowNoCalls) {
    throw new InputError(`${listings.map(({ name }) => name).join(', ')}: holds no calls`);
  }
  return loader.finish();
}

/** Reads the blocks of a memory sink, or of several. */
export function loadBlocks(blocks: Iterable<Buffer>): CallGraph {
  const loader = new GraphLoader();
  loader.addBlocks('the blocks', blocks);
  return loader.finish();
}

async function readListing(
  loader: GraphLoader,
  { name, isFolder, sources }: Listing,
  read: (source: Source) => Promise<string | undefined>,
): Promise<void> {
  const skipped: string[] = [];
  let readCount = 0;
  for (const source of sources) {
    const cause = await read(source);
    if (cause === undefined) readCount++;
    else if (!isFolder) throw new InputError(`${name}: ${cause}`);
    // Such as .DS_Store and .gitignore.
    else if (!basename(source.name).startsWith('.')) skipped.push(`${source.name}: ${cause}`);
  }
  const others = skipped.length > 1 ? `, and ${skipped.length - 1} more` : '';
  const detail = skipped.length > 0 ? ` (${skipped[0]}${others})` : '';
  if (readCount === 0) throw new InputError(`${name}: the folder holds no records${detail}`);
  if (detail) loader.warn(`some files were passed over${detail}`);
}

async function list(input: string | InputStream): Promise<Listing> {
  if (typeof input !== 'string') {
    const { name, chunks } = input;
    return { name, isFolder: false, sources: [{ name, bytes: NaN, open: () => chunks }] };
  }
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
async function explained<T>(name: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const { code, message, path = name } = error as NodeJS.ErrnoException;
    if (code === undefined || error instanceof InputError) throw error;
    throw new InputError(`${path}: ${SYSTEM_CAUSES[code] ?? message}`);
  }
}
