// Reads OTLP from its JSON and from what protobufjs decodes, which have the same shape.
import { firstText } from './conventions.js';
import {
  eachItem,
  integerOf,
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
  SPAN_KINDS,
  flatValue,
  keepException,
  kindNamed,
  type Attributes,
  type Reference,
  type Span,
  type SpanKind,
} from './span.js';

/** The second is from before OTLP 0.15. Protobuf's own JSON mapping allows snake case. */
const SCOPE_LISTS = [
  'scopeSpans',
  'instrumentationLibrarySpans',
  'scope_spans',
  'instrumentation_library_spans',
];
const FAILED_BY_CODE = new Map<unknown, boolean>([
  [1, false],
  ['1', false],
  ['STATUS_CODE_OK', false],
  [2, true],
  ['2', true],
  ['STATUS_CODE_ERROR', true],
]);
/** Twelve days. A span that ends sooner after 1970 has made-up times, and may start at 0. */
const MADE_UP_NS = 10n ** 15n;
const MAX_VALUE_DEPTH = 64;

/** Its unit is a `ResourceSpans`. */
export const otlp: JsonFormat = {
  matches: (unit) => SCOPE_LISTS.some((key) => key in unit),
  canReadPart: (unit) => 'resource' in unit,
  read(unit, sink) {
    const addSpan = otlpSpanReader(unit.resource, sink);
    for (const key of SCOPE_LISTS) {
      eachItem(unit[key], key, ({ spans }) => eachItem(spans, 'spans', addSpan));
    }
  },
};

/** Returns the function that reads the spans of one resource. */
export function otlpSpanReader(resource: unknown, sink: SpanSink): (span: JsonObject) => void {
  const attributes = attributesOf(objectOf(resource, 'resource').attributes);
  let actor: number | undefined;
  return (span) => {
    actor ??= sink.actor(firstText(attributes, ['service.name']), attributes);
    sink.add(readSpan(span, actor, sink));
  };
}

function readSpan(span: JsonObject, actor: number, sink: SpanSink): Span {
  const chain = traceIdOf(span.traceId ?? span.trace_id, "a span's traceId");
  const id = spanIdOf(span.spanId ?? span.span_id, "a span's spanId");
  const attributes = attributesOf(span.attributes);
  const status = objectOf(span.status, "a span's status");
  const message = textOf(status.message, "a span's status message");
  if (message) attributes.set('otel.status_description', message);
  const events = itemsOf(span.events, 'events').map((event) => {
    if (event.name === 'exception') keepException(attributesOf(event.attributes), attributes);
    return textOf(event.name, "an event's name") ?? '';
  });

  // Protobuf cannot tell a time of 0 from none.
  const start = span.startTimeUnixNano ?? span.start_time_unix_nano;
  const end = span.endTimeUnixNano ?? span.end_time_unix_nano;
  const endNs = nsOf(end, "a span's endTimeUnixNano", 'ns') || undefined;
  const startNs =
    nsOf(start, "a span's startTimeUnixNano", 'ns') || (endNs! < MADE_UP_NS ? 0n : undefined);
  return {
    actor,
    chain,
    id,
    parent: parentIdOf(span.parentSpanId ?? span.parent_span_id, "a span's parentSpanId"),
    references: itemsOf(span.links, 'links').flatMap(readLink),
    kind: kindOf(span.kind, sink),
    name: textOf(span.name, "a span's name"),
    startNs,
    endNs,
    failed: FAILED_BY_CODE.get(status.code),
    attributes,
    events,
  };
}

/** A link may be to no span at all, for the sake of its attributes. */
function readLink(link: JsonObject): Reference[] {
  const id = parentIdOf(link.spanId ?? link.span_id, "a link's spanId");
  if (id === undefined) return [];
  const chain = traceIdOf(link.traceId ?? link.trace_id, "a link's traceId");
  const type = attributesOf(link.attributes).get('opentracing.ref_type');
  return [{ chain, id, followsFrom: type !== 'child_of' }];
}

function kindOf(value: unknown, sink: SpanSink): SpanKind | undefined {
  const text = textOf(value, "a span's kind");
  if (text === undefined || text === '0' || text === 'SPAN_KIND_UNSPECIFIED') return undefined;
  const kind = SPAN_KINDS[Number(text) - 1] ?? kindNamed(text);
  if (!kind) sink.note('spans of an unknown kind, read as local calls');
  return kind;
}

function attributesOf(list: unknown): Attributes {
  const attributes: Attributes = new Map();
  for (const { key, value } of itemsOf(list, 'attributes')) {
    attributes.set(textOf(key, "an attribute's key") ?? '', flatValue(plainValue(value, 0)));
  }
  return attributes;
}

/** An `AnyValue` has one field of its own, whose name gives the type. */
function plainValue(any: unknown, depth: number): unknown {
  if (depth > MAX_VALUE_DEPTH) return '…';
  const holder = objectOf(any, "an attribute's value");
  for (const type of Object.keys(holder)) {
    const value = holder[type];
    if (value === null) continue;
    const members = (): readonly JsonObject[] => itemsOf(objectOf(value, type).values, 'values');
    switch (type) {
      case 'intValue':
      case 'int_value':
        return integerOf(value, type);
      case 'doubleValue':
      case 'double_value':
        // JSON has no NaN, and `calls --json` would print it as null.
        return Number.isFinite(Number(textOf(value, type))) ? Number(value) : textOf(value, type);
      case 'arrayValue':
      case 'array_value':
        return members().map((member) => plainValue(member, depth + 1));
      case 'kvlistValue':
      case 'kvlist_value':
        return Object.fromEntries(
          members().map((m) => [textOf(m.key, 'a key') ?? '', plainValue(m.value, depth + 1)]),
        );
      default:
        return value instanceof Buffer ? value.toString('base64') : value;
    }
  }
  return null;
}
