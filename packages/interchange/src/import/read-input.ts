import { InputError, type GraphLoader, type InputStream } from '@callweave/analyzer/internal';
import { BrokenInput } from './broken-input.js';
import { ByteSource } from './byte-source.js';
import { fromUtf16, gunzip, utf16Order } from './decoding.js';
import { TRACE_MARKS, UnitReader } from './json-formats.js';
import { JsonReader } from './json-reader.js';
import { LIMITS, type Limits } from './limits.js';
import {
  PREFIX_BYTES,
  SPAN_MARK,
  isOtlpRequest,
  readOtlpFrames,
  readOtlpRequest,
} from './otlp-protobuf.js';
import { SpanSink } from './span-sink.js';

interface Input {
  name: string;
  source: ByteSource;
  /** The first bytes, as Latin-1. */
  head: string;
  loader: GraphLoader;
  limits: Limits;
  /** The encodings that have been taken off. */
  layers: readonly Decoder[];
}

type Decoder = (source: ByteSource) => AsyncIterable<Buffer>;

/** Why an input gives nothing, or undefined if it was read. */
type Cause = string | undefined;

interface Format {
  matches(head: string, bytes: Buffer): boolean;
  read(input: Input): Promise<Cause> | Cause;
}

const HEAD_BYTES = 1 << 16;
/** A comment, a code fence or a line of a log. */
const TEXT_BEFORE_TRACES = /^[^\0]*?"(?:resourceSpans|spanID|localEndpoint)"/;
const FOREIGN = 'not Callweave records, OTLP, Jaeger JSON or Zipkin v2';

/** The first row that matches an input's first bytes reads it. */
const FORMATS: readonly Format[] = [
  { matches: (head) => head === '', read: () => 'the file is empty' },
  {
    matches: (head) => head.startsWith('CALLWEAVE\0'),
    read: ({ loader, name, source }) => loader.addRecords(name, source),
  },
  refusal(/^CALLWEAVE SUMMARY /, 'a summary, which only top, graph and latency read, from a file'),
  { matches: (head) => head.startsWith('\x1f\x8b'), read: (input) => unwrap(input, gunzip) },
  { matches: (_, bytes) => isOtlpRequest(bytes), read: protobuf(readOtlpRequest) },
  {
    matches: (head, bytes) => head < '\x09' && isOtlpRequest(bytes.subarray(PREFIX_BYTES)),
    read: protobuf(readOtlpFrames),
  },
  { matches: (_, bytes) => !!utf16Order(bytes), read: (input) => unwrap(input, fromUtf16) },
  refusal(
    /^\{\r?\n {2}(?:resource: \{|traceId: ')/m,
    "the text of OpenTelemetry's console exporter, which is not JSON. Use an OTLP exporter",
  ),
  { matches: (head) => /^(?:\xef\xbb\xbf)?[ \t\r\n]*(?:[[{]|$)/.test(head), read: readJson },
  refusal(/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/, 'UTF-32 is not read. Save it as UTF-8'),
  refusal(/^(?:[^]{4})?\x28\xb5\x2f\xfd/, 'zstd is not read. Use gzip, or no compression'),
  refusal(/^(?:PK[^ -~]{2}|[^]{257}ustar)/, 'an archive. Unpack it, and name the folder'),
  refusal(/^\s*<(?:!doctype )?html/i, 'a web page, not traces'),
  refusal(TEXT_BEFORE_TRACES, 'line 1: text that is not JSON comes before the traces. Remove it'),
];

/**
 * Reads one file or stream in any format. It returns the cause if the input is not traces at all,
 * and throws an `InputError` if it is traces, but broken.
 */
export async function readInput(
  loader: GraphLoader,
  { name, chunks }: InputStream,
  limits = LIMITS,
): Promise<Cause> {
  try {
    return await detect({ name, loader, limits, layers: [] }, chunks);
  } catch (error) {
    throw error instanceof BrokenInput ? new InputError(`${name}: ${error.message}`) : error;
  }
}

async function detect(
  input: Omit<Input, 'source' | 'head'>,
  chunks: AsyncIterable<Buffer>,
): Promise<Cause> {
  const source = new ByteSource(chunks);
  try {
    const bytes = await source.peek(HEAD_BYTES);
    const head = bytes.toString('latin1');
    const format = FORMATS.find((row) => row.matches(head, bytes));
    return format ? await format.read({ ...input, source, head }) : FOREIGN;
  } finally {
    await source.close();
  }
}

/** Each encoding comes off once, since gzip within gzip can expand without bound. */
function unwrap(input: Input, decode: Decoder): Promise<Cause> | Cause {
  if (!input.layers.includes(decode)) {
    return detect({ ...input, layers: [...input.layers, decode] }, decode(input.source));
  }
  return decode === gunzip ? 'gzip within gzip. Unpack it once' : FOREIGN;
}

function refusal(pattern: RegExp, cause: string): Format {
  return { matches: (head) => pattern.test(head), read: () => cause };
}

function protobuf(read: typeof readOtlpRequest): Format['read'] {
  return async (input) => {
    const sink = new SpanSink(input.loader, input.name);
    const fault = await readSpans(
      sink,
      SPAN_MARK.test(input.head),
      read(input.source, sink, input.limits),
    );
    if (fault) return `protobuf, but not OTLP traces (${fault})`;
    return sink.spans > 0 ? undefined : 'holds no calls';
  };
}

async function readJson({ name, source, head, loader, limits }: Input): Promise<Cause> {
  const text = head.replace(/^\xef\xbb\xbf/, '');
  if (text.trim() === '' && head.length < HEAD_BYTES) return 'the file is empty';
  const sink = new SpanSink(loader, name);
  const units = new UnitReader(sink);
  const reading = new JsonReader(source, units, limits).read();
  const fault = await readSpans(sink, TRACE_MARKS.test(text), reading);
  return fault ?? (sink.spans > 0 ? undefined : units.cause);
}

/** A fault in what shows no sign of being traces is only a cause, so that a folder survives it. */
async function readSpans(sink: SpanSink, marked: boolean, reading: Promise<void>): Promise<Cause> {
  try {
    await reading;
  } catch (error) {
    if (marked || sink.spans > 0 || !(error instanceof BrokenInput)) throw error;
    return error.message;
  }
  if (sink.spans > 0) sink.finish();
  return undefined;
}
