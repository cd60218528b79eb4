import type { MessageHeaders, Payload } from './message.js';

export interface Message {
  value?: unknown;
  headers?: MessageHeaders;
  timestamp?: string;
  offset?: string;
}

export function payloadOf({ value, headers }: Message): Payload {
  // A null value is a tombstone.
  return { headers, body: value ?? '' };
}
