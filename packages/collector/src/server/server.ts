import { once } from 'node:events';
import http, { type IncomingMessage, type ServerResponse } from 'node:http';
import https from 'node:https';
import { isIPv6, type AddressInfo } from 'node:net';
import { InputError } from '@callweave/analyzer';
import type { ErrorReply } from '@callweave/records/internal';
import { isDiskFull } from '../disk.js';
import { DEFAULT_LIMITS, type CollectorOptions, type Tokens } from '../options.js';
import { checkExposure, checkOrigin, checkToken } from './access.js';
import { BodyReader, parseJson } from './body.js';
import { RateLimit } from './rate-limit.js';
import { Refusal, RouteTable } from './routes.js';

const TIMEOUTS = { headersTimeout: 10_000, requestTimeout: 60_000, keepAliveTimeout: 30_000 };
const MAX_CONNECTIONS = 20_000;
/** Closing at once on a sender who is still writing would reset the refusal away. */
const LINGER_MS = 2000;
/** How long requests that are under way may take once the collector is told to stop. */
const CLOSING_MS = 2000;

const LISTEN_CAUSES: Record<string, string> = {
  EADDRINUSE: 'the port is in use',
  EADDRNOTAVAIL: 'this machine has no such address',
  ENOTFOUND: 'no such host',
  EACCES: 'permission denied',
};

/** The HTTP server: every request passes the same guards before its route sees it. */
export class ApiServer {
  readonly routes = new RouteTable();
  readonly #server: http.Server;
  readonly #host: string;
  readonly #options: CollectorOptions;
  readonly #tokens: Tokens;
  readonly #bodies: BodyReader;
  readonly #rate: RateLimit;
  readonly #running = new Set<Promise<void>>();

  constructor(options: CollectorOptions) {
    const { host = '127.0.0.1', tokens = {}, tls, limits: given = {} } = options;
    checkExposure(host, tokens);
    const limits = { ...DEFAULT_LIMITS };
    for (const name of Object.keys(limits) as (keyof typeof limits)[]) {
      limits[name] = given[name] ?? limits[name];
      if (!(limits[name] >= 1)) throw new InputError(`the limit ${name} must be 1 or more`);
    }
    this.#host = host.replace(/^\[(.*)\]$/, '$1');
    this.#options = options;
    this.#tokens = tokens;
    this.#bodies = new BodyReader(limits);
    this.#rate = new RateLimit(limits.requestsPerSecond);
    try {
      this.#server = tls
        ? https.createServer({ ...TIMEOUTS, ...tls })
        : http.createServer(TIMEOUTS);
    } catch (error) {
      throw new InputError(`the TLS certificate and key are unusable: ${(error as Error).message}`);
    }
    this.#server.maxConnections = MAX_CONNECTIONS;
    const serve = (request: IncomingMessage, response: ServerResponse): void => {
      const running = this.#serve(request, response).finally(() => this.#running.delete(running));
      this.#running.add(running);
    };
    this.#server.on('request', serve).on('checkContinue', serve);
  }

  /** Resolves to its URL. */
  async listen(): Promise<string> {
    const { port, tls, report } = this.#options;
    const name = isIPv6(this.#host) ? `[${this.#host}]` : this.#host;
    await once(this.#server.listen(port, this.#host), 'listening').catch(
      ({ code = '', message }: NodeJS.ErrnoException) => {
        throw new InputError(`cannot listen on ${name}:${port}: ${LISTEN_CAUSES[code] ?? message}`);
      },
    );
    this.#server.on('error', ({ message }) => report?.(message));
    return `${tls ? 'https' : 'http'}://${name}:${(this.#server.address() as AddressInfo).port}`;
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise((resolve) => (timer = setTimeout(resolve, CLOSING_MS)));
    await Promise.race([Promise.all(this.#running), late]);
    clearTimeout(timer);
    this.#server.closeAllConnections();
    await closed;
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const body = this.#bodies.open(request, response);
    response.setHeader('x-content-type-options', 'nosniff');
    response.setHeader('x-frame-options', 'DENY');
    response.setHeader('cache-control', 'no-store');
    try {
      const [, path = '', search] = /^([^?]*)(.*)$/s.exec(request.url!)!;
      const { route, params } = this.routes.find(request.method!, path);
      checkOrigin(request, this.#tokens);
      // Apart by access, so that busy services do not lock out a person on their host.
      this.#rate.take(`${route.access} ${request.socket.remoteAddress}`);
      checkToken(request, route.access, this.#tokens);
      const result: unknown = await route.handle({
        request,
        response,
        params,
        query: new URLSearchParams(search),
        body: body.read,
        json: async (schema) => parseJson(request, await body.read(), schema),
      });
      if (response.headersSent) return;
      if (result === undefined) response.writeHead(204).end();
      else sendJson(response, response.statusCode, result);
    } catch (error) {
      if (request.socket.destroyed) return;
      const { status, message, headers } = this.#toRefusal(error);
      if (response.headersSent) return void response.destroy();
      sendJson(response, status, { error: message } satisfies ErrorReply, headers);
      if (!request.complete) discardRest(request);
    } finally {
      body.release();
    }
  }

  #toRefusal(error: unknown): Refusal {
    if (error instanceof Refusal) return error;
    if (error instanceof InputError) return new Refusal(400, error.message);
    if (isDiskFull(error)) return new Refusal(507, "the collector's disk is full");
    this.#options.report?.(`a request failed: ${(error as Error).stack}`);
    return new Refusal(500, 'the collector failed. Its own output says how');
  }
}

function sendJson(
  response: ServerResponse,
  status: number,
  value: unknown,
  headers?: http.OutgoingHttpHeaders,
): void {
  const text = `${JSON.stringify(value)}\n`;
  const own = { 'content-type': 'application/json', 'content-length': Buffer.byteLength(text) };
  response.writeHead(status, { ...own, ...headers }).end(text);
}

function discardRest(request: IncomingMessage): void {
  const timer = setTimeout(() => request.socket.destroy(), LINGER_MS).unref();
  request.once('end', () => clearTimeout(timer)).resume();
}
