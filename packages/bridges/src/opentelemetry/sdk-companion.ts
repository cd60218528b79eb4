import type {
  Bridge,
  Companion,
  HalfKind,
  Origin,
  Skeleton,
  Stub,
  Tracer,
} from '@callweave/core/internal';
import type {
  Context,
  Span,
  SpanContext,
  SpanOptions,
  TextMapPropagator,
  TextMapSetter,
  Tracer as OtelTracer,
} from '@opentelemetry/api';
import {
  isSuppressed,
  receives,
  registry,
  sends,
  spanContextOf,
  toHeaders,
  type Api,
} from './api.js';

/** The SDK's span for the same half. The analyzer takes either id for the other. */
const SPAN_ID = 'otel.span_id';
/** The span that a stub's `traceparent` names, when the SDK has none for the request itself. */
const PARENT_SPAN_ID = 'otel.parent_span_id';

interface IdGenerator {
  generateTraceId(): string;
  generateSpanId(): string;
}

/** The field is private, and has had this name since version 1 of the SDK. */
type SdkTracer = OtelTracer & { _idGenerator?: IdGenerator };

interface Start {
  call: Skeleton | undefined;
  sends: boolean;
}

/** One tool's wrapper calls the other's within one turn of the event loop. */
interface Turn {
  stubs: Stub[];
  /** The ids of the spans that the SDK has written headers for. */
  injected: Set<string>;
  /** The last of them, until a stub takes it. */
  outgoing?: SpanContext | undefined;
  /** A server's or a consumer's span, until a skeleton takes it. */
  incoming?: SpanContext | undefined;
  /** A stub that has just begun a chain, until a client's span takes its id. */
  root?: Stub | undefined;
}

/**
 * Keeps a tracer in step with an SDK, whichever of the two sees a request first.
 *
 * The second to start a root takes the first one's trace id. On the wire, `traceparent` names the
 * SDK's span, as it would without us, and the `cw` entry names our stub.
 */
export class SdkCompanion implements Companion {
  readonly #api: Api;
  readonly #tracer: Tracer;
  readonly #bridge: Bridge;
  readonly #starts = new WeakMap<SpanContext, Start>();
  /** Skeletons for which the SDK has started no span yet. */
  readonly #unpaired = new WeakSet<Skeleton>();
  #propagator: TextMapPropagator | undefined;
  #turn: Turn | undefined;

  constructor(api: Api, tracer: Tracer) {
    this.#api = api;
    this.#tracer = tracer;
    this.#bridge = tracer.bridge();
  }

  /** Instrumentations hold their tracers already, so the class is changed. False if it takes no ids. */
  attach(): boolean {
    const sample: SdkTracer = this.#api.trace.getTracer('callweave');
    const prototype = Object.getPrototypeOf(sample) as SdkTracer;
    const { startSpan } = prototype;
    if (typeof startSpan !== 'function') return false;
    const around = this.#aroundStart.bind(this);
    prototype.startSpan = function (...args) {
      return around(this, args[1], () => startSpan.apply(this, args));
    };
    return sample._idGenerator !== undefined;
  }

