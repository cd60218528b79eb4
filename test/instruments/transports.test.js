import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { createRequestListener } from '@callweave/http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connectGrpc, serveGrpc } from '../rpc/grpc-service.js';
import { httpEnds } from '../rpc/http-ends.js';
import { capture } from '../support/capture.js';
import { listen } from '../support/sockets.js';
import { payloadsIn } from './payloads.js';

function setUp(payloads) {
  const { tracer, graph, settled } = capture();
  const [front, back] = ['front', 'back'].map((service) => tracer(service, { payloads }));
  async function halves() {
    await settled(1);
    const loaded = graph();
    return ['stub', 'skeleton'].map((half) => payloadsIn(loaded.attributes(0, half)));
  }
  return { front, back, halves };
}

describe('gRPC', () => {
  async function connect(payloads, handlers) {
    const { front, back, halves } = setUp(payloads);
    const client = connectGrpc(front, await serveGrpc(back, handlers));
    return { client, halves, unary: promisify(client.Unary).bind(client) };
  }
  const Unary = (call, reply) => reply(null, call.request.toUpperCase());

  test('both halves capture both messages', async () => {
    const { unary, halves } = await connect('test.Work/*', { Unary });
    expect(await unary('token=hush')).toBe('TOKEN=HUSH');
    const both = { request: 'token=[redacted]', reply: 'TOKEN=[redacted]' };
    expect(await halves()).toEqual([both, both]);
  });

  test('a method that is not named has none', async () => {
    const { unary, halves } = await connect('test.Work/Chat', { Unary });
    await unary('a');
    expect(await halves()).toEqual([{}, {}]);
  });

  test('a stream gives its first messages', async () => {
    const Download = (call) => ([...call.request].forEach((part) => call.write(part)), call.end());
    const { client, halves } = await connect(true, { Download });
    await once(client.Download('abcdefghijk').resume(), 'end');
    for (const half of await halves()) {
      expect(Object.keys(half)).toHaveLength(9);
      expect(half).toMatchObject({ reply: 'a', 'reply.8': 'h' });
    }
  });

  test("a failure gives its status's details", async () => {
    const missing = (_call, reply) => reply({ code: 5, details: 'no such cart' });
    const { unary, halves } = await connect(true, { Unary: missing });
    await expect(unary('a')).rejects.toThrow('no such cart');
    const both = { request: 'a', error: { code: 5, details: 'no such cart' } };
    expect(await halves()).toEqual([both, both]);
  });
});

describe('HTTP', () => {
  test.each(httpEnds)('$title: bodies are captured by route', async ({ title, serve, connect }) => {
    const { front, back, halves } = setUp('POST /work/:id');
    const port = await serve(back, async ({ password }) => `${password.length} letters`);
    expect(await connect(front, port)({ password: 'hush' })).toMatchObject({ body: '4 letters' });
    const both = { request: { input: { password: '[redacted]' } }, reply: '4 letters' };
    expect(await halves()).toEqual([title.includes('fetch') ? {} : both, both]);
  });

  test('an HTTP/2 reply is captured once', async () => {
    const { back, halves } = setUp(true);
    const server = http2.createServer(createRequestListener(back, (_, reply) => reply.end('once')));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const session = http2.connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => [session, server].forEach((end) => end.close()));
    expect(await text(session.request())).toBe('once');
    expect((await halves())[1]).toEqual({ reply: 'once' });
  });

  test.each([
    ['a secret across chunks', ['{"pass', 'word":"hu', 'sh"}'], { password: '[redacted]' }],
    ['a compressed body', [gzipSync('hush')], '[Buffer of 24 bytes]'],
    [
      'a huge body',
      [`{"token":"hush","a":"${'x'.repeat(1e6)}"}`],
      expect.stringMatching(/^\{"token":\[redacted\],"a":"x+…$/),
    ],
  ])('%s', async (_, chunks, reply) => {
    const { back, halves } = setUp(true);
    const listener = createRequestListener(back, (_request, response) => {
      for (const chunk of chunks) response.write(chunk);
      response.end();
    });
    const port = await listen(http.createServer(listener));
    const received = await (await fetch(`http://127.0.0.1:${port}/`)).arrayBuffer();
    expect(
      Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))).equals(Buffer.from(received)),
    ).toBe(true);
    expect((await halves())[1]).toEqual({ reply });
  });
});
