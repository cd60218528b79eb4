// The app hands over its own copy of `@opentelemetry/api`. Only its types are imported here.
import type * as OpenTelemetry from '@opentelemetry/api';

export type Api = typeof OpenTelemetry;

/** The key of the SDK's `suppressTracing`, which exporters and instrumentations set. */
const SUPPRESSED = Symbol.for('OpenTelemetry SDK Context Key SUPPRESS_TRACING');

export function isSuppressed(context: OpenTelemetry.Context): boolean {
  return context.getValue(SUPPRESSED) === true;
}

export function sends(api: Api, kind: OpenTelemetry.SpanKind | undefined): boolean {
  return kind === api.SpanKind.CLIENT || kind === api.SpanKind.PRODUCER;
}

export function receives(api: Api, kind: OpenTelemetry.SpanKind | undefined): boolean {
  return kind === api.SpanKind.SERVER || kind === api.SpanKind.CONSUMER;
}

/** The span context of `context`, if it has a valid one. */
export function spanContextOf(
  api: Api,
  context: OpenTelemetry.Context,
): OpenTelemetry.SpanContext | undefined {
  const spanContext = api.trace.getSpanContext(context);
  return spanContext && api.isSpanContextValid(spanContext) ? spanContext : undefined;
}

export function toHeaders({ traceId, spanId, traceFlags, traceState }: OpenTelemetry.SpanContext): {
  traceparent: string;
  tracestate: string;
} {
  const flags = (traceFlags & 0xff).toString(16).padStart(2, '0');
  return {
    traceparent: `00-${traceId}-${spanId}-${flags}`.toLowerCase(),
    tracestate: traceState?.serialize() ?? '',
  };
}

/** Where every copy of the API keeps what is registered with it. */
export function registry(): {
  trace?: OpenTelemetry.TracerProvider;
  context?: OpenTelemetry.ContextManager;
  propagation?: OpenTelemetry.TextMapPropagator;
} {
  return (Reflect.get(globalThis, Symbol.for('opentelemetry.js.api.1')) as object) ?? {};
}
