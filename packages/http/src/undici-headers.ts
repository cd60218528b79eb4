import { mergeBaggage, type Stub } from '@callweave/core';
import { baggageIn, replaceHeaders, traceHeaders, type Replacements } from './headers.js';

export interface UndiciHeaders {
  /** Lines of text before undici 6. */
  headers: string | unknown[];
  addHeader?(name: string, value: unknown): unknown;
}

/** The request's own `addHeader` would append to a header that the caller forwarded. */
export function setTraceHeaders(request: UndiciHeaders, stub: Stub): void {
  replace(request, (given) => traceHeaders(stub, given));
  if (stub.accompanied && stub.propagates) mergeLateHeaders(request, stub);
}

/**
 * An OpenTelemetry SDK that hears of the request after us appends its headers to ours, and a
 * `traceparent` that comes twice is void. So the stub takes them, and each is set once.
 */
function mergeLateHeaders(request: UndiciHeaders, stub: Stub): void {
  const { addHeader } = request;
  if (addHeader === undefined) return;
  request.addHeader = function (name, value) {
    if (name === 'baggage') {
      replace(request, (given) => ({ baggage: mergeBaggage(String(value), baggageIn(given)) }));
      return this;
    }
    if (name === 'traceparent') stub.sendAs(value);
    else if (name === 'tracestate') stub.sendAs(stub.traceparent, value);
    else return addHeader.call(this, name, value);
    replace(request, (given) => traceHeaders(stub, given));
    return this;
  };
}

function replace(request: UndiciHeaders, choose: (given: unknown[]) => Replacements): void {
  if (typeof request.headers !== 'string') {
    request.headers = replaceHeaders(request.headers, choose(request.headers)) as unknown[];
    return;
  }
  const given = [...request.headers.matchAll(/^([^:]+): (.*)\r\n/gm)].map((line) => line.slice(1));
  const lines = replaceHeaders(given, choose(given)) as string[];
  request.headers = lines.flat().reduce((all, part, i) => all + part + (i % 2 ? '\r\n' : ': '), '');
}
