import { basename } from 'node:path';
import type { CallGraph } from './call-graph.js';
import { GraphLoader, type LoaderOptions } from './graph-loader.js';
import { InputError } from './input-error.js';
import {
  explained,
  listInput,
  type InputStream,
  type Listing,
  type Source,
} from './input-files.js';

export type { InputStream };

/**
 * Pours one file or stream into `loader`. It returns the cause if that gives nothing, and a file
 * in a folder is then passed over. What it throws ends the loading.
 */
export type InputReader = (loader: GraphLoader, input: InputStream) => Promise<string | undefined>;

export interface LoadOptions extends LoaderOptions {
  /** Accepts records that tell only of their actors, such as a server that nobody called. */
  allowNoCalls?: boolean | undefined;
  /** `totalBytes` is null when an input is a stream or a pipe. */
  onProgress?: ((doneBytes: number, totalBytes: number | null) => void) | undefined;
}

/** Not worth a warning in a folder: such as .DS_Store and .gitignore, and the viewer's reports. */
const NO_SURPRISE = /^\.|\.html$/;

const readRecords: InputReader = (loader, { name, chunks }) => loader.addRecords(name, chunks);

/** Reads records from files, streams and folders. Throws an `InputError` for one that gives nothing. */
export function loadFiles(
  inputs: readonly (string | InputStream)[],
  options: LoadOptions = {},
): Promise<CallGraph> {
  return loadWith(readRecords, inputs, options);
}

/** The same, for whatever `read` understands. */
export async function loadWith(
  read: InputReader,
  inputs: readonly (string | InputStream)[],
  { onProgress, allowNoCalls, clocks }: LoadOptions,
): Promise<CallGraph> {
  const listings: Listing[] = [];
  for (const input of inputs) listings.push(await listInput(input));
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
    else if (!NO_SURPRISE.test(basename(source.name))) skipped.push(`${source.name}: ${cause}`);
  }
  const others = skipped.length > 1 ? `, and ${skipped.length - 1} more` : '';
  const detail = skipped.length > 0 ? ` (${skipped[0]}${others})` : '';
  if (readCount === 0) throw new InputError(`${name}: the folder holds no records${detail}`);
  if (detail) loader.warn(`some files were passed over${detail}`);
}
