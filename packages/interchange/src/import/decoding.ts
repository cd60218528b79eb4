import { Readable, pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { BrokenInput } from './broken-input.js';
import type { ByteSource } from './byte-source.js';

export async function* gunzip(source: ByteSource): AsyncGenerator<Buffer> {
  const unzipped = createGunzip({ chunkSize: 1 << 18 });
  // A failure of either stream reaches the loop below.
  pipeline(Readable.from(source, { highWaterMark: 1 }), unzipped, () => {});
  try {
    yield* unzipped as AsyncIterable<Buffer>;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    if (code === 'Z_BUF_ERROR') {
      throw new BrokenInput(`byte ${source.offset}`, 'the gzip data is cut short');
    }
    const position = `after byte ${unzipped.bytesWritten}`;
    throw new BrokenInput(position, `the gzip data is damaged (${message})`);
  }
}

/** JSON begins with ASCII, so without a byte-order mark the zero bytes give the order. */
export function utf16Order(head: Buffer): 'le' | 'be' | undefined {
  const zeros = [...head.subarray(0, 4)].map((byte) => (byte === 0 ? '0' : 'x')).join('');
  const mark = head.toString('hex', 0, 2);
  if (zeros.endsWith('00')) return undefined;
  if (mark === 'fffe' || zeros === 'x0x0') return 'le';
  return mark === 'feff' || zeros === '0x0x' ? 'be' : undefined;
}

/** Yields UTF-8. */
export async function* fromUtf16(source: ByteSource): AsyncGenerator<Buffer> {
  const decoder = new TextDecoder(`utf-16${utf16Order(await source.peek(4))}`);
  for await (const chunk of source) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}
