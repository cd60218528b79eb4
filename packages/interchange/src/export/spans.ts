import type { Actor, Call, CallGraph, Status } from '@callweave/analyzer';
import { PROBES_OF, actorOf, deliveriesFrom, halvesOf, idOf, type Half } from './halves.js';
import type { Job } from './job.js';

export type Attributes = Map<string, Call['attributes'][string]>;
export type SpanKind = 'internal' | 'server' | 'client' | 'producer' | 'consumer';

/** A half in the terms that OTLP and Zipkin share. */
export interface Span extends Half {
  actor: Actor;
  kind: SpanKind;
  chain: string;
  id: string;
  parent: string | null;
  name: string;
  status: Status;
  /** Since 1970, with the hosts' clocks brought into line. Null where the probe was not seen. */
  startNs: bigint | null;
  endNs: bigint | null;
  attributes: Attributes;
}

const CODE_KEYS = new Map([
  ['http', 'http.response.status_code'],
  ['grpc', 'rpc.grpc.status_code'],
]);

export function* spansOf(job: Job): Generator<Span> {
  const { graph } = job;
  const spanId = createSpanIds(graph);
  for (const half of halvesOf(job)) {
    const { call, side } = half;
    const [start, end] = PROBES_OF[side];
    const startNs = graph.timeNs(call, start);
    const sendUs = side === 'stub' && startNs !== null ? graph.sendUs(call) : null;
    const above = graph.parent(call);
    const stub = side === 'skeleton' ? graph.stubId(call) : null;
    yield {
      call,
      side,
      actor: actorOf(graph, half),
      kind: kindOf(graph, half),
      chain: graph.chain(call),
      id: spanId(half),
      parent:
        stub === null
          ? above < 0
            ? graph.missingParent(call)
            : graph.id(above)
          : spanId({ call, side: 'stub' }),
      name: graph.name(call),
      status: graph.status(call, side),
      startNs,
      endNs:
        sendUs === null ? graph.timeNs(call, end) : startNs! + BigInt(Math.round(sendUs * 1000)),
      attributes: attributesOf(graph, half),
    };
  }
}

/** Zipkin lets a client and a server share an id, and OTLP does not. The client gives way. */
function createSpanIds(graph: CallGraph): (half: Half) => string {
  const shared = new Uint8Array(graph.size);
  const seen = new Uint8Array(graph.size);
  for (let call = 0; call < graph.size; call++) {
    if (seen[call] || !graph.caller(call)?.imported || !graph.callee(call)) continue;
    const deliveries = deliveriesFrom(graph, call);
    const isShared = deliveries.some((other) => graph.id(other) === graph.stubId(other));
    for (const other of deliveries) [seen[other], shared[other]] = [1, Number(isShared)];
  }
  return (half) => {
    const id = idOf(graph, half);
    if (half.side === 'skeleton' || !shared[half.call]) return id;
    return (BigInt(`0x${id}`) ^ 0x9e3779b97f4a7c15n).toString(16).padStart(16, '0');
  };
}

export function kindOf(graph: CallGraph, { call, side }: Half): SpanKind {
  if (side === 'stub') return graph.oneWay(call) ? 'producer' : 'client';
  if (graph.local(call)) return 'internal';
  return graph.oneWay(call) ? 'consumer' : 'server';
}

/** The half's own attributes, and then what the span has no field for. */
export function attributesOf(graph: CallGraph, { call, side }: Half): Attributes {
  const attributes: Attributes = new Map(Object.entries(graph.attributes(call, side)));
  const set = (key: string, value: string | number | boolean | null): void => {
    if (value !== null) attributes.set(key, value);
  };
  const transport = graph.transport(call);
  const status = graph.status(call, side);
  const [start] = PROBES_OF[side];
  const offsetUs = (graph.rawTimeUs(call, start) ?? 0) - (graph.timeUs(call, start) ?? 0);

  set('callweave.transport', transport);
  set('callweave.status', status === 'cancelled' || status === 'open' ? status : null);
  set('callweave.one_way', graph.oneWay(call) || null);
  set('callweave.start_lost', !graph.hasProbe(call, start) || null);
  set('callweave.parent_inferred', graph.gap(call) || null);
  set('callweave.clock_offset_us', Math.round(offsetUs * 1000) / 1000 || null);
  set(CODE_KEYS.get(transport) ?? 'callweave.code', graph.code(call));
  set('callweave.request.messages', graph.requestMessages(call));
  set('callweave.request.bytes', graph.requestBytes(call));
  set('callweave.reply.messages', graph.replyMessages(call));
  set('callweave.reply.bytes', graph.replyBytes(call));
  if (transport === 'grpc') set('rpc.system', 'grpc');

  if (side === 'skeleton') {
    set('callweave.instance', graph.instance(call));
    set('callweave.cpu.exclusive_us', graph.exclusiveCpuUs(call));
    set('callweave.cpu.inclusive_us', graph.inclusiveCpuUs(call));
    set('callweave.heap.exclusive_bytes', graph.exclusiveHeapBytes(call));
    set('callweave.heap.inclusive_bytes', graph.inclusiveHeapBytes(call));
  } else if (!attributes.has('server.address')) {
    const peer = graph.peer(call);
    const [, address = peer, port] = /^([^:]+|\[.*\]):(\d{1,5})$/.exec(peer ?? '') ?? [];
    // The conventions give an IPv6 address no brackets.
    set('server.address', address?.replace(/^\[(.*)\]$/, '$1') ?? null);
    set('server.port', port === undefined ? null : Number(port));
  }
  return attributes;
}

/** In OpenTelemetry's words for a resource. */
export function actorAttributes({ id, host, pid, thread }: Actor): Attributes {
  const attributes: Attributes = new Map([['service.instance.id', id]]);
  if (host !== null) attributes.set('host.name', host);
  if (pid !== 0) attributes.set('process.pid', pid);
  if (thread !== 0) attributes.set('thread.id', thread);
  return attributes;
}
