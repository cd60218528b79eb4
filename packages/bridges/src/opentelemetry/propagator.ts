import type { Tracer } from '@callweave/core';
import type { Context, TextMapGetter, TextMapPropagator, TextMapSetter } from '@opentelemetry/api';
import { isSuppressed, type Api } from './api.js';
import { baggageHeader, withBaggage } from './baggage.js';
import type { Spans } from './spans.js';

/** W3C Trace Context with the vector clock, and W3C Baggage. */
export class CallPropagator implements TextMapPropagator {
  readonly #api: Api;
  readonly #tracer: Tracer;
  readonly #spans: Spans;

  constructor(api: Api, tracer: Tracer, spans: Spans) {
    this.#api = api;
    this.#tracer = tracer;
    this.#spans = spans;
  }

  fields(): string[] {
    return ['traceparent', 'tracestate', 'baggage'];
  }

  inject(context: Context, carrier: unknown, setter: TextMapSetter): void {
    if (isSuppressed(context) || this.#spans.isIgnored(this.#api.trace.getSpan(context))) return;
    const headers = this.#tracer.guard(() => this.#headersFor(context)) ?? {};
    for (const [name, value] of Object.entries(headers)) {
      if (value && typeof value === 'string') setter.set(carrier, name, value);
    }
  }

  extract(context: Context, carrier: unknown, getter: TextMapGetter): Context {
    const read = (name: string): string => [getter.get(carrier, name) ?? []].flat().join(',');
    const extracted = this.#tracer.guard(() => {
      const traceparent = read('traceparent');
      // A framework that reads a request's headers again must not start a second delivery of it.
      const serving = this.#spans.serving(traceparent);
      const span = serving ?? this.#spans.remote({ traceparent, tracestate: read('tracestate') });
      // The call has that request's baggage, unless its sender is distrusted.
      const baggage = serving ? this.#tracer.baggage() : read('baggage');
      const next = withBaggage(this.#api, context, baggage);
      return span ? this.#api.trace.setSpan(next, span) : next;
    });
    return extracted ?? context;
  }

  #headersFor(context: Context): Record<string, unknown> {
    const parent = this.#spans.parentIn(context);
    const baggage = baggageHeader(this.#api, context);
    if (parent === undefined) return { baggage };
    if ('half' in parent && 'propagates' in parent.half && !parent.half.propagates) return {};
    const { traceparent, tracestate } =
      'half' in parent ? this.#tracer.bridge().headersOf(parent.half) : parent.headers;
    return { traceparent, tracestate, baggage };
  }
}
