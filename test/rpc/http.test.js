import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { text } from 'node:stream/consumers';
import { createFetch, createHttpClient, createRequestListener, setRoute } from '@callweave/http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { capture } from '../support/capture.js';
import { probesIn } from '../support/records.js';
import { listen } from '../support/sockets.js';

async function setUp(listener, { createServer } = http) {
  const records = capture();
  const [front, back] = [records.tracer('front'), records.tracer('back')];
  const server = createServer(createRequestListener(back, (...args) => listener(...args, back)));
  const url = `http://127.0.0.1:${await listen(server)}`;
  return { ...records, front, server, url, client: createHttpClient(front, http) };
}

const reply = async (request) => text((await once(request, 'response'))[0]);

test('once and removeListener behave as untraced', async () => {
  const heard = vi.fn();
  const counts = [];
  const addAndRemove = (emitter, event) => {
    const before = emitter.listenerCount(event);
    emitter.once(event, heard);
    expect(emitter.listeners(event)).toContain(heard);
    counts.push(emitter.removeListener(event, heard).listenerCount(event) - before);
  };
  const { client, url } = await setUp((request, response) => {
    addAndRemove(request, 'end');
    addAndRemove(response, 'finish');
    request.resume().on('end', () => response.end());
  });
  const request = client.get(url);
  addAndRemove(request, 'response');
  await reply(request);
  expect(counts).toEqual([0, 0, 0]);
  expect(heard).not.toHaveBeenCalled();
});

test('bytes are counted on streamed bodies, and credentials are not recorded', async () => {
  const { client, url, settled, sink } = await setUp(async (request, response) => {
    setRoute(request, '/files/:name');
    response.write(await text(request));
    response.end('é');
  });
  const request = client.request(`${url.replace('//', '//me:hunter2@')}/files/a?key=hunter2`, {
    method: 'put',
    headers: { cookie: 'hunter2' },
  });
  request.write('hunter2');
  expect(await reply(request.end(Buffer.alloc(3, 'x')))).toBe('hunter2xxxé');
  expect(await settled(1)).toMatchObject([
    { name: 'PUT /files/:name', requestBytes: 10, replyBytes: 12 },
  ]);
  expect(Buffer.concat(sink.blocks).includes('hunter2')).toBe(false);
});

test.each([
  ['an object', { 'x-signed': 'yes' }],
  ['a flat list', ['host', 'example', 'x-signed', 'yes']],
])('headers as %s reach the other side, and the originals are not touched', async (_, headers) => {
  const theirs = Object.freeze(structuredClone(headers));
  const { client, url, front } = await setUp((request, response) => {
    response.writeHead(200, theirs).end(request.headers['x-signed']);
  });
  const [response] = await once(client.get(url, { headers: theirs }), 'response');
  expect([await text(response), response.headers['x-signed']]).toEqual(['yes', 'yes']);
  expect(Object.keys(front.trace('job', () => front.current().clock))).toHaveLength(2);
});

test('a refused connection is an error with no code', async () => {
  const { client, front, url, server, settled } = await setUp(() => {});
  await once(server.close(), 'close');
  await expect(reply(client.get(url))).rejects.toThrow('ECONNREFUSED');
  await expect(createFetch(front)(url)).rejects.toThrow('fetch failed');
  const refused = {
    status: 'error',
    code: null,
    probes: [1, 4],
    attributes: { 'error.type': 'ECONNREFUSED' },
  };
  expect(await settled(2)).toMatchObject([refused, refused]);
});

test('a reply that breaks off is no success, though its headers said 200', async () => {
  const { client, url, settled, sink } = await setUp((request, response) => {
    response.write('part', () => response.destroy(new Error('broke')));
  });
  await expect(reply(client.get(url))).rejects.toThrow('aborted');
  expect(await settled(1)).toMatchObject([{ status: 'error' }]);
  expect(probesIn(sink.blocks)).toEqual([1, 2, 3, 4]);
});

