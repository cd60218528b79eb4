// One small trace in every format: a browser's request to `web`, which asks `stock` and fails.
import { Readable } from 'node:stream';
import { loadInputs } from '@callweave/interchange';
import { loadOtlpSchema } from '../../packages/interchange/src/import/otlp-schema.ts';

export const CHAIN = '0af7651916cd43dd8448eb211c80319c';
export const START_US = 1_700_000_000_000_000;
export const hexId = (number) => number.toString(16).padStart(16, '0');

export const SPANS = [
  { id: 0xa1, service: 'web', kind: 'server', name: 'checkout', at: 0, us: 900 },
  { id: 0xa2, parent: 0xa1, service: 'web', name: 'Größe 📦', at: 10, us: 40 },
  { id: 0xa3, parent: 0xa1, service: 'web', kind: 'client', name: 'ask', at: 100, us: 500 },
  {
    id: 0xb1,
    parent: 0xa3,
    service: 'stock',
    kind: 'server',
    name: 'take',
    at: 150,
    us: 380,
    failed: true,
  },
];

/** What `outline` gives for `SPANS`. */
export const OUTLINE = [
  [hexId(0xa1), null, null, 'web', 'checkout', 'ok', '23', 900],
  [hexId(0xa2), hexId(0xa1), null, 'web', 'Größe 📦', 'ok', '23', 40],
  [hexId(0xb1), hexId(0xa1), 'web', 'stock', 'take', 'error', '1234', 500],
];

export function outline(calls) {
  return calls.map((call) => {
    const { id, parent, caller, service, name, status, probes, durationUs } = call;
    return [id, parent, caller, service, name, status, probes.join(''), durationUs];
  });
}

const KINDS = [undefined, undefined, 'server', 'client', 'producer', 'consumer'];
const byService = (spans) =>
  [...new Set(spans.map((span) => span.service))].map((service) => [
    service,
    spans.filter((span) => span.service === service),
  ]);
const attributesOf = (tags = {}) =>
  Object.entries(tags).map(([key, value]) => ({ key, value: { stringValue: value } }));

export function otlp(spans = SPANS) {
  const span = ({ id, parent, kind, name, at, us, failed, tags }) => ({
    traceId: CHAIN,
    spanId: hexId(id),
    parentSpanId: parent && hexId(parent),
    name,
    kind: KINDS.lastIndexOf(kind),
    startTimeUnixNano: `${START_US + at}000`,
    endTimeUnixNano: `${START_US + at + us}000`,
    attributes: attributesOf(tags),
    status: { code: failed ? 2 : 0 },
  });
  return {
    resourceSpans: byService(spans).map(([service, own]) => ({
      resource: { attributes: attributesOf({ 'service.name': service }) },
      scopeSpans: [{ scope: { name: 'test' }, spans: own.map(span) }],
    })),
  };
}

export function jaeger(spans = SPANS) {
  const span = ({ id, parent, service, kind, name, at, us, failed }) => ({
    traceID: CHAIN,
    spanID: hexId(id),
    operationName: name,
    references: parent ? [{ refType: 'CHILD_OF', traceID: CHAIN, spanID: hexId(parent) }] : [],
    startTime: START_US + at,
    duration: us,
    tags: [
      ...(kind ? [{ key: 'span.kind', type: 'string', value: kind }] : []),
      ...(failed ? [{ key: 'error', type: 'bool', value: true }] : []),
    ],
    processID: `p-${service}`,
  });
  const processes = byService(spans).map(([serviceName]) => [`p-${serviceName}`, { serviceName }]);
  return {
    data: [{ traceID: CHAIN, spans: spans.map(span), processes: Object.fromEntries(processes) }],
    errors: null,
  };
}

export function zipkin(spans = SPANS) {
  return spans.map(({ id, parent, service, kind, name, at, us, failed }) => ({
    traceId: CHAIN,
    id: hexId(id),
    parentId: parent && hexId(parent),
    kind: kind?.toUpperCase(),
    name,
    timestamp: START_US + at,
    duration: us,
    localEndpoint: { serviceName: service },
    tags: failed ? { error: 'sold out' } : {},
  }));
}

const Request = (await loadOtlpSchema()).lookupType('ExportTraceServiceRequest');

export function protobuf(spans = SPANS) {
  const request = JSON.parse(JSON.stringify(otlp(spans)), (key, value) =>
    key.endsWith('Id') ? Buffer.from(value, 'hex') : value,
  );
  return Buffer.from(Request.encode(Request.fromObject(request)).finish());
}

/** As the OpenTelemetry Collector's file exporter writes a request. */
export function framed(request) {
  const prefix = Buffer.alloc(4);
  prefix.writeUInt32BE(request.length);
  return Buffer.concat([prefix, request]);
}

export const jsonLines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join('');

export const TEXTS = {
  'OTLP JSON': JSON.stringify(otlp(), null, 2),
  'OTLP JSON lines': jsonLines(SPANS.map((span) => otlp([span]))),
  Jaeger: JSON.stringify(jaeger(), null, 2),
  Zipkin: JSON.stringify(zipkin(), null, 2),
};

export const FILES = {
  ...TEXTS,
  'OTLP protobuf': protobuf(),
  'framed OTLP protobuf': Buffer.concat(SPANS.map((span) => framed(protobuf([span])))),
};

/** An input named `in`, of bytes, text, or a value as JSON. */
export function input(content, chunkBytes = Infinity) {
  const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
  const bytes = Buffer.from(isRaw ? content : JSON.stringify(content));
  function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkBytes) yield bytes.subarray(at, at + chunkBytes);
  }
  return { name: 'in', chunks: Readable.from(chunks()) };
}

export const load = (content, chunkBytes) => loadInputs([input(content, chunkBytes)]);
export const callsOf = async (content, chunkBytes) => [
  ...(await load(content, chunkBytes)).calls(),
];
