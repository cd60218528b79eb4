import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { z } from 'zod';

/** The token that a route needs, where the collector has tokens. */
export type Access = 'ingest' | 'admin' | 'none';

export interface Exchange {
  readonly request: IncomingMessage;
  /** A handler that sends its headers through this owns the rest of the reply. */
  readonly response: ServerResponse;
  /** The decoded `:name` parts of the path. */
  readonly params: Record<string, string>;
  readonly query: URLSearchParams;
  /** Decompressed, and within the limits. */
  body(): Promise<Buffer>;
  /** Refuses a body that is not JSON or does not fit. No body is `{}`. */
  json<Schema extends z.ZodType>(schema: Schema): Promise<z.output<Schema>>;
}

export interface Route {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Such as `/api/v1/logs/:name`. */
  path: string;
  access: Access;
  /**
   * What it gives is sent as JSON, and undefined as 204. It refuses by throwing a `Refusal`, or
   * an `InputError` for 400.
   */
  handle(exchange: Exchange): unknown;
}

export function adminRoute(method: Route['method'], path: string, handle: Route['handle']): Route {
  return { method, path: `/api/v1/${path}`, access: 'admin', handle };
}

/** An answer other than success. The message is one line that names the cause. */
export class Refusal extends Error {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;

  constructor(status: number, message: string, headers: OutgoingHttpHeaders = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
  }
}

export class RouteTable {
  readonly #routes: { route: Route; parts: string[] }[] = [];

  add(...routes: Route[]): void {
    for (const route of routes) this.#routes.push({ route, parts: route.path.split('/') });
  }

  find(method: string, path: string): { route: Route; params: Record<string, string> } {
    const given = path.split('/');
    const matches = this.#routes.filter(
      ({ parts }) =>
        parts.length === given.length &&
        parts.every((part, i) => (part.startsWith(':') ? given[i] !== '' : part === given[i])),
    );
    if (matches.length === 0) throw new Refusal(404, `there is nothing at ${path}`);
    const match = matches.find(({ route }) => route.method === method);
    if (match === undefined) {
      const allow = matches.map(({ route }) => route.method).join(', ');
      throw new Refusal(405, `${path} takes ${allow}, not ${method}`, { allow });
    }
    const params: Record<string, string> = {};
    for (const [i, part] of match.parts.entries()) {
      if (part.startsWith(':')) params[part.slice(1)] = decode(given[i]!);
    }
    return { route: match.route, params };
  }
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw new Refusal(400, `"${part}" is not percent-encoded text`);
  }
}
