import { pipeline } from 'node:stream';
import { createGzip } from 'node:zlib';
import { InputError, type CallGraph } from '@callweave/analyzer';
import { FORMATS, type ExportFormat, type Pieces } from './formats.js';
import { Job, type JobOptions } from './job.js';
import { replaceFile } from './replace-file.js';
import { TABLE_NAMES, type TableName } from './tables.js';

const CHUNK_CHARS = 1 << 16;

export interface ExportOptions extends JobOptions {
  /** For `csv` and `parquet`. The default is `calls`. */
  table?: TableName | undefined;
  gzip?: boolean | undefined;
}

/** The bytes of an export, made as they are read. Throws an `InputError` if it cannot be made. */
export async function* exportCalls(
  graph: CallGraph,
  format: ExportFormat,
  options: ExportOptions = {},
): AsyncGenerator<Uint8Array> {
  const { table = 'calls', gzip } = options;
  checkChoice('format', format, Object.keys(FORMATS));
  checkChoice('table', table, TABLE_NAMES);
  const { write, gzipped } = FORMATS[format];
  const chunks = toChunks(write(new Job(graph, options), table));
  // An error in `chunks` destroys the gzip stream, and so is thrown here.
  yield* gzip || gzipped
    ? (pipeline(chunks, createGzip(), () => {}) as AsyncIterable<Buffer>)
    : chunks;
}

/** `path` keeps its old content until the new one is whole. A name that ends in `.gz` is gzipped. */
export function exportToFile(
  graph: CallGraph,
  format: ExportFormat,
  path: string,
  options: ExportOptions = {},
): Promise<void> {
  const gzip = options.gzip ?? /\.gz$/i.test(path);
  return replaceFile(path, exportCalls(graph, format, { ...options, gzip }), options.signal);
}

function checkChoice(what: string, given: string, choices: readonly string[]): void {
  if (choices.includes(given)) return;
  throw new InputError(`there is no ${what} "${given}". Choose from: ${choices.join(', ')}`);
}

/** Joins short texts. Awaiting each one of millions would cost more than making it. */
async function* toChunks(pieces: Pieces): AsyncGenerator<Uint8Array> {
  if (Symbol.asyncIterator in pieces) {
    for await (const piece of pieces) yield typeof piece === 'string' ? Buffer.from(piece) : piece;
    return;
  }
  let text = '';
  for (const piece of pieces) {
    if ((text += piece).length < CHUNK_CHARS) continue;
    yield Buffer.from(text);
    text = '';
  }
  if (text) yield Buffer.from(text);
}
