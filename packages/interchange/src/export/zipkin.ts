import type { CallGraph } from '@callweave/analyzer';
import { jsonItems } from './batches.js';
import type { Job } from './job.js';
import { eventTimeNs, eventsOfHalf } from './span-events.js';
import { actorAttributes, spansOf, type Span } from './spans.js';

/** A list of spans in Zipkin's v2 JSON. */
export function toZipkin(job: Job): Iterable<string> {
  function* spans(): Generator<object> {
    for (const span of spansOf(job)) yield toZipkinSpan(job.graph, span);
  }
  return jsonItems('[', spans(), ']');
}

function toZipkinSpan(graph: CallGraph, span: Span): object {
  const { kind, endNs } = span;
  const startNs = span.startNs ?? endNs;
  // Zipkin takes any `error` tag for a failure, whatever its value.
  if (String(span.attributes.get('error')) === 'false') span.attributes.delete('error');
  const tags = [...span.attributes, ...actorAttributes(span.actor)];
  if (span.status === 'error') tags.unshift(['error', 'true']);
  const remote = remoteOf(graph, span);
  const annotations = eventsOfHalf(graph, span).map((event) => ({
    timestamp: Number(eventTimeNs(graph, event) / 1000n),
    value:
      Object.keys(event.fields).length === 0
        ? event.name
        : `${event.name} ${JSON.stringify(event.fields)}`,
  }));
  return {
    traceId: span.chain,
    parentId: span.parent ?? undefined,
    id: span.id,
    kind: kind === 'internal' ? undefined : kind.toUpperCase(),
    name: span.name,
    timestamp: startNs === null ? undefined : Number(startNs / 1000n),
    // Zipkin reads 0 as "not known". Both ends round the same way, so a child stays in its parent.
    duration: endNs === null ? undefined : Math.max(1, Number(endNs / 1000n - startNs! / 1000n)),
    localEndpoint: { serviceName: span.actor.service },
    remoteEndpoint: remote ? { serviceName: remote } : undefined,
    annotations: annotations.length === 0 ? undefined : annotations,
    tags: Object.fromEntries(tags.map(([key, value]) => [key, String(value)])),
  };
}

/** For a message it is the broker, which both spans must name for Zipkin to link their services. */
function remoteOf(graph: CallGraph, { call, kind }: Span): string | null | undefined {
  if (kind === 'client') return graph.callee(call)?.service ?? graph.peer(call);
  if (kind === 'server') return graph.caller(call)?.service;
  return kind === 'internal' ? null : graph.transport(call);
}
