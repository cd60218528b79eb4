import { ShapeError, isObject, type JsonObject } from './fields.js';
import { jaegerSpan, jaegerTrace } from './jaeger.js';
import { otlp } from './otlp.js';
import type { SpanSink } from './span-sink.js';
import { zipkin } from './zipkin.js';

/** A unit is the smallest object of a format that can be read without what is around it. */
export interface JsonFormat {
  matches(unit: JsonObject): boolean;
  /** Whether a unit that is still being parsed has all that its spans so far depend on. */
  canReadPart?(unit: JsonObject): boolean;
  /** Throws a `ShapeError`. */
  read(unit: JsonObject, sink: SpanSink): void;
}

const FORMATS: readonly JsonFormat[] = [otlp, jaegerTrace, jaegerSpan, zipkin];

/** The keys under which units are wrapped: by OTLP, by Jaeger's APIs, and by Tempo. */
export const ENVELOPES: readonly string[] = [
  'resourceSpans',
  'resource_spans',
  'data',
  'result',
  'batches',
  'trace',
];
const MAX_ENVELOPE_DEPTH = 8;

/** Shows that text is meant as traces, even if it breaks before its first unit is whole. */
export const TRACE_MARKS =
  /"(?:resourceSpans|resource_spans|scopeSpans|spanID|localEndpoint)"|^[\s[]+\{\s*"traceId"|"data"\s*:\s*\[\s*\{\s*"(?:traceID|processes)"/;

const NOT_TRACES = 'JSON, but not OTLP, Jaeger or Zipkin v2 traces';
const OTHER_SIGNALS = { resourceMetrics: 'OTLP metrics', resourceLogs: 'OTLP logs' };

export function formatOf(unit: JsonObject): JsonFormat | undefined {
  return FORMATS.find((format) => format.matches(unit));
}

/** Finds the units in parsed JSON, in whatever lists and envelopes, and reads them. */
export class UnitReader {
  /** Why the input is of no use, should it turn out to hold no span. */
  cause = 'holds no calls';
  readonly sink: SpanSink;

  constructor(sink: SpanSink) {
    this.sink = sink;
  }

  read(value: unknown, depth = 0): void {
    if (depth > MAX_ENVELOPE_DEPTH) return this.#passOver(value);
    if (Array.isArray(value)) return value.forEach((item) => this.read(item, depth + 1));
    if (!isObject(value)) return this.#passOver(value);
    const format = formatOf(value);
    try {
      if (format) return format.read(value, this.sink);
    } catch (error) {
      if (error instanceof ShapeError) error.item ??= value;
      throw error;
    }
    const keys = ENVELOPES.filter((key) => key in value);
    for (const key of keys) if (value[key] !== null) this.read(value[key], depth + 1);
    // Protobuf's JSON leaves out an empty list, and so all of a batch that has no spans.
    const isEmpty = Object.keys(value).every((key) => key === 'resource' || key === 'schemaUrl');
    if (!this.#noteErrors(value) && keys.length === 0 && !isEmpty) this.#passOver(value);
  }

  /** Jaeger answers a failed query with `errors`, or with `error` in its third API. */
  #noteErrors({ errors, error, data, result }: JsonObject): boolean {
    const first: unknown = Array.isArray(errors) ? errors[0] : error;
    if (!isObject(first) || (data === undefined && result === undefined && !first.httpCode)) {
      return false;
    }
    const message = first.msg ?? first.message;
    this.cause = `the server answered with an error (${JSON.stringify(message ?? '')})`;
    this.sink.note(this.cause);
    return true;
  }

  #passOver(value: unknown): void {
    const signal = Object.entries(OTHER_SIGNALS).find(([key]) => isObject(value) && key in value);
    this.cause = signal ? `holds ${signal[1]}, not traces` : NOT_TRACES;
    this.sink.note(`${signal?.[1] ?? 'JSON values that are not traces'}, passed over`);
  }
}
