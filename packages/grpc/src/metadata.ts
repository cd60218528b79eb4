import { mergeBaggage, type IncomingHeaders, type Stub } from '@callweave/core';
import type { Metadata } from '@grpc/grpc-js';

export function readTraceHeaders(metadata: Metadata): IncomingHeaders {
  return {
    traceparent: headerOf(metadata, 'traceparent'),
    tracestate: headerOf(metadata, 'tracestate'),
    baggage: headerOf(metadata, 'baggage'),
  };
}

function headerOf(metadata: Metadata, key: string): unknown {
  const values = metadata.get(key);
  return values.length > 1 ? values.join() : values[0];
}

/** A copy, since the caller may reuse or have signed its own. */
export function withTraceHeaders(metadata: Metadata, stub: Stub): Metadata {
  const copy = metadata.clone();
  setOwnHeader(copy, 'traceparent', stub.traceparent);
  if (stub.tracestate) setOwnHeader(copy, 'tracestate', stub.tracestate);
  else copy.remove('tracestate');
  if (stub.baggage) copy.set('baggage', mergeBaggage(copy.get('baggage').join(), stub.baggage));
  return copy;
}

/** For text that we wrote ourselves, which `set` would spend longer checking than we did writing. */
export function setOwnHeader(metadata: Metadata, key: string, value: string): void {
  const { internalRepr } = metadata as unknown as { internalRepr: unknown };
  if (internalRepr instanceof Map) internalRepr.set(key, [value]);
  else metadata.set(key, value);
}
