import type { IncomingMessage, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { gunzip, inflate } from 'node:zlib';
import type { z } from 'zod';
import type { Limits } from '../options.js';
import { fit } from '../schemas.js';
import { Turns } from '../turns.js';
import { Refusal } from './routes.js';

const DECODERS = new Map([
  ['gzip', promisify(gunzip)],
  ['deflate', promisify(inflate)],
]);
const MAX_JSON_BYTES = 1e6;
/** How many of the largest requests may be in memory at once. */
const HELD_REQUESTS = 4;

/** Reads request bodies within the limits on each, and on all together. */
export class BodyReader {
  readonly #limits: Limits;
  #heldBytes = 0;
  /** One body is decompressed at a time, since its size shows only afterwards. */
  readonly #decoding = new Turns();

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** Call `release` once the request has been dealt with. */
  open(
    request: IncomingMessage,
    response: ServerResponse,
  ): { read(): Promise<Buffer>; release(): void } {
    const { bodyBytes, decompressedBytes } = this.#limits;
    let held = 0;
    let body: Promise<Buffer> | undefined;
    const hold = (bytes: number): void => {
      if (this.#heldBytes + bytes > HELD_REQUESTS * (bodyBytes + decompressedBytes)) {
        throw new Refusal(503, 'too many requests are waiting', { 'retry-after': '1' });
      }
      held += bytes;
      this.#heldBytes += bytes;
    };
    return {
      read: () => (body ??= this.#read(request, response, hold)),
      release: () => void (this.#heldBytes -= held),
    };
  }

  async #read(
    request: IncomingMessage,
    response: ServerResponse,
    hold: (bytes: number) => void,
  ): Promise<Buffer> {
    const { bodyBytes, decompressedBytes } = this.#limits;
    const encoding = request.headers['content-encoding']?.toLowerCase() ?? 'identity';
    const decode = DECODERS.get(encoding);
    if (!decode && encoding !== 'identity') {
      throw new Refusal(415, `the encoding "${encoding}" is not read. Use gzip, or none`);
    }
    const checkSize = (bytes: number): void => {
      if (bytes <= bodyBytes) return;
      throw new Refusal(413, `the body is larger than ${bodyBytes} bytes (--max-body)`);
    };
    checkSize(Number(request.headers['content-length'] ?? 0));
    if (request.headers.expect) response.writeContinue();

    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of request.iterator({
      destroyOnReturn: false,
    }) as AsyncIterable<Buffer>) {
      checkSize((length += chunk.length));
      hold(chunk.length);
      chunks.push(chunk);
    }
    const sent = chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks, length);
    if (!decode) return sent;

    return this.#decoding.take(async () => {
      const bytes = await decode(sent, { maxOutputLength: decompressedBytes }).catch(
        ({ code, message }: NodeJS.ErrnoException) => {
          if (code !== 'ERR_BUFFER_TOO_LARGE') {
            throw new Refusal(400, `the body is not ${encoding}: ${message}`);
          }
          const limit = `${decompressedBytes} bytes (--max-decompressed)`;
          throw new Refusal(413, `the body decompresses to more than ${limit}`);
        },
      );
      hold(bytes.length);
      return bytes;
    });
  }
}

export function mediaTypeOf({ headers }: IncomingMessage): string {
  return (headers['content-type'] ?? '').split(';')[0]!.trim().toLowerCase();
}

export function parseJson<Schema extends z.ZodType>(
  request: IncomingMessage,
  body: Buffer,
  schema: Schema,
): z.output<Schema> {
  // A form can send any text across origins, but not under this type.
  if (body.length > 0 && mediaTypeOf(request) !== 'application/json') {
    throw new Refusal(415, 'the body must have the content type application/json');
  }
  if (body.length > MAX_JSON_BYTES) {
    throw new Refusal(413, `the JSON is larger than ${MAX_JSON_BYTES} bytes`);
  }
  let value: unknown;
  try {
    value = JSON.parse(body.toString().trim() || '{}');
  } catch (error) {
    throw new Refusal(400, `the body is not JSON: ${(error as Error).message}`);
  }
  return fit(schema, value);
}
