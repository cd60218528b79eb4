// How verbs talk to a running collector.
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { InputError } from '@callweave/analyzer';
import { parseDestination, type Destination, type ErrorReply } from '@callweave/records/internal';
import { Option } from 'commander';
import type { Io } from './io.js';

const ANSWER_MS = 60_000;

export interface CollectorFlag {
  collector?: string;
}

export interface RequestOptions {
  /** Sent as JSON. */
  body?: unknown;
  query?: Record<string, string | number | undefined>;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** `status` is undefined when there was no answer. */
export class CollectorError extends InputError {
  readonly status: number | undefined;

  constructor(message: string, status?: number) {
    super(message);
    this.status = status;
  }
}

export function collectorOption(): Option {
  return new Option('--collector <url>', "the collector's address (default: CALLWEAVE_COLLECTOR)");
}

/** Undefined if neither the flag nor the variable names one. */
export function destinationOf({ collector }: CollectorFlag, { env }: Io): Destination | undefined {
  const given = (collector ?? env.CALLWEAVE_COLLECTOR)?.trim();
  if (!given) return undefined;
  const destination = parseDestination(given);
  if (!destination) throw new InputError(`"${given}" is not a URL such as http://127.0.0.1:7070`);
  return destination;
}

/** Of several addresses it takes the first, since each collector has logs and settings of its own. */
export function connect(flags: CollectorFlag, io: Io): CollectorClient {
  const [url] = destinationOf(flags, io)?.urls ?? [];
  if (url) return new CollectorClient(url, io.env.CALLWEAVE_ADMIN_TOKEN?.trim());
  throw new InputError("name a collector's HTTP address, with --collector or CALLWEAVE_COLLECTOR");
}

export class CollectorClient {
  readonly url: string;
  readonly #token: string | undefined;

  constructor(url: string, token: string | undefined) {
    this.url = url;
    this.#token = token;
  }

  /** Resolves to the reply's JSON, or to undefined if it has none. */
  async json<Reply>(method: string, path: string, options?: RequestOptions): Promise<Reply> {
    const body = await this.#read(await this.open(method, path, options));
    try {
      return (body === '' ? undefined : JSON.parse(body)) as Reply;
    } catch {
      throw new CollectorError(`${this.url} does not answer as a collector does`);
    }
  }

  /** Resolves once the headers of a success have come. Throws a `CollectorError` otherwise. */
  async open(
    method: string,
    path: string,
    { body, query = {}, headers, signal }: RequestOptions = {},
  ): Promise<IncomingMessage> {
    const url = new URL(this.url + path);
    for (const [name, value] of Object.entries(query)) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }
    const module = await (url.protocol === 'https:' ? import('node:https') : import('node:http'));
    let response: IncomingMessage;
    try {
      const request = module.request(url, { method, headers, signal, agent: false });
      if (this.#token) request.setHeader('authorization', `Bearer ${this.#token}`);
      if (body !== undefined) request.setHeader('content-type', 'application/json');
      request.setTimeout(ANSWER_MS, () => request.destroy(new Error('it does not answer')));
      // Later errors reach the caller through the response.
      request.on('error', () => {}).end(body === undefined ? undefined : JSON.stringify(body));
      [response] = (await once(request, 'response')) as [IncomingMessage];
    } catch (error) {
      throw this.#unreachable(error);
    }
    const { statusCode = 0 } = response;
    if (statusCode < 300) return response;
    const cause = causeIn(await this.#read(response));
    throw new CollectorError(cause ?? `${this.url} answered with status ${statusCode}`, statusCode);
  }

  #read(response: IncomingMessage): Promise<string> {
    return text(response).catch((error: unknown) => Promise.reject(this.#unreachable(error)));
  }

  #unreachable(error: unknown): CollectorError {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'ECONNREFUSED' ? 'nothing listens there' : message || code;
    return new CollectorError(`cannot reach the collector at ${this.url}: ${cause}`);
  }
}

function causeIn(body: string): string | undefined {
  try {
    const { error } = JSON.parse(body) as ErrorReply;
    return typeof error === 'string' ? error : undefined;
  } catch {
    return undefined;
  }
}
