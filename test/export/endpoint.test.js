import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { sendOtlp } from '@callweave/interchange';
import grpc from '@grpc/grpc-js';
import { expect, onTestFinished, test } from 'vitest';
import { capture } from '../support/capture.js';
import { bytesOf, deepChain, run, saved, shop, textOf } from './fixtures.js';

const JSON_TYPE = { 'content-type': 'application/json' };
const QUICK = { env: {}, backoffMs: 1, encoding: 'json' };

/** An HTTP server that gives `answers` in turn, and then accepts everything. */
async function receiver(...answers) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ path: request.url, headers: request.headers, body: await buffer(request) });
    const answer = answers.shift() ?? [200, JSON_TYPE, '{}'];
    if (answer === 'drop') request.socket.destroy();
    else if (answer !== 'hang') response.writeHead(answer[0], answer[1]).end(answer[2]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

test('posts what the file would hold, with the headers of the environment', async () => {
  const { url, requests } = await receiver();
  const env = {
    OTEL_EXPORTER_OTLP_HEADERS: 'authorization=Bearer%20abc=, x-team=a',
    OTEL_EXPORTER_OTLP_COMPRESSION: 'gzip',
  };
  expect(await run(['export', 'otlp-protobuf', saved(), '--endpoint', url], { env })).toEqual({
    code: 0,
    stdout: '',
    stderr: `callweave: ${url}/v1/traces accepted 10 spans\n`,
  });
  await run(['export', 'otlp', saved(), '--out', `${url}/own`]);
  expect(requests).toMatchObject([
    {
      path: '/v1/traces',
      headers: {
        authorization: 'Bearer abc=',
        'x-team': 'a',
        'content-type': 'application/x-protobuf',
      },
    },
    { path: '/own', headers: JSON_TYPE },
  ]);
  expect(gunzipSync(requests[0].body)).toEqual(await bytesOf(shop, 'otlp-protobuf'));
  expect(JSON.parse(requests[1].body)).toEqual(JSON.parse(await textOf(shop, 'otlp')));
});

test('sends nothing unless the command names an endpoint', async () => {
  const { url, requests } = await receiver();
  const { stdout } = await run(['export', 'otlp', saved()], {
    env: { OTEL_EXPORTER_OTLP_ENDPOINT: url },
  });
  expect([stdout, requests]).toEqual([await textOf(shop, 'otlp'), []]);
  expect((await run(['export', 'csv', saved(), '--endpoint', url])).stderr).toMatch(
    /csv goes to a file/,
  );
});

test('sends each span once, in requests under 1 MiB', async () => {
  const { url, requests } = await receiver();
  expect((await sendOtlp(deepChain(3000), url, QUICK)).acceptedSpans).toBe(3000);
  const spans = requests.flatMap(
    ({ body }) => JSON.parse(body).resourceSpans[0].scopeSpans[0].spans,
  );
  expect([spans.length, new Set(spans.map(({ spanId }) => spanId)).size]).toEqual([3000, 3000]);
  expect(Math.max(...requests.map(({ body }) => body.length))).toBeLessThan(1 << 20);
});

test('text that takes several bytes a character stays under 1 MiB too', async () => {
  const { url, requests } = await receiver();
  const { tracer, graph } = capture();
  const shop = tracer('shop');
  for (let n = 0; n < 400; n++)
    shop.trace('note', () => shop.setAttribute('text', '注\u0001'.repeat(500)));
  expect((await sendOtlp(graph(), url, QUICK)).acceptedSpans).toBe(400);
  expect(Math.max(...requests.map(({ body }) => body.length))).toBeLessThan(1 << 20);
});

test("names the cause when the port is gRPC's", async () => {
  const server = new grpc.Server();
  const port = await promisify(server.bindAsync).call(
    server,
    '127.0.0.1:0',
    grpc.ServerCredentials.createInsecure(),
  );
  onTestFinished(() => server.forceShutdown());
  await expect(sendOtlp(shop, `http://127.0.0.1:${port}`, QUICK)).rejects.toThrow('not for gRPC');
});

test('tries again after overload and a lost connection', async () => {
  const { url, requests } = await receiver([503], 'drop', [429, { 'retry-after': '0' }]);
  expect((await sendOtlp(shop, url, QUICK)).acceptedSpans).toBe(10);
  expect(requests).toHaveLength(4);
});

test.each([
  [[[400, JSON_TYPE, '{"message":"bad span"}']], /HTTP 400 \(bad span\)/],
  [[[415]], /HTTP 415.*otlp-protobuf/],
  [[[307, { location: '/elsewhere' }]], /moved to \/elsewhere/],
  [[[200, { 'content-type': 'text/html' }, '<p>']], /no OTLP endpoint/],
  [[[503], [503]], /HTTP 503, after 2 tries/],
])('gives up on %j', async (answers, cause) => {
  const { url, requests } = await receiver(...answers);
  await expect(sendOtlp(shop, url, { ...QUICK, retries: 1 })).rejects.toThrow(cause);
  expect(requests).toHaveLength(answers.length);
});

test('gives up on silence', async () => {
  const { url } = await receiver('hang');
  const options = { retries: 0, env: { OTEL_EXPORTER_OTLP_TIMEOUT: '50' } };
  await expect(sendOtlp(shop, url, options)).rejects.toThrow(/no answer in 50 ms/);
});

test('rejected spans fail the command', async () => {
  const partialSuccess = { rejectedSpans: '3', errorMessage: 'too old' };
  const { url } = await receiver([200, JSON_TYPE, JSON.stringify({ partialSuccess })]);
  const { code, stderr } = await run(['export', 'otlp', saved(), '--endpoint', url]);
  expect(code).toBe(2);
  expect(stderr).toMatch(/too old\n.*accepted 7 spans, and rejected 3/);
});

test('an error shows no secret', async () => {
  const { url, requests } = await receiver([401]);
  const send = (to, env) => run(['export', 'otlp', saved(), '--endpoint', to], { env });
  for (const { code, stderr } of [
    await send(url.replace('//', '//me:secret@')),
    await send(url, { OTEL_EXPORTER_OTLP_HEADERS: 'secret' }),
    await send(`${url}/?key=secret`),
  ]) {
    expect([code, stderr.includes('secret')]).toEqual([2, false]);
  }
  expect(requests).toHaveLength(1);
});
