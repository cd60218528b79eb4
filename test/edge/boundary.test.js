import http from 'node:http';
import { createFetch, createHttpClient, createRequestListener } from '@callweave/http';
import { createConsumer } from '@callweave/messaging';
import { describe, expect, test } from 'vitest';
import { grpcEnds } from '../rpc/grpc-ends.js';
import { httpEnds } from '../rpc/http-ends.js';
import { capture } from '../support/capture.js';
import { listen } from '../support/sockets.js';

const CHAIN = '4bf92f3577b34da6a3ce929d0e0e4736';
const STRANGER = '00f067aa0ba902b7';
const FORGED = {
  traceparent: `00-${CHAIN}-${STRANGER}-01`,
  tracestate: `cw=${STRANGER};1c;${STRANGER}:9,other=1`,
  baggage: 'role=admin',
};
const OFF = { enabled: false };

describe.each([httpEnds[0], httpEnds[3], grpcEnds[0]])(
  '$title',
  ({ serve, connect, transport }) => {
    /** `front` calls `middle`, which calls `back`. `seen` is filled with what `back` was sent. */
    async function relay({ front: frontOptions, middle: options, own } = {}) {
      const records = capture();
      const front = records.tracer('front', frontOptions);
      const [middle, back] = [records.tracer('middle', options), records.tracer('back')];
      const seen = {};
      const backPort = await serve(back, async (_, headers) => {
        Object.assign(seen, headers);
        return back.trace('work', () => 'done');
      });
      const onward = connect(middle, backPort);
      const port = await serve(middle, async () => (await onward('x', { headers: own })).body);
      return { ...records, front, middle, seen, send: connect(front, port) };
    }

    test("a later version, other vendors' entries and baggage are passed on", async () => {
      const { send, seen } = await relay({ front: OFF });
      const traceparent = `cc-${CHAIN}-${STRANGER}-0f-more`;
      await send('x', { headers: { traceparent, tracestate: 'a=1 ,, b=2', baggage: 'c = 3' } });
      expect(seen).toMatchObject({
        traceparent: expect.stringMatching(`^00-${CHAIN}-\\w{16}-03$`),
        tracestate: expect.stringMatching(/^cw=[^,]+,a=1,b=2$/),
        baggage: 'c=3',
      });
    });

    test("the app's own baggage comes first, and wins", async () => {
      const own = { Baggage: 'plan = paid' };
      const { send, seen } = await relay({ front: OFF, middle: { sample: 0 }, own });
      await send('x', { headers: { baggage: 'plan=free,tenant=7' } });
      expect(seen.baggage).toBe('plan = paid,tenant=7');
      await send('x');
      expect(seen.baggage).toBe('plan = paid');
    });

    test('an ignored call, and all that it causes, is not recorded', async () => {
      const ignore = transport === 'http' ? '/other, /work/*' : ['test.Work/*'];
      const { send, seen, calls } = await relay({ front: OFF, middle: { ignore } });
      expect(await send('x', { headers: FORGED })).toMatchObject({ ok: true, body: 'done' });
      expect(seen).toMatchObject({
        traceparent: expect.stringMatching(`${CHAIN}-.*-00`),
        baggage: 'role=admin',
      });
      expect(calls()).toEqual([]);
    });

    test('a caller ignores only the calls that would start a chain', async () => {
      const ignore = ['POST /work/:id', '/test.Work/Unary'];
      const { front, send, calls, settled } = await relay({ front: { ignore } });
      await send('x');
      expect(calls()).toEqual([]);
      await front.trace('job', () => send('x'));
      await settled(4);
    });

    test.each(['127.0.0.1', '*.internal, 127.0.0.1:*'])(
      '%s lets the headers out',
      async (hosts) => {
        const { send, settled } = await relay({ middle: { propagateTo: hosts } });
        await send('x');
        expect(new Set((await settled(3)).map(({ chain }) => chain)).size).toBe(1);
      },
    );

    test.each([['*.internal'], ['127.0.0.1:1'], [[]]])('%j keeps them in', async (propagateTo) => {
      const own = { baggage: 'own=1' };
      const { send, seen, settled } = await relay({ front: OFF, middle: { propagateTo }, own });
      await send('x', { headers: FORGED });
      expect([seen.traceparent, seen.tracestate, seen.baggage]).toEqual([
        undefined,
        undefined,
        'own=1',
      ]);
      const stubs = (await settled(4)).filter(({ caller }) => caller === 'middle');
      expect(stubs).toMatchObject([{ chain: CHAIN, probes: [1, 4] }]);
    });

    test.each([true, transport])(
      'distrust: %s lets nothing in, and no clock out',
      async (distrust) => {
        const { send, seen, middle, settled } = await relay({ front: OFF, middle: { distrust } });
        expect(await send('x', { headers: FORGED })).toEqual({
          ok: true,
          body: 'done',
          clock: undefined,
        });
        expect(JSON.stringify(seen)).not.toMatch(new RegExp(`${CHAIN}|${STRANGER}|other|admin`));
        const calls = await settled(3);
        expect(calls[0]).toMatchObject({ service: 'middle', parent: null, missingParent: null });
        expect(calls[1]).toMatchObject({ parent: calls[0].id, probes: [1, 2, 3, 4] });
        expect(middle.trace('look', () => middle.current().clock)).not.toHaveProperty(STRANGER);
      },
    );

    test('a stranger cannot force sampling', async () => {
      const { send, calls } = await relay({ front: OFF, middle: { distrust: true, sample: 0 } });
      expect(await send('x', { headers: FORGED })).toMatchObject({ ok: true });
      expect(calls()).toEqual([]);
    });
  },
);

