// Whether a service that the user has named answers with our header.
import { once } from 'node:events';
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { fail, inconclusive, pass, type Outcome, type SelfTest } from './self-test.js';

const UNIMPLEMENTED = '12';

interface Answer {
  status: string;
  /** Trailers included. */
  headers: IncomingHttpHeaders;
  /** What to try, if the service's own code may never have seen the request. */
  doubt: string | undefined;
}

export function endpointTest(url: URL | undefined): SelfTest {
  const repair = 'Check the address, and that the service runs.';
  async function run(signal: AbortSignal): Promise<Outcome> {
    if (!url) {
      return inconclusive(
        'no endpoint is named',
        'Give --endpoint, with a URL that is safe to GET.',
      );
    }
    const { REPLY_CLOCK_HEADER } = await import('@callweave/core');
    const ask = url.protocol.startsWith('grpc') ? askGrpc : askHttp;
    const { status, headers, doubt } = await ask(url, await firstCallHeaders(), signal);
    // Its user and query may be secret.
    const answered = `${url.protocol}//${url.host}${url.pathname} answered ${status}`;
    if (headers[REPLY_CLOCK_HEADER]) return pass(`${answered}, with ${REPLY_CLOCK_HEADER}`);
    const detail = `${answered}, without ${REPLY_CLOCK_HEADER}`;
    if (doubt) return inconclusive(detail, doubt);
    return fail(
      detail,
      'Start the service with `callweave run` or `--import callweave/register`. If it is, see that it ' +
        'neither ignores this call nor distrusts its transport, and that no proxy drops tracestate or cw-clock.',
    );
  }
  return { name: 'endpoint', repair, run };
}

async function askHttp(
  url: URL,
  sent: Record<string, string>,
  signal: AbortSignal,
): Promise<Answer> {
  const module = await (url.protocol === 'https:' ? import('node:https') : import('node:http'));
  const request = module.get(url, { headers: sent, agent: false, signal }).on('error', () => {});
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  const { statusCode: status = 0, headers } = response.destroy();
  const doubt = 'A proxy may have answered. Name a URL that the service answers with a success.';
  return { status: String(status), headers, doubt: status >= 300 ? doubt : undefined };
}

/** A call with no message needs no schema. A server traces it, and refuses it before the handler. */
async function askGrpc(
  url: URL,
  sent: Record<string, string>,
  signal: AbortSignal,
): Promise<Answer> {
  const { connect } = await import('node:http2');
  signal.throwIfAborted();
  const session = connect(`${url.protocol === 'grpcs:' ? 'https' : 'http'}://${url.host}`);
  signal.addEventListener('abort', () => session.destroy());
  await once(
    session.on('error', () => {}),
    'connect',
    { signal },
  );
  const call = { ':method': 'POST', ':path': url.pathname, te: 'trailers' };
  const stream = session.request({ ...call, 'content-type': 'application/grpc', ...sent });
  const headers: IncomingHttpHeaders = {};
  for (const part of ['response', 'trailers'])
    stream.on(part, (more: IncomingHttpHeaders) => Object.assign(headers, more));
  await once(stream.end().resume(), 'close', { signal });

  const code = headers['grpc-status']?.toString();
  if (code === undefined) {
    const doubt = 'A proxy may have answered. Name the address of the gRPC server itself.';
    return { status: 'with no gRPC status', headers, doubt };
  }
  // The same code refuses the missing message, and a method that the server lacks.
  const lacksMethod = code === UNIMPLEMENTED && !/message/i.test(String(headers['grpc-message']));
  const doubt = lacksMethod ? 'Name a method that the server has.' : undefined;
  return { status: `gRPC status ${code}`, headers, doubt };
}

async function firstCallHeaders(): Promise<Record<string, string>> {
  const { createMemorySink, createTracer } = await import('@callweave/core');
  const sink = createMemorySink();
  const tracer = createTracer({ sink, enabled: true, sample: 1, signals: false });
  const { traceparent, tracestate } = tracer.startStub('doctor', 'endpoint')!;
  tracer.close();
  return { traceparent, tracestate };
}
