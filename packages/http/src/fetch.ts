// Node's `fetch` is undici, which announces each request, redirects included, on these channels.
import { subscribe } from 'node:diagnostics_channel';
import {
  REPLY_CLOCK_HEADER,
  currentLessor,
  type Ending,
  type Instrumentation,
  type Stub,
} from '@callweave/core/internal';
import {
  NOT_MEASURED,
  bodyTraffic,
  contentLength,
  isBodiless,
  statusOfCode,
  statusOfFailure,
} from './outcome.js';
import { PathNames } from './path-names.js';
import { setTraceHeaders, type UndiciHeaders } from './undici-headers.js';

/** Shared by all copies of this package, so that a request is recorded once. */
const EXCHANGE = Symbol.for('callweave.http.fetch');

interface Exchange {
  tracer: Instrumentation;
  stub: Stub;
  code: number | undefined;
  clock: string | undefined;
  replyBytes: number;
}

interface UndiciRequest extends UndiciHeaders {
  origin: string | URL;
  method: string;
  path: string;
  upgrade: string | null;
  contentLength: number | null;
  [EXCHANGE]?: Exchange;
}

interface Message {
  request: UndiciRequest;
  response: { statusCode: number; headers: Buffer[] };
  error?: unknown;
}

const pathNames = new PathNames();
let subscribed = false;
let everyRequestTracer: Instrumentation | undefined;

/** A traced form of Node's `fetch`, or of the one from the `undici` package. */
export function createFetch(tracer: Instrumentation): typeof fetch;
export function createFetch<F extends (...args: never[]) => Promise<unknown>>(
  tracer: Instrumentation,
  untraced: F,
): F;
export function createFetch(
  tracer: Instrumentation,
  untraced: (...args: never[]) => Promise<unknown> = globalThis.fetch,
): unknown {
  subscribeOnce();
  return function fetch(this: unknown, ...args: never[]): Promise<unknown> {
    if (!tracer.enabled) return untraced.apply(this, args);
    const lease = tracer.lease();
    return lease.apply(untraced, this, args).then(
      (response) => {
        lease.release();
        return response;
      },
      (error: unknown) => {
        lease.release();
        throw error;
      },
    );
  };
}

/** Traces all that this thread sends through any copy of undici, by `fetch` or otherwise. */
export function traceUndici(tracer: Instrumentation): void {
  everyRequestTracer = tracer;
  subscribeOnce();
}

function subscribeOnce(): void {
  if (subscribed) return;
  subscribed = true;
  subscribe('undici:request:create', (message) => {
    const tracer = currentLessor() ?? everyRequestTracer;
    tracer?.guard(() => start(tracer, (message as Message).request));
  });
  follow('headers', readReply);
  follow('trailers', (exchange, message) => end(exchange, message, statusOfCode(exchange.code!)));
  follow('error', (exchange, message) => end(exchange, message, statusOfFailure(message.error)));
}

function follow(event: string, handle: (exchange: Exchange, message: Message) => void): void {
  subscribe(`undici:request:${event}`, (message) => {
    const exchange = (message as Message).request[EXCHANGE];
    exchange?.tracer.guard(() => handle(exchange, message as Message));
  });
}

function start(tracer: Instrumentation, request: UndiciRequest): void {
  // Not every undici announces the end of a tunnel or of a WebSocket handshake.
  if (request[EXCHANGE] || request.upgrade || request.method === 'CONNECT') return;
  const stub = tracer.startStub('http', pathNames.name(request.method, request.path), {
    peer: peerOf(request.origin),
    url: request.path,
  });
  if (stub === undefined) return;
  request[EXCHANGE] = { tracer, stub, code: undefined, clock: undefined, replyBytes: NOT_MEASURED };
  setTraceHeaders(request, stub);
}

let lastPeer = { origin: '', address: '' };

function peerOf(given: string | URL): string {
  const origin = String(given);
  if (origin !== lastPeer.origin) {
    const address = origin.slice(origin.indexOf('//') + 2).replace(/^.*@|\/$/g, '');
    lastPeer = { origin, address };
  }
  return lastPeer.address;
}

function readReply(exchange: Exchange, message: Message): void {
  const { headers, statusCode } = message.response;
  exchange.code = statusCode;
  for (let i = 0; i < headers.length; i += 2) {
    if (isNamed(headers[i]!, REPLY_CLOCK_HEADER)) exchange.clock = headers[i + 1]!.toString();
    else if (isNamed(headers[i]!, 'content-length')) {
      exchange.replyBytes = contentLength(headers[i + 1]!.toString());
    }
  }
  if (!isBodiless(message.request.method, statusCode)) return;
  // undici may wait for the body that a 304's `Content-Length` speaks of.
  exchange.replyBytes = 0;
  end(exchange, message, statusOfCode(statusCode));
}

/** Without making a string of the bytes. Bit 5 lowers a letter, and a hyphen has it already. */
function isNamed(name: Buffer | string, lowerCase: string): boolean {
  if (name.length !== lowerCase.length) return false;
  if (typeof name === 'string') return name.toLowerCase() === lowerCase;
  for (let i = 0; i < name.length; i++)
    if ((name[i]! | 32) !== lowerCase.charCodeAt(i)) return false;
  return true;
}

function end(exchange: Exchange, { request, error }: Message, status: Ending['status']): void {
  const traffic = bodyTraffic(contentLength(request.contentLength), exchange.replyBytes);
  exchange.stub.end({ status, code: exchange.code, traffic, error }, exchange.clock);
}
