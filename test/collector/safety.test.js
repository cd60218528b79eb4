import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { command } from '../support/command.js';
import { tempDir } from '../support/processes.js';
import { script } from '../support/script.js';
import { collectorHere } from './support.js';

const BLOCKS = '/api/v1/blocks';
const body = Buffer.concat(script({ name: 'a' }));
const bearer = (token) => ({ authorization: `Bearer ${token}` });

/** `fetch` would not send these headers, or would wait to finish the body. */
async function raw(url, method, headers, write = (outgoing) => outgoing.end()) {
  const outgoing = request(url, { method, headers, agent: false }).on('error', () => {});
  write(outgoing);
  const [reply] = await once(outgoing, 'response');
  const { error } = await json(reply);
  outgoing.destroy();
  return [reply.statusCode, error];
}

test('it listens on loopback unless told otherwise', async () => {
  expect((await collectorHere()).url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
});

test.each([
  ['0.0.0.0', {}, 'is not a loopback address, so it needs tokens'],
  ['::', {}, 'is not a loopback address, so it needs tokens'],
  ['', {}, 'is not a loopback address, so it needs tokens'],
  ['0.0.0.0', { CALLWEAVE_INGEST_TOKEN: 'a' }, 'only one token is set'],
  ['0.0.0.0', { CALLWEAVE_INGEST_TOKEN: 'a', CALLWEAVE_ADMIN_TOKEN: 'a' }, 'must differ'],
])('on "%s" with %j it refuses to start', async (host, env, cause) => {
  const result = await command(['collect', '--dir', tempDir(), '--port', '0', '--host', host], {
    env,
  });
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test('a folder or a port that is in use is refused', async () => {
  const { dir, url } = await collectorHere();
  await expect(collectorHere({ dir })).rejects.toThrow('another collector');
  const port = Number(new URL(url).port);
  await expect(collectorHere({ port })).rejects.toThrow('the port is in use');
});

test('each token opens only its own routes', async () => {
  const { ask, url } = await collectorHere({ tokens: { ingest: 'in', admin: 'ad' } });
  const statuses = (method, path, content) =>
    Promise.all(
      [{}, bearer('wrong'), bearer('in'), bearer('ad')].map(
        async (headers) => (await ask(method, path, content, headers)).status,
      ),
    );
  expect(await statuses('POST', BLOCKS, body)).toEqual([401, 401, 200, 403]);
  expect(await statuses('POST', '/v1/traces', {})).toEqual([401, 401, 200, 403]);
  expect(await statuses('GET', '/api/v1/logs/main/calls')).toEqual([401, 401, 403, 200]);
  expect(await statuses('GET', '/healthz')).toEqual([200, 200, 200, 200]);
  const basic = { authorization: `Basic ${btoa('anyone:ad')}` };
  expect((await ask('GET', '/api/v1/status', undefined, basic)).status).toBe(200);

  const logs = (env) => command(['logs', '--collector', url], { env });
  expect((await logs({})).stderr).toContain('needs the admin token (CALLWEAVE_ADMIN_TOKEN)');
  expect((await logs({ CALLWEAVE_ADMIN_TOKEN: 'ad' })).stdout).toContain('main');
});

test('what a page of another origin sends is refused', async () => {
  const { url, ask } = await collectorHere();
  const main = `${url}/api/v1/logs/main`;
  for (const headers of [
    { origin: 'https://shop.example' },
    { origin: 'null' },
    { origin: 'http://127.0.0.1:1' },
    { 'sec-fetch-site': 'same-site' },
    { host: 'rebound.example', origin: 'http://rebound.example' },
  ]) {
    expect((await raw(main, 'DELETE', headers))[0]).toBe(403);
  }
  expect((await raw(main, 'GET', { origin: url, 'sec-fetch-site': 'same-origin' }))[0]).toBe(200);
  const form = await ask('POST', '/api/v1/logs', { name: 'a' }, { 'content-type': 'text/plain' });
  expect(form.status).toBe(415);
  const preflight = await ask('OPTIONS', '/api/v1/logs/main');
  expect([preflight.status, preflight.headers.get('access-control-allow-origin')]).toEqual([
    405,
    null,
  ]);
});

test('a body past a limit is refused before it has all come', async () => {
  const { url, ask } = await collectorHere({
    limits: { bodyBytes: 5000, decompressedBytes: 50_000 },
  });
  const refusal = [413, 'the body is larger than 5000 bytes (--max-body)'];
  const declared = { 'content-length': 1e9 };
  expect(await raw(url + BLOCKS, 'POST', declared, (out) => out.flushHeaders())).toEqual(refusal);
  expect(await raw(url + BLOCKS, 'POST', {}, (out) => out.write(Buffer.alloc(6000)))).toEqual(
    refusal,
  );

  const gzip = { 'content-encoding': 'gzip' };
  const swollen = gzipSync(Buffer.alloc(1e6));
  expect((await ask('POST', BLOCKS, swollen, gzip)).body.error).toContain('more than 50000 bytes');
  const unnamed = await ask('POST', '/v1/traces', swollen, { 'content-type': 'application/json' });
  expect(unnamed.body.message).toContain('gzip that Content-Encoding does not name');
  expect((await ask('POST', BLOCKS, body, gzip)).status).toBe(400);
  expect((await ask('POST', BLOCKS, Buffer.from('not blocks'))).status).toBe(400);
  expect((await ask('POST', BLOCKS, gzipSync(body), gzip)).body.accepted).toBe(2);
});

test('requests past the rate are told when to come back, and do not lock a person out', async () => {
  const { send, ask } = await collectorHere({ limits: { requestsPerSecond: 2 } });
  const replies = await Promise.all(Array.from({ length: 30 }, () => send([body])));
  const refused = replies.find(({ status }) => status === 429);
  expect(replies.filter(({ status }) => status === 200).length).toBeGreaterThanOrEqual(2);
  expect(refused.body.error).toContain('more than 2 requests a second');
  expect(refused.headers.get('retry-after')).toBe('1');
  expect((await ask('GET', '/api/v1/status')).status).toBe(200);
});
