// What the producer and consumer API knows of a message, whatever the bus.
import type { Ending, Traffic } from '@callweave/core';

/** Names may be in any letter case. A value is a string, bytes, or a list of those. */
export type MessageHeaders = Readonly<Record<string, unknown>>;

export interface Payload {
  /** It is never changed. A `Map` or a list of pairs will do too. */
  headers?: MessageHeaders | Iterable<readonly [string, unknown]> | null | undefined;
  /** Text and binary data are measured. Nothing of it is recorded. */
  body?: unknown;
  /** The size, for a body that is neither. */
  bytes?: number | undefined;
}

export interface OutgoingMessage extends Payload {
  /** The topic, subject or queue, which names the call. */
  destination: string;
  /** The broker, such as `host:port`. */
  peer?: string | undefined;
}

export interface IncomingMessage extends Payload {
  /** The topic, subject or queue, which names the call. */
  destination: string;
  /** When the broker took the message, in ms since 1970. */
  timestampMs?: number | undefined;
  /** The sender waits for a reply, so the call stays in the sender's transaction. */
  expectsReply?: boolean | undefined;
}

export interface NamingOptions {
  /** Names a call from its destination, such as `devices/+/state` for `devices/42/state`. */
  name?: ((destination: string) => string) | undefined;
}

export interface BusOptions extends NamingOptions {
  /** The calls' `transport` in reports, such as `sqs`. */
  transport: string;
}

export const NOT_MEASURED = -1;

export function sizeOf({ body, bytes }: Payload): number {
  if (bytes !== undefined) return Number.isSafeInteger(bytes) && bytes >= 0 ? bytes : NOT_MEASURED;
  if (typeof body === 'string') return Buffer.byteLength(body);
  return ArrayBuffer.isView(body) || body instanceof ArrayBuffer ? body.byteLength : NOT_MEASURED;
}

/** Any `error` but null and undefined is a failure. */
export function endingOf(error: unknown, requestBytes: number, reply?: Payload): Ending {
  const traffic: Traffic = {
    requestMessages: 1,
    requestBytes,
    replyMessages: reply ? 1 : NOT_MEASURED,
    replyBytes: reply ? sizeOf(reply) : NOT_MEASURED,
  };
  if (error === undefined || error === null) return { status: 'ok', traffic };
  const aborted = error instanceof Error && error.name === 'AbortError';
  return { status: aborted ? 'cancelled' : 'error', traffic, error };
}
