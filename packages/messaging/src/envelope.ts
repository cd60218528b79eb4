// For protocols with no headers: four lines of ASCII before the payload, whose bytes stay as they are.
//
//     <0x1e>cw1 \n traceparent \n tracestate \n baggage \n payload
import type { MessageHeaders, NamingOptions } from './message.js';

const MARK = '\x1ecw1\n';
/** A mark, a `traceparent` and the longest `tracestate` and `baggage` fit with room to spare. */
const MAX_HEAD_BYTES = 32 * 1024;

export interface EnvelopeOptions extends NamingOptions {
  /**
   * Carries the chain inside the payload where the protocol has no headers. Every subscriber must
   * set it too. A function chooses the destinations to send envelopes to; all that arrive are opened.
   */
  envelope?: boolean | ((destination: string) => boolean) | undefined;
}

export type Body = string | Buffer;

export function isBody(value: unknown): value is Body {
  return typeof value === 'string' || Buffer.isBuffer(value);
}

export function wantsEnvelope({ envelope }: EnvelopeOptions, destination: string): boolean {
  return typeof envelope === 'function' ? envelope(destination) : envelope === true;
}

/** Text stays text, and bytes stay bytes. */
export function seal(body: Body, headers: MessageHeaders): Body {
  const { traceparent, tracestate = '', baggage = '' } = headers as Record<string, string>;
  const head = `${MARK}${traceparent}\n${tracestate}\n${baggage}\n`;
  return typeof body === 'string' ? head + body : Buffer.concat([Buffer.from(head), body]);
}

/** Anything but a whole envelope comes back as it is. */
export function unseal(body: unknown): { body: unknown; headers?: MessageHeaders } {
  if (!isBody(body)) return { body };
  const text = (from: number, to: number): string =>
    typeof body === 'string' ? body.slice(from, to) : body.toString('latin1', from, to);
  if (text(0, MARK.length) !== MARK) return { body };
  const parentEnd = body.indexOf('\n', MARK.length);
  const stateEnd = parentEnd < 0 ? -1 : body.indexOf('\n', parentEnd + 1);
  const headEnd = stateEnd < 0 ? -1 : body.indexOf('\n', stateEnd + 1);
  if (headEnd < 0 || headEnd > MAX_HEAD_BYTES) return { body };
  return {
    body: typeof body === 'string' ? body.slice(headEnd + 1) : body.subarray(headEnd + 1),
    headers: {
      traceparent: text(MARK.length, parentEnd),
      tracestate: text(parentEnd + 1, stateEnd),
      baggage: text(stateEnd + 1, headEnd),
    },
  };
}