test('a deadline on fetch ends each half once, with no code', async () => {
  const abort = new AbortController();
  const { front, url, settled, sink } = await setUp(() =>
    abort.abort(new DOMException('late', 'TimeoutError')),
  );
  await expect(createFetch(front)(url, { signal: abort.signal })).rejects.toThrow('late');
  expect(await settled(1)).toMatchObject([{ status: 'error', code: null }]);
  expect(probesIn(sink.blocks)).toEqual([1, 2, 3, 4]);
});

test('an endless stream is open until the client goes away', async () => {
  const { client, url, calls, settled } = await setUp((request, response) => response.write('.'));
  const [response] = await once(client.get(`${url}/events`), 'response');
  expect(calls()).toMatchObject([{ name: 'GET /events', status: 'open', probes: [1, 2] }]);
  response.destroy();
  expect(await settled(1)).toMatchObject([{ status: 'cancelled' }]);
});

test('each hop of a redirect is a call of the same parent', async () => {
  const { front, url, settled } = await setUp((request, response) => {
    if (request.url === '/old') response.writeHead(302, { location: '/new' });
    response.end();
  });
  await front.trace('job', async () => (await createFetch(front)(`${url}/old`)).text());
  const [job, ...hops] = await settled(3);
  expect(hops).toMatchObject([
    { name: 'GET /old', code: 302, parent: job.id, probes: [1, 2, 3, 4] },
    { name: 'GET /new', code: 200, parent: job.id, probes: [1, 2, 3, 4] },
  ]);
});

test('each stream of an HTTP/2 session has a context of its own', async () => {
  const { url, settled } = await setUp((request, response, tracer) => {
    request.resume().on('end', () => response.end(tracer.current().chain));
  }, http2);
  const session = http2.connect(url);
  onTestFinished(() => session.destroy());
  const send = () => text(session.request({ ':method': 'POST', ':path': '/a' }).end('body'));
  const chains = await Promise.all([send(), send(), send()]);
  const calls = await settled(3);
  expect(calls.map(({ chain }) => chain).sort()).toEqual([...new Set(chains)].sort());
  expect(calls[0]).toMatchObject({
    name: 'POST /a',
    status: 'ok',
    requestBytes: 4,
    replyBytes: 32,
  });
});

test('a reply from within a response callback keeps the call in the transaction', async () => {
  const { client, url, settled } = await setUp((request, response, tracer) => {
    if (request.url === '/inner') return void response.end('x');
    createHttpClient(tracer, http).get(`${url}/inner`, (inner) =>
      response.end(String(inner.resume().statusCode)),
    );
  });
  await reply(client.get(`${url}/outer`));
  const [outer, inner] = await settled(2);
  expect(inner).toMatchObject({ parent: outer.id, transaction: outer.id });
});

test.each([
  ['HEAD', 200],
  ['GET', 304],
])('a reply to %s with %i has no body, whatever its length says', async (method, code) => {
  const { front, url, calls } = await setUp((request, response) => {
    response.writeHead(code, { 'content-length': 5 }).end('hello');
  });
  await createFetch(front)(url, { method });
  await fetch(url, { method });
  await expect
    .poll(() => calls())
    .toMatchObject([
      { status: 'ok', code, replyBytes: 0, probes: [1, 2, 3, 4] },
      { status: 'ok', code, replyBytes: 0, probes: [2, 3] },
    ]);
});

test('the end of an AbortSignal.timeout is an error, with either client', async () => {
  const { front, client, calls } = await setUp(() => {});
  const url = `http://127.0.0.1:${await listen(http.createServer(() => {}))}`;
  await once(client.get(url, { signal: AbortSignal.timeout(50) }), 'error');
  await expect(createFetch(front)(url, { signal: AbortSignal.timeout(500) })).rejects.toThrow();
  await expect.poll(() => calls().map(({ status }) => status)).toEqual(['error', 'error']);
});
