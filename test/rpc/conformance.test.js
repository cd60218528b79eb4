/*
 * What every request-and-reply adapter must do, over real sockets. A row has:
 *   serve(tracer, async (input, headers) => reply)  resolves to a port
 *   connect(tracer, port)  returns (input, { headers, signal, onReply }) => { ok, body, clock }
 */
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { burn, capture } from '../support/capture.js';
import { probesIn } from '../support/records.js';
import { watchWarnings } from '../support/warnings.js';
import { grpcEnds } from './grpc-ends.js';
import { httpEnds } from './http-ends.js';

const CHAIN = '4bf92f3577b34da6a3ce929d0e0e4736';
const STUB = '00f067aa0ba902b7';
const TRACEPARENT = `00-${CHAIN}-${STUB}-01`;
const OFF = { enabled: false };

describe.each([...httpEnds, ...grpcEnds])(
  '$title',
  ({ serve, connect, transport, name, codes }) => {
    async function pair(handle, options = {}) {
      const records = capture();
      const front = records.tracer('front', options.front);
      const back = records.tracer('back', options.back);
      const port = await serve(back, async (input, headers) => handle({ input, headers, back }));
      return { ...records, front, back, port, send: connect(front, port) };
    }
    const echo = ({ input }) => input;
    const echoHeaders = ({ headers }) => JSON.stringify(headers);
    const never = () => new Promise(() => {});

    test('a call has four probes, both services and its parent', async () => {
      const { front, send, settled, port, sink } = await pair(echo);
      expect(await front.trace('job', () => send('hello'))).toMatchObject({
        ok: true,
        body: 'hello',
      });
      const [job, call] = await settled(2);
      expect(call).toMatchObject({
        name,
        transport,
        caller: 'front',
        service: 'back',
        peer: `127.0.0.1:${port}`,
        parent: job.id,
        chain: job.chain,
        transaction: job.id,
        probes: [1, 2, 3, 4],
        status: 'ok',
        code: codes.ok,
        replyBytes: 5,
      });
      expect(call.durationUs).toBeLessThanOrEqual(job.durationUs);
      expect(Buffer.concat(sink.blocks).toString('latin1')).not.toMatch(/secret|hello/);
    });

    test('interleaved calls on shared connections each keep their own context', async () => {
      const { front, send, settled } = await pair(async ({ input, back }) => {
        await sleep(Number(input) % 5);
        await { then: (resolve) => setImmediate(() => resolve(back.setAttribute('n', input))) };
        return back.trace(`inner ${input}`, () => input);
      });
      const job = (n) => {
        const onReply = () => front.trace(`reply ${n}`, () => {});
        return front.trace(`job ${n}`, () => send(String(n), { onReply }));
      };
      const numbers = Array.from({ length: 20 }, (_, n) => n);
      await Promise.all(numbers.map(job));

      const calls = await settled(80);
      for (const n of numbers) {
        const root = calls.find((call) => call.name === `job ${n}`);
        expect(calls.filter(({ chain }) => chain === root.chain)).toMatchObject([
          { parent: null },
          { parent: root.id, name, attributes: { n: String(n) } },
          { parent: calls.find((call) => call.attributes.n === String(n)).id, name: `inner ${n}` },
          { parent: root.id, name: `reply ${n}` },
        ]);
      }
    });

    test('nothing leaks to the next request on a connection', async () => {
      const { front, port, send, settled } = await pair(echo);
      await front.trace('job', () => send('first'));
      await send('second', { onReply: () => front.trace('outside', () => {}) });
      const untraced = connect(capture().tracer('off', OFF), port);
      await untraced('third', { headers: { traceparent: TRACEPARENT } });
      await untraced('fourth');
      const calls = await settled(6);
      expect(new Set(calls.map(({ chain }) => chain)).size).toBe(5);
      expect(calls.filter(({ parent }) => parent !== null)).toHaveLength(1);
    });

    test('the vector clock goes out and comes back', async () => {
      const { front, back, send } = await pair(({ back }) => JSON.stringify(back.current().clock));
      await front.trace('job', async () => {
        const { body } = await send('x');
        expect(JSON.parse(body)).toEqual({ [front.actor]: 2, [back.actor]: 1 });
        expect(front.current().clock[front.actor]).toBe(3);
        // HTTP headers may leave before probe 3.
        expect(transport === 'http' ? [1, 2] : [2]).toContain(front.current().clock[back.actor]);
      });
    });

    test('CPU goes to the call that burned it, not to one that waited meanwhile', async () => {
      let release;
      const { front, send, settled } = await pair(async ({ input }) => {
        if (input === 'wait') await new Promise((resolve) => (release = resolve));
        await sleep(1);
        if (input === 'burn') burn(100);
        return input;
      });
      await send('warm up');
      const waiting = front.trace('waiter', () => send('wait'));
      await expect.poll(() => release).toBeDefined();
      await front.trace('burner', () => send('burn'));
      release();
      await waiting;
      const [, waiter, , burner, burning] = await settled(5);
      expect(burning.exclusiveCpuUs).toBeGreaterThan(2 * waiter.inclusiveCpuUs);
      expect(burning.exclusiveCpuUs).toBeGreaterThan(2 * burner.exclusiveCpuUs);
      expect(burner.inclusiveCpuUs).toBe(burner.exclusiveCpuUs + burning.inclusiveCpuUs);
    });

    test('a failure is an error with its code', async () => {
      const { send, settled } = await pair(() => Promise.reject(new Error('no')));
      expect(await send('x')).toMatchObject({ ok: false, body: 'failed' });
      expect(await settled(1)).toMatchObject([
        { status: 'error', code: codes.error, probes: [1, 2, 3, 4] },
      ]);
    });

    test('an aborted call ends once on each side, and no success is invented', async () => {
      const abort = new AbortController();
      let release;
      const { send, settled, calls, sink } = await pair(() => {
        abort.abort();
        return new Promise((resolve) => (release = resolve));
      });
      await expect(send('x', { signal: abort.signal })).rejects.toThrow();
      await settled(1);
      release('too late');
      await sleep(5);
      expect(calls()).toMatchObject([{ status: 'cancelled' }]);
      expect(calls()[0].code).not.toBe(codes.ok);
      expect(probesIn(sink.blocks)).toEqual([1, 2, 3, 4]);
    });

    test('a call that never ends shows as open', async () => {
      const { send, calls } = await pair(never);
      send('x').catch(() => {});
      await expect
        .poll(calls)
        .toMatchObject([{ name, status: 'open', probes: [1, 2], durationUs: null }]);
    });

    test('headers of ours that the caller forwards are replaced, not grown', async () => {
      const { send, settled } = await pair(echoHeaders);
      const first = JSON.parse((await send('x')).body);
      const headers = {
        TraceParent: first.traceparent,
        tracestate: first.tracestate,
        other: 'kept',
      };
      const second = JSON.parse((await send('x', { headers })).body);
      const [, call] = await settled(2);
      expect(second.other).toBe('kept');
      expect(second.traceparent).toMatch(new RegExp(`^00-${call.chain}-[0-9a-f]{16}-03$`));
      expect(second.tracestate).toMatch(/^cw=[^,]+$/);
      expect(call.probes).toEqual([1, 2, 3, 4]);
    });

    test("another vendor's chain is joined and its state passed on, with no clock in reply", async () => {
      const onward = ({ back }) => back.startStub('test', 'onward').tracestate;
      const { send, calls } = await pair(onward, { front: OFF });
      const reply = await send('x', {
        headers: { traceparent: TRACEPARENT, tracestate: 'a=1, b=2' },
      });
      expect(reply.body).toMatch(/^cw=[^,]+,a=1,b=2$/);
      expect(reply.clock).toBeUndefined();
      expect(calls()[0]).toMatchObject({
        chain: CHAIN,
        caller: null,
        probes: [2, 3],
        missingParent: STUB,
      });
    });

    test.each([
      ['nonsense', { traceparent: 'nonsense', tracestate: 'cw=;;;' }],
      ['a zero id', { traceparent: `00-${'0'.repeat(32)}-${STUB}-01` }],
      ['a long one', { traceparent: TRACEPARENT.repeat(100) }],
    ])('a bad header is ignored: %s', async (_, headers) => {
      const { send, settled } = await pair(echo, { front: OFF });
      expect(await send('x', { headers })).toMatchObject({ ok: true, body: 'x' });
      const [call] = await settled(1);
      expect(call).toMatchObject({ parent: null, missingParent: null });
      expect([CHAIN, '0'.repeat(32)]).not.toContain(call.chain);
    });

    test('an untraced callee leaves the stub half', async () => {
      const { send, settled } = await pair(echo, { back: OFF });
      await send('x');
      expect(await settled(1)).toMatchObject([
        { name, service: null, probes: [1, 4], status: 'ok', exclusiveCpuUs: null },
      ]);
    });

    test('a chain that is not sampled is carried on, and nobody records it', async () => {
      const where = ({ back }) => back.trace('inner', () => back.current().chain);
      const { front, send, calls } = await pair(where, { front: { sample: 0 } });
      await front.trace('job', async () =>
        expect((await send('x')).body).toBe(front.current().chain),
      );
      expect(calls()).toEqual([]);
    });

    test('a tracer that is off adds nothing', async () => {
      const { send, calls } = await pair(echoHeaders, { front: OFF, back: OFF });
      expect((await send('x')).body).not.toContain('trace');
      expect(calls()).toEqual([]);
    });

    test('a failing tracer costs one warning, and no request', async () => {
      const warnings = watchWarnings();
      const sink = { write: () => JSON.parse('{') };
      const { back, send } = await pair(({ input, back }) => (back.flush(), input), {
        back: { sink },
      });
      for (const input of ['a', 'b', 'c'])
        expect(await send(input)).toMatchObject({ ok: true, body: input });
      back.close();
      expect(warnings).toEqual([expect.stringMatching(/^Records were lost/)]);
    });
  },
);
