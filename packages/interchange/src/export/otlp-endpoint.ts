import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { InputError, type CallGraph } from '@callweave/analyzer';
import { Job, type JobOptions } from './job.js';
import { otlpRequests, type OtlpEncoding } from './otlp.js';
import { readReply, type Reply } from './otlp-reply.js';
import { readOtlpSettings, type OtlpSettings } from './otlp-settings.js';

/** The OTLP/HTTP specification forbids a retry after any other status. */
const RETRYABLE = new Set([429, 502, 503, 504]);
/** A connection that failed like this may work later, unlike one with a bad certificate. */
const PASSING_FAULT = /^(ECONN|ETIMEDOUT|EPIPE|E(HOST|NET)|EAI_AGAIN|UND_ERR_(SOCKET|\w+_TIMEOUT))/;
const NOT_HTTP =
  'the answer is not HTTP/1.1. Use the port for OTLP/HTTP, usually 4318, and not for gRPC';
const MAX_RETRY_AFTER_MS = 300_000;
const MAX_BACKOFF_MS = 30_000;
const CONTENT_TYPES = { json: 'application/json', protobuf: 'application/x-protobuf' };

export interface OtlpOptions extends JobOptions {
  /** The default is `protobuf`. */
  encoding?: OtlpEncoding | undefined;
  /** Holds `OTEL_EXPORTER_OTLP_HEADERS`, `_TIMEOUT` and `_COMPRESSION`. The default is the process's. */
  env?: NodeJS.ProcessEnv | undefined;
  /** How often one batch is sent again. The default is 5. */
  retries?: number | undefined;
  /** The wait before the first retry, which doubles with each. The default is 500. */
  backoffMs?: number | undefined;
}

export interface OtlpResult {
  /** Where they went, without the query. */
  url: string;
  acceptedSpans: number;
  /** Those that the endpoint reported as refused in a partial success. */
  rejectedSpans: number;
}

/** Why one attempt failed. */
interface Failure {
  cause: string;
  retry: boolean;
  afterMs?: number | undefined;
}

/**
 * Sends the calls to an OTLP/HTTP endpoint. A URL with no path gets `/v1/traces`.
 * Throws an `InputError` at the first batch that cannot be delivered.
 */
export async function sendOtlp(
  graph: CallGraph,
  endpoint: string,
  options: OtlpOptions = {},
): Promise<OtlpResult> {
  const { encoding = 'protobuf', env = process.env, retries = 5, backoffMs = 500 } = options;
  const job = new Job(graph, options);
  const settings = readOtlpSettings(endpoint, env);
  const { url, headers, gzip } = settings;
  headers.set('content-type', CONTENT_TYPES[encoding]);
  if (gzip) headers.set('content-encoding', 'gzip');
  const result = { url: url.origin + url.pathname, acceptedSpans: 0, rejectedSpans: 0 };
  let lastNote = '';

  async function deliver(body: string | Uint8Array): Promise<Reply> {
    for (let attempt = 0; ; attempt++) {
      const outcome = await post(settings, body, job.signal);
      if (!('cause' in outcome)) return outcome;
      if (!outcome.retry || attempt >= retries) {
        const tries = attempt > 0 ? `, after ${attempt + 1} tries` : '';
        throw new InputError(
          `${result.url}: ${outcome.cause}${tries}. Spans accepted before that: ${result.acceptedSpans}`,
        );
      }
      const jitter = 0.8 + 0.4 * Math.random();
      const waitMs = outcome.afterMs ?? Math.min(backoffMs * 2 ** attempt, MAX_BACKOFF_MS) * jitter;
      job.warn(`${result.url}: ${outcome.cause}; trying again in ${(waitMs / 1000).toFixed(1)} s`);
      await sleep(waitMs, undefined, { signal: job.signal });
    }
  }

  for await (const { body, spans } of otlpRequests(job, encoding)) {
    const { rejectedSpans, message } = await deliver(gzip ? gzipSync(body) : body);
    const rejected = Math.min(rejectedSpans, spans);
    result.rejectedSpans += rejected;
    result.acceptedSpans += spans - rejected;
    if (message && message !== lastNote) job.warn(`${result.url} says: ${(lastNote = message)}`);
  }
  return result;
}

async function post(
  { url, headers, timeoutMs }: OtlpSettings,
  body: string | Uint8Array,
  signal: AbortSignal | undefined,
): Promise<Reply | Failure> {
  const attempt = new AbortController();
  const abort = (): void => attempt.abort();
  const timer = setTimeout(abort, timeoutMs);
  signal?.throwIfAborted();
  signal?.addEventListener('abort', abort);
  try {
    // Following a redirect would hand the headers to a host that the user did not name.
    const response = await fetch(url, {
      method: 'POST',
      headers,
      body,
      redirect: 'manual',
      signal: attempt.signal,
    });
    return judge(response, await readReply(response));
  } catch (error) {
    signal?.throwIfAborted();
    if (attempt.signal.aborted) return { cause: `no answer in ${timeoutMs} ms`, retry: true };
    const { code = '', message } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    if (code.startsWith('HPE_')) return { cause: NOT_HTTP, retry: false };
    return { cause: message.trim() || code, retry: PASSING_FAULT.test(code) };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}

function judge({ ok, status, headers }: Response, reply: Reply): Reply | Failure {
  if (ok && headers.get('content-type')?.startsWith('text/html')) {
    return { cause: 'the answer is a web page, so this is no OTLP endpoint', retry: false };
  }
  if (ok) return reply;
  const detail = headers.get('location')
    ? `moved to ${headers.get('location')!.split('?')[0]}`
    : reply.message;
  const cause = `HTTP ${status}${detail ? ` (${detail})` : ''}`;
  if (status === 415)
    return { cause: `${cause}: try the other of otlp and otlp-protobuf`, retry: false };
  if (!RETRYABLE.has(status)) return { cause, retry: false };
  const afterMs = parseRetryAfter(headers.get('retry-after') ?? '');
  if (afterMs !== undefined && afterMs > MAX_RETRY_AFTER_MS) {
    return {
      cause: `${cause}, and it asks for a wait of ${Math.round(afterMs / 1000)} s`,
      retry: false,
    };
  }
  return { cause, retry: true, afterMs };
}

/** Seconds, or a date. */
function parseRetryAfter(text: string): number | undefined {
  if (/^\d+$/.test(text)) return Number(text) * 1000;
  const ms = /^[a-z]{3}/i.test(text) ? Date.parse(text) - Date.now() : NaN;
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}
