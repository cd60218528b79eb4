import type http from 'node:http';
import type { ClientRequest, IncomingMessage, RequestOptions } from 'node:http';
import {
  REPLY_CLOCK_HEADER,
  mergeBaggage,
  type Ending,
  type Instrumentation,
  type Stub,
} from '@callweave/core';
import { captureClientBodies } from './bodies.js';
import { isBaggage, replaceHeaders, traceHeaders } from './headers.js';
import { intercept } from './intercept.js';
import { NOT_MEASURED, bodyTraffic, chunkBytes, statusOfCode, statusOfFailure } from './outcome.js';
import { PathNames } from './path-names.js';

/** Marks our copy of the options, so that a second wrapper around `request` stands aside. */
const TRACED = Symbol.for('callweave.http.traced');

const pathNames = new PathNames();

export type HttpClient = Pick<typeof http, 'request' | 'get'>;

/** Traced forms of the `request` and `get` of `module`, which is `node:http` or `node:https`. */
export function createHttpClient<Module extends HttpClient>(
  tracer: Instrumentation,
  module: Module,
): Pick<Module, 'request' | 'get'> {
  const untraced = module.request as (...args: unknown[]) => ClientRequest;

  function request(this: unknown, ...args: unknown[]): ClientRequest {
    const started = tracer.guard(() => startStub(tracer, args));
    if (started === undefined) return untraced.apply(this, args);
    const { stub } = started;
    let outgoing: ClientRequest;
    try {
      outgoing = stub.apply(untraced, this, started.args);
    } catch (error) {
      stub.end({ status: 'error', error });
      throw error;
    }
    tracer.guard(() => {
      watch(stub, outgoing);
      if (stub.capturing) captureClientBodies(tracer, stub, outgoing);
    });
    return outgoing;
  }

  function get(this: unknown, ...args: unknown[]): ClientRequest {
    const outgoing = request.apply(this, args);
    outgoing.end();
    return outgoing;
  }

  return { request, get };
}

/** Takes `([url,] [options,] [callback])`, and returns the same with our headers in a copy. */
function startStub(
  tracer: Instrumentation,
  args: unknown[],
): { stub: Stub; args: unknown[] } | undefined {
  const [first] = args;
  // Node reports a bad URL itself.
  if (typeof first === 'string' && !URL.canParse(first)) return undefined;
  const url = typeof first === 'string' ? new URL(first) : isUrl(first) ? first : undefined;
  const at = url ? 1 : 0;
  const hasOptions = typeof args[at] !== 'function';
  const given = ((hasOptions && args[at]) || {}) as RequestOptions;
  if (TRACED in given) return undefined;

  const method = typeof given.method === 'string' ? given.method.toUpperCase() : '';
  const path = String(given.path ?? url?.pathname ?? '/');
  const name = pathNames.name(method || 'GET', path);
  const host = given.hostname ?? url?.hostname ?? given.host ?? 'localhost';
  const port = given.port ?? url?.port;
  const peer = given.socketPath ?? addressOf(host, port);
  const stub = tracer.startStub('http', name, { peer, url: path });
  if (stub === undefined) return undefined;

  const headers = replaceHeaders(given.headers, traceHeaders(stub, given.headers));
  const options = Object.assign({}, given, { headers, [TRACED]: true });
  return { stub, args: args.toSpliced(at, hasOptions ? 1 : 0, options) };
}

/** An IPv6 address comes in brackets from a URL, and without them from options. */
function addressOf(host: string, port: string | number | undefined): string {
  const name = host.includes(':') && !host.startsWith('[') ? `[${host}]` : host;
  return port ? `${name}:${port}` : name;
}

/** Node's own test, which tells a URL from the result of `url.parse`. */
function isUrl(value: unknown): value is URL {
  const { href, protocol, auth, path } = (value ?? {}) as RequestOptions & { href?: string };
  return Boolean(href && protocol) && auth === undefined && path === undefined;
}

function watch(stub: Stub, request: ClientRequest): void {
  let response: IncomingMessage | undefined;
  let requestBytes = 0;
  let replyBytes = NOT_MEASURED;
  const end = (status: Ending['status'], error?: unknown): void => {
    const traffic = bodyTraffic(requestBytes, replyBytes);
    const clock = response?.headers[REPLY_CLOCK_HEADER];
    stub.end({ status, code: response?.statusCode, traffic, error }, clock);
  };

  function watchResponse(incoming: IncomingMessage): void {
    replyBytes = 0;
    // The parser pushes the body's end when it arrives, whether or not the caller ever reads it.
    intercept(incoming, 'push', (push, self, args) => {
      replyBytes += chunkBytes(args);
      if (args[0] === null && incoming.complete) end(statusOfCode(incoming.statusCode!));
      return push.apply(self, args);
    });
    intercept(incoming, 'emit', (emit, self, args) => {
      if (args[0] === 'aborted') end(statusOfFailure(incoming.errored), incoming.errored);
      return stub.caller.apply(emit, self, args);
    });
  }

  // Events come from the socket, whose context is that of whoever opened it.
  intercept(request, 'emit', (emit, self, args) => {
    const [event, subject] = args;
    if (event === 'response') {
      watchResponse((response = subject as IncomingMessage));
      return stub.deliver(() => emit.apply(self, args));
    }
    if (event === 'upgrade' || event === 'connect') {
      response = subject as IncomingMessage;
      end(statusOfCode(response.statusCode!));
    } else if (event === 'error') end(statusOfFailure(subject), subject);
    else if (event === 'close') end('error');
    return stub.caller.apply(emit, self, args);
  });
  if (stub.baggage !== '' && stub.propagates) {
    // Some libraries set their headers only now.
    intercept(request, 'setHeader', (set, self, args) => {
      const [name, value] = args;
      if (!isBaggage(name) || typeof value !== 'string') return set.apply(self, args);
      return set.call(self, name, mergeBaggage(value, stub.baggage));
    });
  }
  intercept(request, 'destroy', (destroy, self, args) => {
    // A client that follows a redirect, as axios does, drops the request once it has the location.
    const redirected = !args[0] && Math.floor((response?.statusCode ?? 0) / 100) === 3;
    end(redirected ? 'ok' : statusOfFailure(args[0]), args[0]);
    return destroy.apply(self, args);
  });
  for (const key of ['write', 'end']) {
    intercept(request, key, (send, self, args) => {
      requestBytes += chunkBytes(args);
      return send.apply(self, args);
    });
  }
}
