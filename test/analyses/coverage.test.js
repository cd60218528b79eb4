import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { coverage, loadBlocks, protoMethods, selectCalls } from '@callweave/analyzer';
import { createExpressMiddleware } from '@callweave/http';
import express from 'express';
import { describe, expect, onTestFinished, test } from 'vitest';
import { capture } from '../support/capture.js';
import { command, json, scriptFile } from '../support/command.js';
import { tempDir } from '../support/processes.js';
import { saveBlocks, script } from '../support/script.js';

/** A graph in which the service `app` declares some names, and gets calls by others. */
function served(declared, called, transport = 'http') {
  const { tracer, sink } = capture();
  const app = tracer('app');
  for (const name of declared) app.declare(transport, name);
  app.flush();
  const calls = called.map((call) => ({ transport, ...(call.name ? call : { name: call }) }));
  return loadBlocks([...sink.blocks, ...script(...calls)]);
}
const counts = (rows) => Object.fromEntries(rows.map(({ name, count }) => [name, count]));

test('what was never called comes first', () => {
  const graph = served(['GET /a', 'GET /b'], ['GET /a', { name: 'GET /a', status: 'error' }]);
  expect(coverage(graph)).toEqual([
    { service: 'app', transport: 'http', name: 'GET /b', count: 0, errors: 0, inferred: false },
    { service: 'app', transport: 'http', name: 'GET /a', count: 2, errors: 1, inferred: false },
  ]);
  const selection = selectCalls(graph, { where: 'status == "ok"' });
  expect(counts(coverage(graph, { selection }))['GET /a']).toBe(1);
});

test('one name on two transports is two rows', () => {
  const { tracer, sink } = capture();
  const app = tracer('app');
  for (const transport of ['kafka', 'nats']) app.declare(transport, 'orders');
  app.flush();
  const graph = loadBlocks([...sink.blocks, ...script({ name: 'orders', transport: 'kafka' })]);
  expect(coverage(graph)).toMatchObject([
    { transport: 'nats', count: 0 },
    { transport: 'kafka', count: 1 },
  ]);
});

test.each([
  ['GET */cards', 'GET /orders/:id/cards', 1],
  ['GET */cards', 'GET /cards', 1],
  ['GET */cards', 'GET /postcards', 0],
  ['GET */cards', 'POST /orders/cards', 0],
  ['GET *', 'GET /orders', 1],
  ['ALL /ping', 'DELETE /ping', 1],
  ['ALL */ping', 'PUT /v1/ping', 1],
  ['GET /ping', 'HEAD /ping', 1],
  ['GET /ping', 'GET /v1/ping', 0],
  ['GET /ping', { name: 'GET /ping', service: 'other' }, 0],
])('%s, called as %j: %i', (declared, called, calls) => {
  expect(coverage(served([declared], [called]))[0].count).toBe(calls);
});

test('a call counts once, for the closest route', () => {
  const rows = coverage(served(['ALL /a/b', 'GET */a/b', 'GET */b', 'GET */'], ['GET /x/a/b']));
  expect(rows.filter(({ count }) => count > 0)).toMatchObject([
    { name: 'GET */a/b', inferred: true },
  ]);
});

test("a real Express app's routes, behind a mount path that it forgot", async () => {
  const { tracer, settled, graph } = capture();
  const answer = (_request, response) => response.end();
  const orders = express.Router().get('/cards', answer).get('/', answer).post('/posters', answer);
  const app = express().use(createExpressMiddleware(tracer('web')));
  const server = app.use('/orders', orders).all('/ping', answer).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  for (const path of ['/orders/cards', '/ping', '/orders/nothing', '/nothing']) {
    await (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).text();
  }
  await settled(4);
  expect(counts(coverage(graph()))).toEqual({
    'GET */cards': 1,
    'GET *': 0,
    'POST */posters': 0,
    'ALL /ping': 1,
  });
});

test('a server that nobody called has no coverage, which is no error', async () => {
  const { tracer, sink } = capture();
  const app = tracer('app');
  app.declare('grpc', 'shop.Cart/Add');
  app.flush();
  const file = saveBlocks(join(tempDir(), 'records'), sink.blocks);
  expect(await command(['coverage', file])).toEqual({
    code: 0,
    stderr: '',
    stdout: `Called: 0 of 1 declared (0.0%)
SERVICE  TRANSPORT  NAME           CALLS  NOTES
app      grpc       shop.Cart/Add      0  never called
`,
  });
});

describe('a .proto file', () => {
  const PROTO = `syntax = "proto3";
    package shop.v1;
    import "absent.proto";
    service Cart {
      rpc Add (Item) returns (Item);
      // rpc Gone (Item) returns (Item);
      rpc watch_all (stream Item) returns (stream Item) { option deprecated = true; }
    }`;
  const [ADD, WATCH] = ['shop.v1.Cart/Add', 'shop.v1.Cart/watch_all'];

  test('adds the methods that no server registered', () => {
    const rows = coverage(served([ADD], [ADD], 'grpc'), { declared: protoMethods(PROTO) });
    expect(rows).toMatchObject([
      { service: null, name: WATCH, count: 0 },
      { service: 'app', name: ADD, count: 1 },
    ]);
  });

  test.each(['utf8', 'utf16le'])('reads in %s, with a byte-order mark and CRLF', async (coding) => {
    const proto = join(tempDir(), 'shop.proto');
    writeFileSync(proto, `\uFEFF${PROTO.replaceAll('\n', '\r\n')}`, coding);
    const file = scriptFile({ name: 'client', calls: [{ name: ADD, untraced: true }] });
    expect(counts(await json('coverage', file, '--proto', proto))).toEqual({
      [ADD]: 1,
      [WATCH]: 0,
    });
    expect(await json('coverage', file, '--proto', proto, '--uncalled')).toHaveLength(1);
  });

  test('that is broken or missing is named, and so is having nothing declared', async () => {
    const proto = join(tempDir(), 'shop.proto');
    const refusal = async (...flags) => {
      const { code, stderr } = await command(['coverage', scriptFile({ name: 'f' }), ...flags]);
      expect(code).toBe(2);
      return stderr;
    };
    expect(await refusal('--proto', proto)).toBe(`callweave: ${proto}: no such file\n`);
    writeFileSync(proto, 'syntax = "proto3";\nservice {');
    expect(await refusal('--proto', proto)).toMatch(/shop.proto: not a valid .* \(line 2\)/);
    expect(await refusal()).toContain('no method or route is declared');
  });
});
