import type { IncomingMessage, ServerResponse } from 'node:http';
import { types } from 'node:util';
import { REPLY_CLOCK_HEADER, type Instrumentation, type Skeleton } from '@callweave/core';
import { captureServerBodies } from './bodies.js';
import { declareRoutes } from './declarations.js';
import type { Route } from './express-route.js';
import { replaceHeaders } from './headers.js';
import { intercept, type Method } from './intercept.js';
import {
  NOT_MEASURED,
  bodyTraffic,
  chunkBytes,
  contentLength,
  isBodiless,
  statusOfCode,
} from './outcome.js';
import { ServerNaming } from './server-naming.js';

/** Shared by all copies of this package, so that a request is recorded once. */
export const EXCHANGE = Symbol.for('callweave.http.exchange');

export interface TracedRequest extends IncomingMessage {
  [EXCHANGE]?: ServerExchange;
}

type Methods = Record<'emit' | 'write' | 'end', Method>;
const prototypeOf = Object.getPrototypeOf as (object: Methods) => Methods;

/** One descriptor for all requests, which lets V8 give them one shape. */
const ROUTE_WATCH: PropertyDescriptor & ThisType<TracedRequest> = {
  configurable: true,
  get(): Route | undefined {
    return this[EXCHANGE]?.naming.route;
  },
  set(route: Route | undefined): void {
    this[EXCHANGE]?.naming.noteRoute(route);
  },
};

/** Express gives each request a shape of its own, so that every read of it is slow. We make few. */
export class ServerExchange {
  readonly skeleton: Skeleton;
  readonly naming: ServerNaming;
  readonly #tracer: Instrumentation;
  readonly #request: IncomingMessage;
  readonly #response: ServerResponse;
  readonly #socket: { destroyed: boolean } | undefined;
  #requestBytes = 0;
  #replyBytes = 0;
  #code: number | undefined = undefined;

  constructor(
    tracer: Instrumentation,
    skeleton: Skeleton,
    request: IncomingMessage,
    response: ServerResponse,
  ) {
    this.#tracer = tracer;
    this.skeleton = skeleton;
    this.#request = request;
    this.#response = response;
    this.#socket = request.socket;
    this.naming = new ServerNaming(request);
    skeleton.nameLater(() => this.naming.name(this.#code));
    Object.defineProperty(request, 'route', ROUTE_WATCH);

    this.#countRequestBytes();
    this.#watch(request as unknown as Methods, response as unknown as Methods);
    if (skeleton.capturing) captureServerBodies(tracer, skeleton, request, response);
    if (skeleton.wantsReplyClock || skeleton.distrusted) {
      intercept(response, 'writeHead', (writeHead, self, args) =>
        writeHead.apply(self, tracer.guard(() => this.#withClock(args)) ?? args),
      );
    }
  }

  /** What `intercept` does, written out: this is the hottest path, and named keys are far quicker. */
  #watch(request: Methods, response: Methods): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- each override needs its own `this`
    const exchange = this;
    const { skeleton } = this;
    const inherited = prototypeOf(response);
    const requestEmit = request.emit === prototypeOf(request).emit ? undefined : request.emit;
    const emit = response.emit === inherited.emit ? undefined : response.emit;
    const write = response.write === inherited.write ? undefined : response.write;
    const end = response.end === inherited.end ? undefined : response.end;

    // Events come from the socket, which serves other requests too.
    request.emit = function (...args) {
      return skeleton.apply(requestEmit ?? prototypeOf(request).emit, this, args);
    };
    response.emit = function (...args) {
      if (args[0] === 'close') exchange.#finish(undefined);
      return skeleton.apply(emit ?? prototypeOf(response).emit, this, args);
    };
    response.write = function (...args) {
      exchange.#replyBytes += chunkBytes(args);
      return (write ?? prototypeOf(response).write).apply(this, args);
    };
    response.end = function (...args) {
      exchange.#beforeEnd(args);
      return (end ?? prototypeOf(response).end).apply(this, args);
    };
  }

  #countRequestBytes(): void {
    const request = this.#request;
    const declared = request.headers['content-length'];
    if (declared !== undefined) {
      this.#requestBytes = contentLength(declared);
    } else if (request.httpVersionMajor > 1 || 'transfer-encoding' in request.headers) {
      if (request.readableLength > 0 || request.readableDidRead) this.#requestBytes = NOT_MEASURED;
      else {
        intercept(request, 'push', (push, self, args) => {
          this.#requestBytes += chunkBytes(args);
          return push.apply(self, args);
        });
      }
    }
  }

  /** Probe 3 comes before the last bytes leave, unless `end` is about to throw. */
  #beforeEnd(args: unknown[]): void {
    const [chunk] = args;
    const isBody = typeof chunk === 'string' || types.isUint8Array(chunk);
    const code = this.#response.statusCode;
    if ((chunk && !isBody && typeof chunk !== 'function') || !(code >= 100 && code <= 999)) return;
    this.#replyBytes += chunkBytes(args);
    this.#finish(code);
  }

  /** The headers carry the clock of this moment, which is past probe 3 only if `end` sends them. */
  #withClock(args: unknown[]): unknown[] {
    if (this.#response.headersSent) return args;
    // A proxy passes on the clock of the service behind it, which a stranger must not see.
    const clock = this.skeleton.distrusted ? '' : this.skeleton.replyClock();
    if (clock === '') this.#response.removeHeader(REPLY_CLOCK_HEADER);
    const at = typeof args[1] === 'string' || args[2] ? 2 : 1;
    if (args[at]) return args.with(at, replaceHeaders(args[at], { [REPLY_CLOCK_HEADER]: clock }));
    if (clock !== '') this.#response.setHeader(REPLY_CLOCK_HEADER, clock);
    return args;
  }

  /** `replied` is the status code, once the handler has ended its reply. */
  #finish(replied: number | undefined): void {
    if (this.skeleton.ended) return;
    this.#tracer.guard(() => {
      const traffic = bodyTraffic(
        this.#requestBytes,
        isBodiless(this.naming.method, replied) ? 0 : this.#replyBytes,
      );
      if (replied !== undefined && !this.#socket?.destroyed) {
        this.#code = replied;
        this.skeleton.end({ status: statusOfCode(replied), code: replied, traffic });
      } else {
        const { headersSent, statusCode, errored: error } = this.#response;
        const code = (this.#code = headersSent ? statusCode : undefined);
        this.skeleton.end({ status: error ? 'error' : 'cancelled', code, traffic, error });
      }
      declareRoutes(this.#tracer, this.naming.app);
    });
  }
}