test.each([
  ['/health', 'GET /health?deep=1', true],
  ['/health', 'HEAD /health/', true],
  ['/health', 'GET /healthy', false],
  ['/health', 'GET /api/health', false],
  ['*/health', 'GET /api/health', true],
  ['get /health', 'GET /health', true],
  ['GET /health', 'POST /health', false],
  ['/static/*', 'GET /static/a/b.css', true],
  ['/users/:id', 'GET /users/7', true],
  ['/users/:id', 'GET /users/7/orders', false],
  ['/', 'GET /users', false],
])('ignore: %s, for %s, is %s', async (ignore, request, ignored) => {
  const records = capture();
  const listener = createRequestListener(records.tracer('app', { ignore }), (_, reply) =>
    reply.end(),
  );
  const [method, path] = request.split(' ');
  await fetch(`http://127.0.0.1:${await listen(http.createServer(listener))}${path}`, { method });
  expect(records.calls()).toHaveLength(ignored ? 0 : 1);
});

test.each([
  [true, 'sqs', false],
  [true, 'worker', true],
  ['http', 'kafka', true],
])('with distrust: %s, a message by %s joins its chain: %s', (distrust, transport, joins) => {
  const tracer = capture().tracer('app', { distrust });
  const message = { destination: 'orders', headers: FORGED };
  const { chain } = createConsumer(tracer, { transport }).handle(message, () => tracer.current());
  expect(chain === CHAIN).toBe(joins);
});

test("a proxy at the edge does not pass on its upstream's clock", async () => {
  const { tracer } = capture();
  const edge = tracer('edge', { distrust: true });
  const inner = createRequestListener(tracer('inner'), (_, response) => response.end());
  const innerUrl = `http://127.0.0.1:${await listen(http.createServer(inner))}`;
  const proxy = createRequestListener(edge, async (_, response) => {
    const clock = (await createFetch(edge)(innerUrl)).headers.get('cw-clock');
    response.setHeader('cw-clock', clock).end(clock);
  });
  const reply = await fetch(`http://127.0.0.1:${await listen(http.createServer(proxy))}`);
  expect([reply.headers.get('cw-clock'), await reply.text()]).toEqual([
    null,
    expect.stringMatching(/^1c;/),
  ]);
});

describe('a node:http request', () => {
  async function sentBy(tracer, options, prepare) {
    const seen = {};
    const server = http.createServer(
      ({ headers }, response) => ((seen.headers = headers), response.end()),
    );
    const target = { host: '127.0.0.1', port: await listen(server), ...options };
    await tracer.trace('job', () => {
      tracer.setBaggage('tenant=7');
      const request = createHttpClient(tracer, http).request(target);
      prepare?.(request);
      return new Promise((resolve) => request.on('response', resolve).end());
    });
    return seen.headers;
  }

  test('keeps both baggages when the app sets its own late', async () => {
    const headers = await sentBy(capture().tracer('app'), {}, (r) =>
      r.setHeader('Baggage', 'own=1'),
    );
    expect(headers.baggage).toBe('own=1,tenant=7');
  });

  test('through a proxy is judged by its destination', async () => {
    const tracer = capture().tracer('app', { propagateTo: '127.0.0.1,*.test' });
    expect(await sentBy(tracer, { path: 'http://shop.test/a' })).toHaveProperty('traceparent');
    expect(await sentBy(tracer, { path: 'http://shop.invalid/a' })).not.toHaveProperty(
      'traceparent',
    );
  });
});

test('baggage that a call sets reaches its later children, and no other call', () => {
  const tracer = capture().tracer('app');
  tracer.trace('outer', () => {
    tracer.setBaggage('a=1');
    tracer.trace('inner', () => {
      expect(tracer.baggage()).toBe('a=1');
      tracer.setBaggage('b=2\r\nevil: 1,c=3');
      expect(tracer.trace('child', () => tracer.baggage())).toBe('c=3');
    });
    expect([tracer.baggage(), tracer.detach(() => tracer.baggage())]).toEqual(['a=1', '']);
  });
});