  originOf(kind: HalfKind): Origin | undefined {
    const active = (kind === 'stub' ? this.#outgoing() : undefined) ?? this.#active();
    if (active === undefined) return undefined;
    // Any other span is left over from whoever opened the socket.
    if (kind === 'skeleton') {
      return active === this.#turn?.incoming ? { chain: active.traceId } : undefined;
    }
    const call = this.#bridge.currentCall();
    const follows =
      call === undefined ||
      (this.#starts.get(active)?.call === call && active.traceId !== this.#chainOf(call));
    return follows ? { chain: active.traceId } : undefined;
  }

  mutes(): boolean {
    return isSuppressed(this.#api.context.active());
  }

  skeletonStarted(skeleton: Skeleton): void {
    const turn = this.#turn;
    if (turn?.incoming?.traceId === this.#chainOf(skeleton) && turn.incoming === this.#active()) {
      skeleton.setAttribute(SPAN_ID, turn.incoming.spanId);
      turn.incoming = undefined;
    } else {
      this.#unpaired.add(skeleton);
    }
  }

  stubStarted(stub: Stub): void {
    const outgoing = this.#outgoing();
    const turn = this.#thisTurn();
    turn.outgoing = undefined;
    turn.stubs.push(stub);
    const sender = outgoing ?? this.#active();
    turn.root = sender || this.#bridge.currentCall() ? undefined : stub;
    if (sender === undefined || (!outgoing && sender.traceId !== this.#chainOf(stub))) return;
    if (stub.propagates) sendAs(stub, sender);
  }

  #aroundStart(sdk: SdkTracer, options: SpanOptions | undefined, start: () => Span): Span {
    const call = this.#tracer.enabled ? this.#bridge.currentCall() : undefined;
    const ids = sdk._idGenerator;
    const lender = this.#lender(options, call);
    if (lender !== undefined && ids !== undefined) {
      // The SDK asks for a trace id only for a root, and its sampler then sees ours.
      sdk._idGenerator = {
        generateTraceId: () => this.#chainOf(lender),
        generateSpanId: () => ids.generateSpanId(),
      };
    }
    try {
      const span = start();
      this.#tracer.guard(() => this.#noteStart(span.spanContext(), options, call));
      return span;
    } finally {
      if (ids !== undefined) sdk._idGenerator = ids;
    }
  }

  /** The half whose chain a span joins if it has no parent. */
  #lender(options: SpanOptions | undefined, call?: Skeleton): Skeleton | Stub | undefined {
    if (receives(this.#api, options?.kind))
      return call && this.#unpaired.has(call) ? call : undefined;
    if (options?.root) return undefined;
    const turn = this.#turn;
    if (call !== undefined || turn === undefined || !sends(this.#api, options?.kind)) return call;
    const { root } = turn;
    turn.root = undefined;
    return root;
  }

  #noteStart(span: SpanContext, options: SpanOptions | undefined, call?: Skeleton): void {
    const api = this.#api;
    if (!api.isSpanContextValid(span)) return;
    this.#watchPropagator();
    this.#starts.set(span, { call, sends: sends(api, options?.kind) });
    if (!receives(api, options?.kind)) return;
    if (call && this.#chainOf(call) === span.traceId && this.#unpaired.delete(call)) {
      call.setAttribute(SPAN_ID, span.spanId);
    } else {
      this.#thisTurn().incoming = span;
    }
  }

  /** It is registered apart from the provider, and usually after it. */
  #watchPropagator(): void {
    const { propagation } = registry();
    if (propagation === undefined || propagation === this.#propagator) return;
    this.#propagator = propagation;
    const { inject } = propagation;
    propagation.inject = (context, carrier, setter) => {
      inject.call(propagation, context, carrier, setter);
      this.#tracer.guard(() => this.#afterInject(context, carrier, setter));
    };
  }

  #afterInject(context: Context, carrier: unknown, setter: TextMapSetter): void {
    const span = spanContextOf(this.#api, context);
    if (span === undefined || isSuppressed(context) || !this.#starts.get(span)?.sends) return;
    const turn = this.#thisTurn();
    turn.injected.add(span.spanId);
    const stub = this.#bridge.currentStub();
    if (stub === undefined || stub !== turn.stubs.at(-1)) {
      turn.outgoing = span;
    } else if (stub.propagates) {
      // The SDK runs within our wrapper, and has just written over our headers.
      sendAs(stub, span);
      setter.set(carrier, 'traceparent', stub.traceparent);
      if (stub.tracestate) setter.set(carrier, 'tracestate', stub.tracestate);
    }
  }

  #thisTurn(): Turn {
    if (this.#turn !== undefined) return this.#turn;
    const turn: Turn = { stubs: [], injected: new Set() };
    queueMicrotask(() => {
      this.#turn = undefined;
      this.#tracer.guard(() => this.#recordSenders(turn));
    });
    return (this.#turn = turn);
  }

  /** Only now are both tools done with the headers. */
  #recordSenders({ stubs, injected }: Turn): void {
    for (const stub of stubs) {
      const id = sentId(stub);
      if (id === '' || id === this.#bridge.identify(stub).id) continue;
      stub.setAttribute(injected.delete(id) ? SPAN_ID : PARENT_SPAN_ID, id);
    }
  }

  /** The span whose headers wait for a stub. For `fetch`, the last stub may have taken them. */
  #outgoing(): SpanContext | undefined {
    const outgoing = this.#turn?.outgoing;
    const last = this.#turn?.stubs.at(-1);
    return last && sentId(last) === outgoing?.spanId ? undefined : outgoing;
  }

  #active(): SpanContext | undefined {
    return spanContextOf(this.#api, this.#api.context.active());
  }

  #chainOf(half: Skeleton | Stub): string {
    return this.#bridge.identify(half).chain;
  }
}

/** A span with no `tracestate` of its own leaves the stub's as it is. */
function sendAs(stub: Stub, span: SpanContext): void {
  const { traceparent, tracestate } = toHeaders(span);
  stub.sendAs(traceparent, tracestate || undefined);
}

function sentId({ traceparent }: Stub): string {
  return traceparent.slice(36, 52);
}
