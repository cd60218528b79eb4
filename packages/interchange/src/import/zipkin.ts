import {
  ShapeError,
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
import { flatValue, kindNamed, takeFailure, type Attributes, type Endpoint } from './span.js';

/** Zipkin v2. Its unit is a span. */
export const zipkin: JsonFormat = {
  matches: (unit) => ('traceId' in unit && 'id' in unit) || 'localEndpoint' in unit,
  read(span, sink) {
    const annotations = itemsOf(span.annotations, 'annotations');
    if ('binaryAnnotations' in span || annotations.some((annotation) => 'endpoint' in annotation)) {
      throw new ShapeError('this is Zipkin v1. Fetch the trace from /api/v2');
    }
    if ('instrumentationScope' in span || 'instrumentationLibrary' in span) {
      throw new ShapeError("this is a span of OpenTelemetry's SDK, not OTLP. Use an OTLP exporter");
    }
    const chain = traceIdOf(span.traceId, "a span's traceId");
    const id = spanIdOf(span.id, "a span's id");
    const attributes: Attributes = new Map();
    for (const [key, value] of Object.entries(objectOf(span.tags, "a span's tags"))) {
      attributes.set(key, flatValue(value));
    }
    const kindName = textOf(span.kind, "a span's kind");
    const kind = kindName ? kindNamed(kindName) : span.shared === true ? 'server' : undefined;
    if (kindName && !kind) sink.note('spans of an unknown kind, read as local calls');
    const startNs = nsOf(span.timestamp, "a span's timestamp", 'µs');
    const durationNs = nsOf(span.duration, "a span's duration", 'µs');
    const isWhole = startNs !== undefined && durationNs !== undefined;

    const local = endpointOf(objectOf(span.localEndpoint, "a span's localEndpoint"));
    const remote = endpointOf(objectOf(span.remoteEndpoint, "a span's remoteEndpoint"));
    // OpenTelemetry's exporters copy the resource into the tags.
    const resource: Attributes = new Map([['ip', local.ip ?? '']]);
    for (const key of ['host.name', 'process.pid', 'service.instance.id']) {
      if (attributes.has(key)) resource.set(key, attributes.get(key)!);
    }
    sink.add({
      actor: sink.actor(local.service, resource),
      chain,
      id,
      parent: parentIdOf(span.parentId, "a span's parentId"),
      references: [],
      kind,
      name: textOf(span.name, "a span's name"),
      startNs,
      endNs: isWhole ? startNs + durationNs : undefined,
      failed: takeFailure(attributes),
      durationNs,
      local,
      remote,
      attributes,
      events: annotations.map(({ value }) => textOf(value, "an annotation's value") ?? ''),
    });
  },
};

function endpointOf({ serviceName, ipv4, ipv6, port }: JsonObject): Endpoint {
  const ip = textOf(ipv4 ?? ipv6, "an endpoint's address");
  const suffix = port ? `:${textOf(port, "an endpoint's port")}` : '';
  return {
    service: textOf(serviceName, "an endpoint's serviceName"),
    ip,
    address: ip && (ip.includes(':') && suffix ? `[${ip}]` : ip) + suffix,
  };
}
