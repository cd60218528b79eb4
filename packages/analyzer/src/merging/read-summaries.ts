import { open, readdir, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import {
  BlockScanner,
  FILE_HEADER_BYTES,
  FORMAT_VERSION,
  FormatError,
  fileVersion,
} from '@callweave/records/internal';
import type { GraphLoader } from '../graph-loader.js';
import { InputError } from '../input-error.js';
import { loadWith, type InputStream, type LoadOptions } from '../load.js';
import type { CallSums } from './call-sums.js';
import { Summarizer, type SummarizerOptions } from './summarizer.js';
import { SUMMARY_MAGIC, decodeSummary, encodeSummary } from './summary-file.js';

export type SummaryInputOptions = SummarizerOptions & Pick<LoadOptions, 'onProgress'>;

const SUMMARY_EXTENSION = '.cwsum';

/** Reduces records and summaries to one summary's file, which merges with others of its kind. */
export async function summarizeInputs(
  inputs: readonly string[],
  options: SummaryInputOptions = {},
): Promise<{ file: Buffer; warnings: string[] }> {
  const { summarizer, warnings } = await read(inputs, options);
  return { file: encodeSummary(summarizer.toSummary()), warnings };
}

/** Merges summaries, and any records beside them, for `top`, `graph` and `latency`. */
export async function mergeSummaries(
  inputs: readonly string[],
  options: SummaryInputOptions = {},
): Promise<{ sums: CallSums; warnings: string[] }> {
  const { summarizer, warnings } = await read(inputs, options);
  const merged = summarizer.finish();
  return { sums: merged.sums, warnings: [...warnings, ...merged.warnings] };
}

/** Whether it is a summary's file, or a folder with a `.cwsum` file at its top. */
export async function holdsSummary(path: string): Promise<boolean> {
  try {
    const stats = await stat(path);
    if (stats.isDirectory())
      return (await readdir(path)).some((name) => name.endsWith(SUMMARY_EXTENSION));
    // To look into a pipe would use it up.
    if (!stats.isFile()) return false;
    const file = await open(path);
    const { buffer: head } = await file
      .read(Buffer.alloc(SUMMARY_MAGIC.length))
      .finally(() => file.close());
    return head.toString() === SUMMARY_MAGIC;
  } catch {
    return false;
  }
}

async function read(
  inputs: readonly string[],
  options: SummaryInputOptions,
): Promise<{ summarizer: Summarizer; warnings: string[] }> {
  const summarizer = new Summarizer(options);
  const { warnings } = await loadWith(
    (loader, input) => readInto(summarizer, loader, input),
    inputs,
    { allowNoCalls: true, onProgress: options.onProgress },
  );
  return { summarizer, warnings: [...new Set(warnings)] };
}

async function readInto(
  summarizer: Summarizer,
  loader: GraphLoader,
  { name, chunks }: InputStream,
): Promise<string | undefined> {
  const iterator = chunks[Symbol.asyncIterator]();
  const rest = { [Symbol.asyncIterator]: () => iterator };
  const head = ((await iterator.next()).value as Buffer | undefined) ?? Buffer.alloc(0);
  if (head.toString('latin1', 0, SUMMARY_MAGIC.length) === SUMMARY_MAGIC) {
    summarizer.addSummary(name, decodeSummary(name, Buffer.concat([head, await buffer(rest)])));
    return undefined;
  }
  const version = fileVersion(head);
  if (version === undefined) return 'neither Callweave records nor a summary';
  if (version > FORMAT_VERSION) {
    throw new InputError(`${name}: format version ${version} is too new. Upgrade Callweave`);
  }

  const skipped = (): void =>
    loader.warn(`${name}: some bytes are damaged or unfinished, and were skipped`);
  const scanner = new BlockScanner({
    block(bytes) {
      try {
        // A copy, since one block that is kept would otherwise keep its whole chunk.
        if (summarizer.addBlock(Buffer.from(bytes))) return;
        loader.warn('a summary leaves out OTLP spans, and the copies in logs that have a filter');
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        skipped();
      }
    },
    damage: skipped,
  });
  scanner.push(head.subarray(FILE_HEADER_BYTES));
  for await (const chunk of rest) scanner.push(chunk);
  scanner.finish();
  return undefined;
}
