// Reads the JSON of Jaeger's query API, which is also what its page downloads.
import { createHash } from 'node:crypto';
import { firstText } from './conventions.js';
import {
  ShapeError,
  eachItem,
  integerOf,
  isObject,
  itemsOf,
  nsOf,
  objectOf,
  parentIdOf,
  spanIdOf,
  textOf,
  traceIdOf,
  type JsonObject,
} from './fields.js';
import type { JsonFormat } from './json-formats.js';
import type { SpanSink } from './span-sink.js';
import {
  flatValue,
  keepException,
  kindNamed,
  takeFailure,
  type Attributes,
  type Reference,
  type Span,
} from './span.js';

/** The name under each id of a trace, which may be read in parts. */
const NAMES = new WeakMap<JsonObject, Map<string, string | undefined>>();
const MAX_NAMES = 100_000;

/** Its unit is a trace. */
export const jaegerTrace: JsonFormat = {
  matches: (unit) => 'spans' in unit && ('traceID' in unit || 'processes' in unit),
  canReadPart: (unit) => 'processes' in unit && 'traceID' in unit,
  read(trace, sink) {
    const processes = objectOf(trace.processes, 'processes');
    const actors = new Map<string, number>();
    const actorOf = ({ process, processID }: JsonObject): number => {
      if (isObject(process)) return addProcess(process, sink);
      const key = textOf(processID, "a span's processID") ?? '';
      if (key !== '' && !Object.hasOwn(processes, key)) {
        sink.note('spans whose process is not in their trace');
      }
      if (!actors.has(key)) {
        const known = Object.hasOwn(processes, key) ? processes[key] : undefined;
        actors.set(key, addProcess(objectOf(known, 'a process'), sink));
      }
      return actors.get(key)!;
    };
    const names = NAMES.get(trace) ?? new Map<string, string | undefined>();
    NAMES.set(trace, names);
    eachItem(trace.spans, 'spans', (span) => {
      sink.add(setApart(readSpan(span, actorOf(span), trace), names));
    });
  },
};

/** A span that holds its own process, as Jaeger keeps it in Elasticsearch. */
export const jaegerSpan: JsonFormat = {
  matches: (unit) => 'spanID' in unit && 'process' in unit,
  read(span, sink) {
    sink.add(readSpan(span, addProcess(objectOf(span.process, "a span's process"), sink), span));
  },
};

/** Jaeger has no fragments, so another name under the same id is another span, not more of one. */
function setApart(span: Span, names: Map<string, string | undefined>): Span {
  const key = `${span.id} ${span.actor} ${span.kind}`;
  if (!names.has(key)) {
    if (names.size < MAX_NAMES) names.set(key, span.name);
  } else if (names.get(key) !== span.name) {
    span.attributes.set('span.id', span.id);
    span.id = createHash('sha256').update(`${span.id} ${span.name}`).digest('hex').slice(0, 16);
  }
  return span;
}

function addProcess({ serviceName, tags }: JsonObject, sink: SpanSink): number {
  return sink.actor(textOf(serviceName, "a process's serviceName"), tagsOf(tags));
}

function readSpan(span: JsonObject, actor: number, trace: JsonObject): Span {
  const chain = traceIdOf(span.traceID ?? trace.traceID, "a span's traceID");
  const id = spanIdOf(span.spanID, "a span's spanID");
  const attributes = tagsOf(span.tags);
  const kind = kindNamed(firstText(attributes, ['span.kind']) ?? '');
  if (kind) attributes.delete('span.kind');
  const events = itemsOf(span.logs, 'logs').map((log) => {
    const fields = tagsOf(log.fields);
    keepException(fields, attributes);
    return firstText(fields, ['event', 'message']) ?? '';
  });
  const startNs = nsOf(span.startTime, "a span's startTime", 'µs');
  const durationNs = nsOf(span.duration, "a span's duration", 'µs');
  if (startNs === undefined) throw new ShapeError("a span's startTime is missing");
  return {
    actor,
    chain,
    id,
    parent: parentIdOf(span.parentSpanID, "a span's parentSpanID"),
    references: itemsOf(span.references, 'references').flatMap((r) => readReference(r, chain)),
    kind,
    name: textOf(span.operationName, "a span's operationName"),
    startNs,
    endNs: durationNs === undefined ? undefined : startNs + durationNs,
    failed: takeFailure(attributes),
    attributes,
    events,
  };
}

function readReference({ refType, traceID, spanID }: JsonObject, own: string): Reference[] {
  const id = parentIdOf(spanID, "a reference's spanID");
  if (id === undefined) return [];
  const chain = traceIdOf(traceID ?? own, "a reference's traceID");
  const type = textOf(refType, "a reference's refType")?.toUpperCase();
  return [{ chain, id, followsFrom: type === 'FOLLOWS_FROM' }];
}

/** Tags may repeat a key. The first stands: Go's HTTP client sets `http.url` again, to the host. */
function tagsOf(list: unknown): Attributes {
  const tags: Attributes = new Map();
  for (const { key, type, value } of itemsOf(list, 'tags')) {
    const name = textOf(key, "a tag's key") ?? '';
    if (!tags.has(name))
      tags.set(name, type === 'int64' ? integerOf(value, "a tag's value") : flatValue(value));
  }
  return tags;
}
