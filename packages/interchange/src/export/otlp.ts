import type { Actor, CallGraph } from '@callweave/analyzer';
import { loadOtlpSchema } from '../import/otlp-schema.js';
import { inBatches } from './batches.js';
import type { Job } from './job.js';
import { eventTimeNs, eventsOfHalf } from './span-events.js';
import { actorAttributes, spansOf, type Attributes, type Span } from './spans.js';

const KINDS = { internal: 1, server: 2, client: 3, producer: 4, consumer: 5 };
const STATUS_ERROR = 2;

/** About 500 plain spans. The Collector's file receiver takes a line of 1 MiB at most. */
const BATCH_BYTES = 400_000;

export type OtlpEncoding = 'json' | 'protobuf';

interface OtlpSpan extends Span {
  events: { name: string; timeNs: bigint; attributes: Attributes }[];
  droppedEvents: number;
}

export interface OtlpRequest {
  body: string | Uint8Array;
  spans: number;
}

/** The selected calls as `ExportTraceServiceRequest`s of a size that receivers take. */
export async function* otlpRequests(job: Job, encoding: OtlpEncoding): AsyncGenerator<OtlpRequest> {
  const type =
    encoding === 'json' ? null : (await loadOtlpSchema()).lookupType('ExportTraceServiceRequest');
  const toId = (hex: string): string | Buffer => (type ? Buffer.from(hex, 'hex') : hex);
  for (const spans of inBatches(spansWithEvents(job), BATCH_BYTES, roughBytes)) {
    const request = { resourceSpans: toResourceSpans(job.graph, spans, toId) };
    const body = type ? type.encode(request).finish() : JSON.stringify(request);
    yield { body, spans: spans.length };
  }
}

/** One JSON document. It has one line, so it is also a file of JSON lines. */
export function* toOtlpJson(job: Job): Generator<string> {
  yield '{"resourceSpans":[';
  let separator = '';
  for (const spans of inBatches(spansWithEvents(job), BATCH_BYTES, roughBytes)) {
    for (const resource of toResourceSpans(job.graph, spans, String)) {
      yield separator + JSON.stringify(resource);
      separator = ',';
    }
  }
  yield ']}\n';
}

export async function* toOtlpLines(job: Job): AsyncGenerator<string> {
  for await (const { body } of otlpRequests(job, 'json')) yield `${body as string}\n`;
}

/** Protobuf messages in a row read as one. */
export async function* toOtlpProtobuf(job: Job): AsyncGenerator<Uint8Array> {
  for await (const { body } of otlpRequests(job, 'protobuf')) yield body as Uint8Array;
}

/** A span keeps as many events as fit in one batch, since it cannot be split. */
function* spansWithEvents(job: Job): Generator<OtlpSpan> {
  let dropped = 0;
  for (const span of spansOf(job)) {
    const all = eventsOfHalf(job.graph, span);
    const events: OtlpSpan['events'] = [];
    let bytes = 0;
    for (const event of all) {
      const attributes: Attributes = new Map(Object.entries(event.fields));
      if (event.mark) attributes.set('callweave.mark', event.mark);
      bytes += eventBytes({ name: event.name, attributes });
      if (bytes > BATCH_BYTES) break;
      events.push({ name: event.name, timeNs: eventTimeNs(job.graph, event), attributes });
    }
    dropped += all.length - events.length;
    yield Object.assign(span, { events, droppedEvents: all.length - events.length });
  }
  if (dropped > 0) job.warn(`events left out of spans that had too many: ${dropped}`);
}

function roughBytes(span: OtlpSpan): number {
  return span.events.reduce((sum, event) => sum + eventBytes(event), 320 + eventBytes(span));
}

function eventBytes({ name, attributes }: Pick<Span, 'name' | 'attributes'>): number {
  let bytes = 80 + jsonBytes(name);
  for (const [key, value] of attributes) {
    bytes += 50 + jsonBytes(key) + (typeof value === 'string' ? jsonBytes(value) : 0);
  }
  return bytes;
}

/** A character takes up to six. Protobuf never takes more than JSON. */
function jsonBytes(text: string): number {
  return /[^ !#-[\]-~]/.test(text) ? Buffer.byteLength(JSON.stringify(text)) : text.length;
}

function toResourceSpans(
  graph: CallGraph,
  spans: OtlpSpan[],
  toId: (hex: string) => unknown,
): object[] {
  const byActor = new Map<Actor, object[]>();
  for (const span of spans) {
    const { actor, status } = span;
    // OTLP needs both times. Attributes say which one stands in for the other.
    const startNs = span.startNs ?? span.endNs ?? BigInt(graph.originUs) * 1000n;
    if (!byActor.has(actor)) byActor.set(actor, []);
    byActor.get(actor)!.push({
      traceId: toId(span.chain),
      spanId: toId(span.id),
      parentSpanId: span.parent === null ? undefined : toId(span.parent),
      name: wellFormed(span.name),
      kind: KINDS[span.kind],
      startTimeUnixNano: String(startNs),
      endTimeUnixNano: String(span.endNs ?? startNs),
      attributes: toKeyValues(span.attributes),
      events: span.events.length === 0 ? undefined : span.events.map(toEvent),
      droppedEventsCount: span.droppedEvents || undefined,
      status: status === 'error' ? { code: STATUS_ERROR } : undefined,
    });
  }
  return Array.from(byActor, ([actor, spans]) => ({
    resource: {
      attributes: toKeyValues(actorAttributes(actor).set('service.name', actor.service)),
    },
    scopeSpans: [{ scope: { name: 'callweave' }, spans }],
  }));
}

function toEvent({ name, timeNs, attributes }: OtlpSpan['events'][number]): object {
  return {
    timeUnixNano: String(timeNs),
    name: wellFormed(name),
    attributes: toKeyValues(attributes),
  };
}

function toKeyValues(attributes: Attributes): object[] {
  const list: object[] = [];
  for (const [key, value] of attributes)
    list.push({ key: wellFormed(key), value: toAny(key, value) });
  return list;
}

function toAny(key: string, value: string | number | boolean): object {
  if (typeof value === 'string') return { stringValue: wellFormed(value) };
  if (typeof value === 'boolean') return { boolValue: value };
  // Back ends keep one type for a key, so a time is a double even when it is whole.
  const isTime = key.startsWith('callweave.') && key.endsWith('_us');
  if (Number.isSafeInteger(value) && !isTime) return { intValue: String(value) };
  return { doubleValue: Number.isFinite(value) ? value : String(value) };
}

/** Half of a surrogate pair is not UTF-8, and makes a receiver refuse the whole batch. */
function wellFormed(text: string): string {
  return /[\ud800-\udfff]/.test(text) ? text.replace(/\p{Surrogate}/gu, '\ufffd') : text;
}
