import type { CallGraph } from '@callweave/analyzer';
import { jsonItems } from './batches.js';
import type { Job } from './job.js';
import { actorAttributes, spansOf, type Span } from './spans.js';

/** A list of spans in Zipkin's v2 JSON. */
export function toZipkin(job: Job): Iterable<string> {
  function* spans(): Generator<object> {
    for (const span of spansOf(job)) yield toZipkinSpan(job.graph, span);
  }
  return jsonItems('[', spans(), ']');
}

function toZipkinSpan(graph: CallGraph, span: Span): object {
  const { call, kind, endNs } = span;
  const startNs = span.startNs ?? endNs;
  const tags = [...span.attributes, ...actorAttributes(span.actor)];
  if (span.status === 'error') tags.unshift(['error', 'true']);
  const remote =
    kind === 'client'
      ? (graph.callee(call)?.service ?? graph.peer(call))
      : kind === 'server'
        ? graph.caller(call)?.service
        : null;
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
    tags: Object.fromEntries(tags.map(([key, value]) => [key, String(value)])),
  };
}
