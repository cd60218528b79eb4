// What the messages of `nats` look like, and how our headers join them.
import { withFields } from './broker-client.js';
import { sizeOf, type MessageHeaders, type Payload } from './message.js';

export interface NatsHeaders extends Iterable<[string, string[]]> {
  readonly code?: number;
  readonly description?: string;
}

export interface NatsMessage {
  readonly subject: string;
  readonly reply?: string;
  readonly data: Uint8Array;
  readonly headers?: NatsHeaders;
}

export interface PublishOptions {
  reply?: string;
  headers?: NatsHeaders;
}

export interface Connection {
  readonly info?: { headers?: boolean; max_payload?: number };
  readonly services: object;
  getServer(): string;
}

/** The server's own protocols: JetStream's API, key-value and object stores, and monitoring. */
const SYSTEM = /(^|\.)\$(JS|KV|O|SYS|SRV)\./;

export function isTraceable(subject: unknown): subject is string {
  return typeof subject === 'string' && subject !== '' && !SYSTEM.test(subject);
}

/** Each inbox has a random name. */
export function destinationOf(subject: string): string {
  return subject.startsWith('_INBOX.') ? '_INBOX.*' : subject;
}

export function incomingPayload(message: NatsMessage): Payload & { headers?: NatsHeaders } {
  try {
    return { body: message.data, headers: message.headers };
  } catch {
    // Headers are parsed on the first read, which throws if another client sent a bad name.
    return { body: message.data };
  }
}

export function outgoingPayload(data: unknown, options: unknown): Payload {
  return { body: data ?? '', headers: (options as PublishOptions | undefined)?.headers };
}

/** The error that a reply stands for: a status from the server, or a service's own error. */
export function errorIn(headers: Payload['headers']): { code: string } | undefined {
  if (typeof headers !== 'object' || headers === null) return undefined;
  const { code = 0 } = headers as NatsHeaders;
  if (code >= 300) return { code: String(code) };
  if (!(Symbol.iterator in headers)) return undefined;
  for (const [name, values] of headers as NatsHeaders) {
    if (name === 'Nats-Service-Error-Code') return { code: String(values[0]) };
  }
  return undefined;
}

/**
 * A copy of `options` with `headers` in it. The caller's own go instead if the server takes no
 * headers, or if ours would make the message too large for it.
 */
export function withHeaders(
  { info }: Connection,
  data: unknown,
  options: unknown,
  headers: MessageHeaders | undefined,
): unknown {
  if (!headers || !info?.headers) return options;
  const given = (options as PublishOptions | undefined)?.headers;
  // Anything else is not the library's own kind, and is for the library to refuse.
  if (given && !(Symbol.iterator in Object(given) && 'encode' in Object(given))) return options;
  const bytes = encode(headers, given);
  if (bytes.length + sizeOf({ body: data ?? '' }) > (info.max_payload ?? Infinity)) return options;
  // The library asks only this of them. Importing its class would make it a hard dependency.
  return withFields(options, { headers: { encode: () => bytes } });
}

function encode(headers: MessageHeaders, given: NatsHeaders | undefined): Buffer {
  let text = 'NATS/1.0';
  if (given?.code && given.description) text += ` ${given.code} ${given.description}`;
  for (const [name, values] of Object.entries(headers)) {
    for (const value of [values].flat()) text += `\r\n${name}: ${String(value)}`;
  }
  return Buffer.from(`${text}\r\n\r\n`);
}
