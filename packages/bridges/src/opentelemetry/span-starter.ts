import type {
  Companion,
  Half,
  HalfKind,
  IncomingHeaders,
  Origin,
  Skeleton,
  Stub,
  Tracer,
} from '@callweave/core/internal';
import type { Context, Span, SpanOptions, Tracer as OtelTracer } from '@opentelemetry/api';
import { isSuppressed, receives, sends, type Api } from './api.js';
import { baggageHeader } from './baggage.js';
import type { CallContextManager } from './context-manager.js';
import { peerOf, transportOf } from './conventions.js';
import type { Parent, Spans } from './spans.js';

type SpanCallback = (span: Span) => unknown;

/** Starts a half for each span, and gives the tracer's own halves a span for a parent. */
export class SpanStarter implements Companion {
  /** Lets another copy of this package see that the work is done. */
  readonly providesApi = true;
  readonly #api: Api;
  readonly #tracer: Tracer;
  readonly #spans: Spans;
  readonly #contexts: CallContextManager;
  /** Set while a span's half starts. Its parent need not be the active span. */
  #starting: { origin: Origin | undefined } | undefined;

  constructor(api: Api, tracer: Tracer, spans: Spans, contexts: CallContextManager) {
    this.#api = api;
    this.#tracer = tracer;
    this.#spans = spans;
    this.#contexts = contexts;
  }

  tracerFor(ignored: boolean): OtelTracer {
    const contexts = this.#contexts;
    const startSpan: OtelTracer['startSpan'] = (name, options, context = contexts.active()) =>
      ignored
        ? this.#spans.ignored(context, receives(this.#api, options?.kind))
        : this.#startSpan(name, options ?? {}, context);

    const startActiveSpan = (name: string, ...rest: unknown[]): unknown => {
      const fn = rest.pop() as SpanCallback | undefined;
      if (typeof fn !== 'function') return undefined;
      const context = (rest[1] as Context | undefined) ?? contexts.active();
      const span = startSpan(name, rest[0] as SpanOptions | undefined, context);
      return contexts.with(this.#api.trace.setSpan(context, span), fn, undefined, span);
    };
    return { startSpan, startActiveSpan };
  }

  originOf(kind: HalfKind): Origin | undefined {
    if (kind === 'skeleton') return undefined;
    if (this.#starting) return this.#starting.origin;
    const context = this.#contexts.entered();
    return context && asOrigin(this.#spans.parentIn(context));
  }

  mutes(): boolean {
    return this.#starting === undefined && isSuppressed(this.#contexts.active());
  }

  stubStarted(stub: Stub): void {
    stub.baggage = this.#contexts.baggageHeader() ?? stub.baggage;
  }

  skeletonStarted(skeleton: Skeleton, headers: IncomingHeaders): void {
    // A consumer's span may well be followed by the next message's, with no headers either.
    if (this.#starting === undefined) this.#spans.noteArrival(skeleton, headers);
  }

  #startSpan(name: string, options: SpanOptions, context: Context): Span {
    const { trace, INVALID_SPAN_CONTEXT } = this.#api;
    if (isSuppressed(context)) return trace.wrapSpanContext(INVALID_SPAN_CONTEXT);
    const span = this.#tracer.guard(() => {
      const parent = options.root ? undefined : this.#spans.parentIn(context);
      this.#starting = { origin: asOrigin(parent) };
      try {
        const half = this.#startHalf(name, options, parent, context);
        if (half === undefined) return undefined;
        return this.#spans
          .of(half, options)
          .setAttributes(options.attributes)
          .addLinks(options.links);
      } finally {
        this.#starting = undefined;
      }
    });
    return span ?? trace.wrapSpanContext(trace.getSpanContext(context) ?? INVALID_SPAN_CONTEXT);
  }

  #startHalf(
    name: string,
    { kind, attributes }: SpanOptions,
    parent: Parent | undefined,
    context: Context,
  ): Half | undefined {
    const api = this.#api;
    const tracer = this.#tracer;
    const oneWay = kind === api.SpanKind.PRODUCER || kind === api.SpanKind.CONSUMER;
    if (sends(api, kind)) {
      const options = { peer: peerOf(attributes), oneWay };
      return this.#under(parent, () => tracer.startStub(transportOf(attributes), name, options));
    }
    const headers = this.#headersOfSender(parent, receives(api, kind));
    if (headers === undefined) return this.#under(parent, () => tracer.bridge().startLocal(name));
    const baggage = baggageHeader(api, context);
    return tracer.startSkeleton(transportOf(attributes), name, { ...headers, baggage }, { oneWay });
  }

  /** Undefined for a span that received nothing, which is a local call. */
  #headersOfSender(parent: Parent | undefined, serves: boolean): IncomingHeaders | undefined {
    if (parent === undefined) return serves ? {} : undefined;
    if ('headers' in parent) return parent.headers;
    if (!serves || !('caller' in parent.half)) return undefined;
    const { traceparent, tracestate } = parent.half;
    return { traceparent, tracestate };
  }

  /** Runs `start` in the call that is to be the new half's caller. */
  #under(parent: Parent | undefined, start: () => Half | undefined): Half | undefined {
    const tracer = this.#tracer;
    if (parent === undefined) return tracer.detach(() => tracer.guard(start));
    if ('headers' in parent) return start();
    const scope = 'caller' in parent.half ? parent.half.caller : parent.half;
    return scope === tracer.scope() ? start() : scope.run(() => tracer.guard(start));
  }
}

/** A call is a parent by being the current one. A stub or a remote span has to be named. */
function asOrigin(parent: Parent | undefined): Origin | undefined {
  return parent && ('headers' in parent || 'caller' in parent.half) ? parent : undefined;
}
