import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import {
  BlockScanner,
  FILE_HEADER_BYTES,
  FORMAT_VERSION,
  FormatError,
  fileVersion,
} from '@callweave/records';
import { BlockLoader } from './block-loader.js';
import { CallGraph } from './call-graph.js';
import { Capture } from './capture.js';
import { InputError } from './input-error.js';

/** Nobody keeps records in these, and they are huge. */
const PASSED_OVER = new Set(['node_modules', '.git']);

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
};

/** Reads files, and folders with all that they hold. Throws an `InputError` for one that gives nothing. */
export async function loadFiles(paths: readonly string[]): Promise<CallGraph> {
  const reader = new Reader();
  for (const path of paths) {
    try {
      if ((await stat(path)).isDirectory()) await reader.readFolder(path);
      else {
        const cause = await reader.readFile(path);
        if (cause) throw new InputError(`${path}: ${cause}`);
      }
    } catch (error) {
      const { code, message, path: failed = path } = error as NodeJS.ErrnoException;
      if (code === undefined) throw error;
      throw new InputError(`${failed}: ${SYSTEM_CAUSES[code] ?? message}`);
    }
  }
  if (reader.capture.halves.size === 0) throw new InputError(`${paths.join(', ')}: holds no calls`);
  return reader.finish();
}

/** Reads the blocks of a memory sink, or of several. */
export function loadBlocks(blocks: Iterable<Buffer>): CallGraph {
  const reader = new Reader();
  const { scanner } = reader.scan('the blocks', 0);
  for (const block of blocks) scanner.push(block);
  scanner.finish();
  return reader.finish();
}

class Reader {
  readonly capture = new Capture();
  readonly #loader = new BlockLoader(this.capture);

  async readFolder(folder: string): Promise<void> {
    const skipped: string[] = [];
    let read = 0;
    const folders = [folder];
    for (const dir of folders) {
      const entries = await readdir(dir, { withFileTypes: true });
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const path = join(dir, entry.name);
        if (entry.isDirectory() && !PASSED_OVER.has(entry.name)) folders.push(path);
        // Links to folders are not followed, since they may loop.
        const target = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
        if (!target?.isFile()) continue;
        const cause = await this.readFile(path);
        if (cause === undefined) read++;
        // Such as .DS_Store and .gitignore.
        else if (!entry.name.startsWith('.')) skipped.push(`${path}: ${cause}`);
      }
    }
    const others = skipped.length > 1 ? `, and ${skipped.length - 1} more` : '';
    const detail = skipped.length > 0 ? ` (${skipped[0]}${others})` : '';
    if (read === 0) throw new InputError(`${folder}: the folder holds no records${detail}`);
    if (detail) this.capture.warnings.push(`some files were passed over${detail}`);
  }

  /** Returns the cause if the file gives nothing. */
  async readFile(path: string): Promise<string | undefined> {
    const warningCount = this.capture.warnings.length;
    const { scanner, count } = this.scan(path, FILE_HEADER_BYTES);
    let head: Buffer | undefined = Buffer.alloc(0);
    const chunks = createReadStream(path, { highWaterMark: 1 << 20 }) as AsyncIterable<Buffer>;
    for await (const chunk of chunks) {
      if (head === undefined) {
        scanner.push(chunk);
        continue;
      }
      head = Buffer.concat([head, chunk]);
      if (head.length < FILE_HEADER_BYTES) continue;
      const version = fileVersion(head);
      if (version === undefined) break;
      if (version > FORMAT_VERSION) {
        throw new InputError(
          `${path}: its format version, ${version}, is too new. Upgrade callweave.`,
        );
      }
      scanner.push(head.subarray(FILE_HEADER_BYTES));
      head = undefined;
    }
    if (head) return head.length === 0 ? 'the file is empty' : 'not a Callweave record file';
    scanner.finish();
    if (count.blocks > 0) return undefined;
    const damaged = this.capture.warnings.splice(warningCount).length > 0;
    return damaged
      ? 'the file is cut short or damaged, and no block of it is whole'
      : 'holds no calls';
  }

  scan(source: string, offset: number): { scanner: BlockScanner; count: { blocks: number } } {
    const { warnings } = this.capture;
    const count = { blocks: 0 };
    const scanner = new BlockScanner(
      {
        block: (bytes, at) => {
          count.blocks++;
          try {
            this.#loader.add(bytes);
          } catch (error) {
            if (!(error instanceof FormatError)) throw error;
            warnings.push(
              `${source}: part of the block at byte ${at} was skipped: ${error.message}`,
            );
          }
        },
        damage: ({ offset: at, length, torn }) => {
          const what = torn ? 'an unfinished block' : 'damaged';
          warnings.push(`${source}: ${length} bytes from byte ${at} are ${what}, and were skipped`);
        },
      },
      offset,
    );
    return { scanner, count };
  }

  finish(): CallGraph {
    const { actors, warnings } = this.capture;
    for (const { service, pid, lostRecords, missingBlocks } of actors) {
      const losses = [
        ...(lostRecords > 0 ? [`lost records: ${lostRecords}`] : []),
        ...(missingBlocks > 0 ? [`missing blocks: ${missingBlocks}`] : []),
      ];
      if (losses.length === 0) continue;
      warnings.push(`${service} (pid ${pid}) is incomplete (${losses.join(', ')})`);
    }
    return new CallGraph(this.capture);
  }
}
