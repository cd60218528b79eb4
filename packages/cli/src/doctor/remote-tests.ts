// The self-tests of an address that the user has named. There is none by default.
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { CollectorPath, type BlocksReply } from '@callweave/records';
import { CollectorClient, type CollectorError } from '../collector-client.js';
import { formatUs } from '../render/units.js';
import { fail, inconclusive, pass, type Outcome, type SelfTest } from './self-test.js';

/** Without an address, the test can only say so. */
export function collectorTest(url: string | undefined, token: string | undefined): SelfTest {
  const repair =
    'Start `callweave collect`, and check its address, its certificate and any firewall between.';
  async function run(signal: AbortSignal): Promise<Outcome> {
    if (!url)
      return inconclusive('no collector is named', 'Give --collector, or set CALLWEAVE_COLLECTOR.');
    const startMs = performance.now();
    try {
      // An empty delivery passes the same guards as a service's, and stores nothing.
      const client = new CollectorClient(url, token);
      const reply = await client.json<BlocksReply | null>('POST', CollectorPath.Blocks, { signal });
      if (reply?.accepted !== 0) return fail(`${url} does not answer as a collector does`, repair);
    } catch (error) {
      const { status, message } = error as CollectorError;
      if (status === 401 || status === 403) {
        return fail(`${url}: ${message}`, "Set CALLWEAVE_INGEST_TOKEN to the collector's.");
      }
      if (status !== 503 && status !== 507) throw error;
      return fail(`${url}: ${message}`, 'Make room: `callweave logs` shows which log is halted.');
    }
    return pass(`${url} took a delivery in ${formatUs(1000 * (performance.now() - startMs))}`);
  }
  return { name: 'collector', repair, run };
}

export function endpointTest(url: URL | undefined): SelfTest {
  const repair = 'Check the address, and that the service runs.';
  async function run(signal: AbortSignal): Promise<Outcome> {
    if (!url)
      return inconclusive(
        'no endpoint is named',
        'Give --endpoint, with a URL that is safe to GET.',
      );
    const { REPLY_CLOCK_HEADER } = await import('@callweave/core');
    const module = await (url.protocol === 'https:' ? import('node:https') : import('node:http'));
    const request = module.get(url, {
      headers: await firstCallHeaders(),
      agent: false,
      signal,
    });
    request.on('error', () => {});
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    const { statusCode: status = 0, headers } = response.destroy();
    // Its user and query may be secret.
    const answered = `${url.origin}${url.pathname} answered ${status}`;
    if (headers[REPLY_CLOCK_HEADER]) return pass(`${answered}, with ${REPLY_CLOCK_HEADER}`);
    const detail = `${answered}, without ${REPLY_CLOCK_HEADER}`;
    if (status >= 300) {
      return inconclusive(
        detail,
        'A proxy may have answered. Name a URL that the service answers with a success.',
      );
    }
    return fail(
      detail,
      'Start the service with `callweave run` or `--import callweave/register`. If it is, see that it ' +
        'neither ignores this route nor distrusts HTTP, and that no proxy drops tracestate or cw-clock.',
    );
  }
  return { name: 'endpoint', repair, run };
}

async function firstCallHeaders(): Promise<Record<string, string>> {
  const { createMemorySink, createTracer } = await import('@callweave/core');
  const tracer = createTracer({
    sink: createMemorySink(),
    enabled: true,
    sample: 1,
    signals: false,
  });
  const { traceparent, tracestate } = tracer.startStub('doctor', 'endpoint')!;
  tracer.close();
  return { traceparent, tracestate };
}
