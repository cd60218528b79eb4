import { REPLY_CLOCK_HEADER, mergeBaggage } from '@callweave/core';
import type { MessageHeaders, Payload } from './message.js';

const OURS = ['traceparent', 'tracestate', 'baggage', REPLY_CLOCK_HEADER];
/** Twice the longest `tracestate` that the standard allows. */
const MAX_VALUE_BYTES = 32 * 1024;

/** Our headers as text, under their lower-case names. One that came twice is joined with commas. */
export function readOurHeaders(headers: Payload['headers']): Record<string, string> {
  const found: Record<string, string> = {};
  for (const [key, value] of entriesOf(headers)) {
    const name = ourName(key);
    if (name === undefined) continue;
    const text = Array.isArray(value) ? value.map(textOf).join(',') : textOf(value);
    found[name] = name in found ? `${found[name]},${text}` : text;
  }
  return found;
}

/** A copy with `ours` in place of any that an earlier hop left. The app's own baggage stays. */
export function replaceOurHeaders(
  headers: Payload['headers'],
  ours: Record<string, string>,
): MessageHeaders {
  if (headers === undefined || headers === null) return ours;
  const entries = [...entriesOf(headers)];
  const kept = entries.filter(([key]) => !isReplaced(key, ours));
  const copy = Object.assign(Object.fromEntries(kept), ours);
  if (ours.baggage)
    copy.baggage = mergeBaggage(readOurHeaders(entries).baggage ?? '', ours.baggage);
  return copy;
}

/** Whether the header `key` makes way for `ours`. */
export function isReplaced(key: unknown, ours: MessageHeaders): boolean {
  const name = ourName(key);
  return name === 'baggage' ? name in ours : name !== undefined;
}

/** The caller's own object, where it is a plain one. */
export function untouched(headers: Payload['headers']): MessageHeaders | undefined {
  if (headers === undefined || headers === null) return undefined;
  return isIterable(headers) ? Object.fromEntries(entriesOf(headers)) : headers;
}

function entriesOf(headers: Payload['headers']): Iterable<readonly [string, unknown]> {
  if (typeof headers !== 'object' || headers === null) return [];
  return isIterable(headers) ? [...headers].filter(Array.isArray) : Object.entries(headers);
}

function isIterable(headers: unknown): headers is Iterable<readonly [string, unknown]> {
  return typeof headers === 'object' && headers !== null && Symbol.iterator in headers;
}

export function ourName(key: unknown): string | undefined {
  const name = textOf(key).toLowerCase();
  return OURS.includes(name) ? name : undefined;
}

function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (!(value instanceof Uint8Array) || value.byteLength > MAX_VALUE_BYTES) return '';
  return Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('latin1');
}
