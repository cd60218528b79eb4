import type { Type } from 'protobufjs';
import { BrokenInput } from './broken-input.js';
import type { ByteSource } from './byte-source.js';
import { ShapeError, type JsonObject } from './fields.js';
import { tooLarge, type Limits } from './limits.js';
import { loadOtlpSchema } from './otlp-schema.js';
import { otlpSpanReader } from './otlp.js';
import type { SpanSink } from './span-sink.js';

/** Field 1 with a length: a request's `resourceSpans`, and their `resource`. */
const FIRST_FIELD = 0x0a;
/** Field 2 with a length: their `scopeSpans`, and the `spans` of those. */
const SECOND_FIELD = 0x12;
/** The collector's file exporter puts its length, big-endian, before each request. */
export const PREFIX_BYTES = 4;
/** A tag and a 32-bit length. */
const MAX_HEADER_BYTES = 6;

/** A span's trace id and span id, which metrics and logs do not have side by side. */
// eslint-disable-next-line no-control-regex
export const SPAN_MARK = /\x0a\x10[^]{16}\x12\x08/;

/** A request may begin with the same bytes as JSON after a blank line, but text has no 0x12. */
export function isOtlpRequest(head: Buffer): boolean {
  const header = headerOf(head);
  if (header === undefined || header.length === 0) return false;
  const inner = head[header.size];
  return (inner === FIRST_FIELD || inner === SECOND_FIELD) && head.includes(SECOND_FIELD);
}

/** Requests that follow each other are one request, so it is read one `ResourceSpans` at a time. */
export async function readOtlpRequest(
  source: ByteSource,
  sink: SpanSink,
  limits: Limits,
): Promise<void> {
  const read = await createDecoder(sink, limits);
  while (!(await source.isAtEnd())) {
    const at = source.offset;
    const head = await source.peek(MAX_HEADER_BYTES);
    if (head[0] !== FIRST_FIELD) throw new BrokenInput(`byte ${at}`, 'not valid OTLP protobuf');
    const { size = MAX_HEADER_BYTES, length = 0 } = headerOf(head) ?? {};
    checkLength(length, at, limits);
    const bytes = await source.read(size + length);
    if (bytes.length < size + length) throw cutShort(at, source);
    read(bytes, at);
  }
}

export async function readOtlpFrames(
  source: ByteSource,
  sink: SpanSink,
  limits: Limits,
): Promise<void> {
  const read = await createDecoder(sink, limits);
  while (!(await source.isAtEnd())) {
    const at = source.offset;
    const prefix = await source.read(PREFIX_BYTES);
    const length = prefix.length < PREFIX_BYTES ? 1 : prefix.readUInt32BE();
    checkLength(length, at, limits);
    const bytes = await source.read(length);
    if (bytes.length === length) read(bytes, at + PREFIX_BYTES);
    else if (at === 0 || !isTornRequest(bytes)) throw cutShort(at, source);
    else sink.warn(`the last message, at byte ${at}, is unfinished and was skipped`);
  }
}

/** A damaged length also reaches past the end, but then more than one request follows it. */
function isTornRequest(bytes: Buffer): boolean {
  for (let at = 0; at < bytes.length;) {
    if (bytes[at] !== FIRST_FIELD) return false;
    const header = headerOf(bytes.subarray(at));
    at += header ? header.size + header.length : Infinity;
  }
  return true;
}

/** Returns what reads a request. Only one span at a time becomes objects, however many it has. */
async function createDecoder(
  sink: SpanSink,
  { valueBytes }: Limits,
): Promise<(request: Buffer, at: number) => void> {
  const schema = await loadOtlpSchema();
  const { Reader } = (await import('protobufjs')).default;
  const [resourceType, spanType] = [schema.lookupType('Resource'), schema.lookupType('Span')];

  return (request, at) => {
    const within = <T>(bytes: Uint8Array, work: () => T): T => {
      try {
        return work();
      } catch (error) {
        if (error instanceof BrokenInput) throw error;
        const { message } = error as Error;
        const cause =
          error instanceof ShapeError ? message : `not valid OTLP protobuf (${message})`;
        throw new BrokenInput(
          `message at byte ${at + bytes.byteOffset - request.byteOffset}`,
          cause,
        );
      }
    };
    const eachField = (bytes: Uint8Array, tag: number, read: (field: Uint8Array) => void): void =>
      within(bytes, () => {
        for (const reader = Reader.create(bytes); reader.pos < reader.len;) {
          const found = reader.uint32();
          if (found !== tag) reader.skipType(found & 7);
          else {
            const length = reader.uint32();
            const field = bytes.subarray(reader.pos, reader.skip(length).pos);
            within(field, () => read(field));
          }
        }
      });
    const decode = (type: Type, bytes: Uint8Array): JsonObject => {
      if (bytes.length > valueBytes) throw new ShapeError(tooLarge('it', valueBytes));
      return type.decode(bytes) as unknown as JsonObject;
    };

    eachField(request, FIRST_FIELD, (resourceSpans) => {
      let resource: JsonObject | undefined;
      eachField(resourceSpans, FIRST_FIELD, (bytes) => (resource = decode(resourceType, bytes)));
      const addSpan = otlpSpanReader(resource, sink);
      eachField(resourceSpans, SECOND_FIELD, (scopeSpans) => {
        eachField(scopeSpans, SECOND_FIELD, (bytes) => addSpan(decode(spanType, bytes)));
      });
    });
  };
}

function checkLength(length: number, at: number, { bufferBytes }: Limits): void {
  if (length > bufferBytes)
    throw new BrokenInput(`message at byte ${at}`, tooLarge('it', bufferBytes));
}

function cutShort(at: number, { offset }: ByteSource): BrokenInput {
  return new BrokenInput(`message at byte ${at}`, `it is cut short at byte ${offset}`, true);
}

/** The tag of field 1 and the varint after it. */
function headerOf(bytes: Buffer): { size: number; length: number } | undefined {
  if (bytes[0] !== FIRST_FIELD) return undefined;
  for (let i = 1, length = 0; i < Math.min(bytes.length, MAX_HEADER_BYTES); i++) {
    length += (bytes[i]! & 0x7f) * 128 ** (i - 1);
    if (bytes[i]! < 0x80) return { size: i + 1, length };
  }
  return undefined;
}
