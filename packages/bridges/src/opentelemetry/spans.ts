import type { Half, IncomingHeaders, Skeleton, Tracer } from '@callweave/core/internal';
import type { Context, Span, SpanContext, SpanOptions } from '@opentelemetry/api';
import { spanContextOf, toHeaders, type Api } from './api.js';
import { CallSpan } from './call-span.js';

/** What a context names as the parent of a new span. */
export type Parent = { half: Half } | { headers: IncomingHeaders };

/** Knows which span stands for which half, or for which headers. */
export class Spans {
  readonly #api: Api;
  readonly #tracer: Tracer;
  readonly #byHalf = new WeakMap<Half, CallSpan>();
  readonly #extracted = new WeakMap<SpanContext, IncomingHeaders>();
  readonly #ignored = new WeakMap<Span, Span | undefined>();
  /** The `traceparent` that each skeleton came with, or empty. */
  readonly #arrivals = new WeakMap<Skeleton, unknown>();

  constructor(api: Api, tracer: Tracer) {
    this.#api = api;
    this.#tracer = tracer;
  }

  /** The same object each time. With `made`, the half was started for this span, which ends it. */
  of(half: Half, made?: SpanOptions): CallSpan {
    let span = this.#byHalf.get(half);
    if (span === undefined) {
      this.#byHalf.set(half, (span = new CallSpan(this.#api, this.#tracer, half, made)));
    }
    return span;
  }

  /** For a request that one of our adapters traces. It records nothing, and stands for its parent. */
  ignored(context: Context, serves: boolean): Span {
    const { trace, INVALID_SPAN_CONTEXT } = this.#api;
    const parent = trace.getSpan(context);
    const span = trace.wrapSpanContext(parent?.spanContext() ?? INVALID_SPAN_CONTEXT);
    // If a server has no call yet, the adapter is about to start one from the same headers.
    this.#ignored.set(span, serves && !(parent instanceof CallSpan) ? undefined : parent);
    return span;
  }

  withoutIgnored(context: Context): Context {
    const { trace } = this.#api;
    const span = trace.getSpan(context);
    if (!this.isIgnored(span)) return context;
    const parent = this.#ignored.get(span!);
    return parent ? trace.setSpan(context, parent) : trace.deleteSpan(context);
  }

  isIgnored(span: Span | undefined): boolean {
    return span !== undefined && this.#ignored.has(span);
  }

  /** Keeps the headers as they came, since the API's `TraceState` has tighter limits than ours. */
  remote(headers: { traceparent: string; tracestate: string }): Span | undefined {
    const sender = this.#tracer.bridge().read(headers);
    if (sender === undefined) return undefined;
    const spanContext: SpanContext = {
      traceId: sender.chain,
      spanId: sender.id!,
      traceFlags: sender.flags & this.#api.TraceFlags.SAMPLED,
      isRemote: true,
      ...(headers.tracestate && { traceState: this.#api.createTraceState(headers.tracestate) }),
    };
    this.#extracted.set(spanContext, headers);
    return this.#api.trace.wrapSpanContext(spanContext);
  }

  noteArrival(skeleton: Skeleton, { traceparent }: IncomingHeaders): void {
    this.#arrivals.set(skeleton, traceparent ?? '');
  }

  /** The span of the current call, if that call is the one that `traceparent` started. */
  serving(traceparent: string): CallSpan | undefined {
    const call = this.#tracer.bridge().currentCall();
    if (call === undefined || call.ended) return undefined;
    return call.distrusted || this.#arrivals.get(call) === traceparent ? this.of(call) : undefined;
  }

  parentIn(context: Context): Parent | undefined {
    const span = this.#api.trace.getSpan(context);
    if (span instanceof CallSpan) return span;
    const spanContext = spanContextOf(this.#api, context);
    return spanContext && { headers: this.#extracted.get(spanContext) ?? toHeaders(spanContext) };
  }
}
