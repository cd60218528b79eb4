// Bad headers come from an untraced client. The service passes each request on by HTTP, gRPC and NATS.
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { connect as connectHttp2 } from 'node:http2';
import { buffer, text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { createFetch, createRequestListener } from '@callweave/http';
import { traceNats } from '@callweave/messaging';
import grpc from '@grpc/grpc-js';
import { connect, headers as natsHeaders } from 'nats';
import { expect, onTestFinished, test } from 'vitest';
import { connectGrpc, serveGrpc } from '../rpc/grpc-service.js';
import { capture } from '../support/capture.js';
import { describeWithServer } from '../support/servers.js';
import { listen } from '../support/sockets.js';
import { watchWarnings } from '../support/warnings.js';

// It would print each header that it drops.
grpc.setLogVerbosity(grpc.logVerbosity.NONE);

const CHAIN = '0af7651916cd43dd8448eb211c80319c';
const traceparent = `00-${CHAIN}-b7ad6b7169203331-01`;
const CW = 'cw=b7ad6b7169203331';

/** `bytes` is near the most that the transport itself takes. Only the first few void the chain. */
function badHeaders(bytes) {
  const fill = (piece) => piece.repeat(bytes / piece.length);
  const members = (count, member) => Array.from({ length: count }, (_, n) => member(n)).join();
  const newChain = [
    { traceparent: fill('0') },
    { traceparent: traceparent + fill('-') },
    { traceparent: `0${fill(' ')}0` },
    { traceparent: traceparent.replace('af', 'ÿ\t') },
    { traceparent: [traceparent, traceparent] },
  ];
  const sameChain = [
    { tracestate: fill(',') },
    { tracestate: fill('a=1,') },
    { tracestate: members(32, (n) => `${'k'.repeat(190)}${n}=${'v'.repeat(250)}`) },
    { tracestate: `${CW};1c${fill(';00000000000000a1:7')}` },
    { tracestate: `${CW};1c;00000000000000a1:${fill('9')}` },
    { tracestate: `${CW};9c;ÿ` },
    { baggage: `a=${fill('x')}` },
    { baggage: `a=1${fill(';p')}` },
    { baggage: members(Math.floor(bytes / 140), (n) => `key${n}=${'v'.repeat(120)}`) },
    { baggage: 'a=ÿ,"=,=,\\' },
  ];
  return [
    ...newChain.map((headers) => ({ headers, joins: false })),
    ...sameChain.map((headers) => ({ headers: { traceparent, ...headers }, joins: true })),
  ];
}

describeWithServer('nats', 'malformed and oversized headers', (nats) => {
  async function openNats(tracer) {
    const connection = await connect({ servers: nats.url });
    onTestFinished(() => connection.close());
    return tracer ? traceNats(tracer, connection) : connection;
  }

  /** Serves `handle` on all three transports. */
  async function serve(tracer, handle) {
    const listener = async (_, response) => response.end(await handle());
    const httpPort = await listen(createServer(createRequestListener(tracer, listener)));
    const grpcPort = await serveGrpc(tracer, {
      Unary: async (_, reply) => reply(null, await handle()),
    });
    const bus = await openNats(tracer);
    bus.subscribe(tracer.service, {
      callback: async (_, message) => message.respond(await handle()),
    });
    await bus.flush();
    return { httpPort, grpcPort, bus };
  }

  async function openFront(run) {
    const back = await serve(run.tracer('back'), () => 'ok');
    const tracer = run.tracer('front');
    const [fetch, client] = [createFetch(tracer), connectGrpc(tracer, back.grpcPort)];
    const front = await serve(tracer, async () => {
      const replies = await Promise.all([
        fetch(`http://127.0.0.1:${back.httpPort}`).then((reply) => reply.text()),
        promisify(client.Unary).call(client, 'x'),
        front.bus.request('back', '', { timeout: 60_000 }).then((reply) => reply.string()),
      ]);
      return replies.join();
    });
    return front;
  }

  const clients = {
    HTTP:
      ({ httpPort }) =>
      async (headers) => {
        const [reply] = await once(get(`http://127.0.0.1:${httpPort}`, { headers }), 'response');
        return text(reply);
      },
    // The library's own client would refuse to send some of these.
    gRPC({ grpcPort }) {
      const session = connectHttp2(`http://127.0.0.1:${grpcPort}`);
      onTestFinished(() => session.destroy());
      const call = {
        ':method': 'POST',
        ':path': '/test.Work/Unary',
        'content-type': 'application/grpc',
      };
      const prefix = Buffer.of(0, 0, 0, 0, 1);
      return async (headers) =>
        (await buffer(session.request({ ...call, ...headers }).end(`${prefix}x`))).toString(
          'utf8',
          prefix.length,
        );
    },
    async NATS() {
      const connection = await openNats();
      return async (given) => {
        const headers = natsHeaders();
        for (const name in given)
          for (const value of [given[name]].flat()) headers.append(name, value);
        return (await connection.request('front', '', { headers, timeout: 60_000 })).string();
      };
    },
  };

  test.each([
    ['HTTP', 15_000],
    ['gRPC', 60_000],
    ['NATS', 900_000],
  ])('on %s cost no request and no record', async (transport, bytes) => {
    const [run, warnings] = [capture(), watchWarnings()];
    const ask = await clients[transport](await openFront(run));
    const cases = badHeaders(bytes);
    for (const { headers } of cases) expect(await ask(headers)).toBe('ok,ok,ok');

    const calls = await run.settled(4 * cases.length);
    const arrivals = calls
      .filter(({ service }) => service === 'front')
      .sort((a, b) => a.startUs - b.startUs);
    expect(arrivals.map(({ chain }) => chain === CHAIN)).toEqual(cases.map(({ joins }) => joins));
    for (const { id } of arrivals) {
      const onward = calls.filter(({ parent }) => parent === id);
      expect(onward.map(({ probes }) => probes.join(''))).toEqual(['1234', '1234', '1234']);
    }
    expect(warnings).toEqual([]);
  });
});

test("a reply's bad clock is passed over", async () => {
  const run = capture();
  const tracer = run.tracer('front');
  const clocks = [
    '',
    '1c',
    `1c${';00000000000000a1:7'.repeat(700)}`,
    `1c;${tracer.actor}:999`,
    '1c;ÿ',
  ];
  const server = createServer(({ url }, response) =>
    response.setHeader('cw-clock', clocks[url.slice(1)]).end('ok'),
  );
  const [fetch, port] = [createFetch(tracer), await listen(server)];
  for (const at of clocks.keys())
    expect(await (await fetch(`http://127.0.0.1:${port}/${at}`)).text()).toBe('ok');
  await run.settled(clocks.length);
  const { clock } = tracer.trace('after', () => tracer.current());
  expect(clock).toEqual({ [tracer.actor]: 2 * clocks.length + 1 });
});
