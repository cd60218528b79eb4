// The self-tests that need nothing but this process. Each loads the tracer itself, so that no other
// verb waits for it.
import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { causalOrder, formatUs, loadBlocks, type CallGraph } from '@callweave/analyzer/internal';
import { fail, inconclusive, pass, type Outcome, type SelfTest } from './self-test.js';

/** The meter checks slices from about this length against the CPU clock. */
const FINE_ENOUGH_US = 150;
const SPIN_MS = 500;
const SETTINGS_REPAIR =
  'Look at CALLWEAVE_IGNORE, CALLWEAVE_PROPAGATE_TO, CALLWEAVE_DISTRUST and CALLWEAVE_FLIGHT, ' +
  'and at whatever NODE_OPTIONS loads that may rewrite headers.';

export function cpuClockTest(timeoutMs: number): SelfTest {
  const repair =
    'Run on Node 22.19 or later, on a system that counts CPU finely, or set CALLWEAVE_CPU=0.';
  async function run(): Promise<Outcome> {
    const { tryCpuClock } = await import('@callweave/core/internal');
    const spinMs = Math.min(SPIN_MS, timeoutMs);
    const { perThread, resolutionUs } = tryCpuClock(spinMs);
    if (resolutionUs === null) return fail(`the CPU clock did not move in ${spinMs} ms`, repair);
    const detail = `the ${perThread ? 'thread' : 'process'}'s CPU clock moves in steps of ${formatUs(resolutionUs)}`;
    if (resolutionUs > FINE_ENOUGH_US) return fail(`${detail}, too coarse for short calls`, repair);
    if (perThread) return pass(detail);
    return inconclusive(`${detail}, but counts other threads too`, 'Run on Node 22.19 or later.');
  }
  return { name: 'cpu-clock', repair, run };
}

export const loopbackTest: SelfTest = {
  name: 'loopback',
  repair: 'Let this process listen on 127.0.0.1 and connect to it.',
  async run(signal) {
    const { REPLY_CLOCK_HEADER, createMemorySink, createTracer } = await import('@callweave/core');
    const { createHttpClient, createRequestListener } = await import('@callweave/http');
    const http = await import('node:http');
    signal.throwIfAborted();
    const sink = createMemorySink();
    const own = { sink, enabled: true, sample: 1, signals: false, runtime: false };
    const caller = createTracer({ ...own, service: 'caller' });
    const callee = createTracer({ ...own, service: 'callee' });
    const server = http.createServer(
      createRequestListener(callee, (_request, response: ServerResponse) => response.end()),
    );
    signal.addEventListener('abort', () => {
      server.close().closeAllConnections();
      for (const tracer of [caller, callee]) tracer.close();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening', { signal });
    const { port } = server.address() as AddressInfo;
    const options = { host: '127.0.0.1', port, agent: false, signal };
    const request = createHttpClient(caller, http).get(options);
    request.on('error', () => {});
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    await text(response);
    // The server has then seen its reply out.
    await once(server.close(), 'close', { signal });
    for (const tracer of [caller, callee]) tracer.flush();
    return judgeCall(loadBlocks(sink.blocks), REPLY_CLOCK_HEADER in response.headers);
  },
};

function judgeCall(graph: CallGraph, clockReturned: boolean): Outcome {
  const probes = graph.size === 1 ? graph.probes(0) : [];
  if (probes.length < 4) {
    const found = [...graph.calls()].map((call) => `[${call.probes.join(',')}]`).join(' and ');
    return fail(
      `one call should have probes [1,2,3,4], and ${found || 'none'} came`,
      SETTINGS_REPAIR,
    );
  }
  const order = causalOrder(graph);
  const heard = (probe: 2 | 4, from: string): number =>
    order.clock({ call: 0, probe })?.ticks.get(from) ?? 0;
  const [caller, callee] = [graph.caller(0)!.id, graph.callee(0)!.id];
  const inOrder = heard(2, caller) >= graph.tick(0, 1)! && heard(4, callee) >= graph.tick(0, 2)!;
  // The analyzer could infer that order from the call alone. A callee returns a clock only for one.
  if (!inOrder || !clockReturned) {
    return fail(
      'all four probes fired, but the vector clock did not go and return',
      SETTINGS_REPAIR,
    );
  }
  return pass('all four probes fired, and the vector clock went and returned');
}
