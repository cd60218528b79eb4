import { causalOrder } from '@callweave/analyzer';
import { createClientInterceptor, createServerInterceptor } from '@callweave/grpc';
import { expect, onTestFinished, test } from 'vitest';
import { capture } from '../support/capture.js';
import { describeWithServer } from '../support/servers.js';
import { ask, serve } from './apps/rpc.cjs';
import { outline } from './fleet.js';

const TEXT = 'naïve ✓';

describeWithServer('python-grpc', 'a chain through a gRPC peer in Python', (python) => {
  /** `headers` says what the peer does with ours. */
  async function relay(headers) {
    const records = capture();
    const [front, back] = [records.tracer('front'), records.tracer('back')];
    const interceptors = [createServerInterceptor(back)];
    const { port, stop } = await serve(({ text }) => ({ text }), { interceptors });
    onTestFinished(stop);
    const options = { path: '/peer.Python/Relay', interceptors: [createClientInterceptor(front)] };
    const result = await ask(python.port, { port, headers, text: TEXT }, options);
    expect(result.reply).toEqual({ text: TEXT });
    return { records, front, port, ...result };
  }

  test('has a gap where the peer continues the trace, and the clock crosses it', async () => {
    const { records, front, received } = await relay('continue');
    const calls = await records.settled(2);
    expect(outline(calls)).toEqual(['front > ?', ' ? > back (gap)']);
    expect(calls.map(({ chain }) => chain)).toEqual(
      Array(2).fill(received.traceparent.slice(3, 35)),
    );
    const { ticks, complete } = causalOrder(records.graph()).clock({ call: 1, probe: 2 });
    expect([ticks.get(front.actor), complete]).toEqual([1, true]);
  });

  test('is one call where the peer forwards the headers as they are', async () => {
    const { records } = await relay('forward');
    expect(outline(await records.settled(1))).toEqual(['front > back']);
  });

  test('breaks in two where the peer ignores them, and the peer gets nothing back', async () => {
    const { records, port, received, trailers } = await relay('drop');
    const calls = await records.settled(2);
    expect(outline(calls).sort()).toEqual(['? > back', 'front > ?']);
    expect(calls.map(({ status }) => status)).toEqual(['ok', 'ok']);
    const path = '/peer.Python/Relay';
    const untraced = await ask(python.port, { port, headers: 'drop' }, { path });
    const added = Object.keys(received).filter((name) => !(name in untraced.received));
    expect(added.sort()).toEqual(['traceparent', 'tracestate']);
    expect(trailers).toEqual({});
  });
});
