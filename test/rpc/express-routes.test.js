import http from 'node:http';
import { createExpressMiddleware, createFastifyPlugin } from '@callweave/http';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { describe, expect, test } from 'vitest';
import { capture } from '../support/capture.js';
import { listen } from '../support/sockets.js';

const ok = (request, response) => response.send('ok');

async function namesOf(records, server, paths) {
  const port = await listen(server);
  for (const path of paths) await (await fetch(`http://127.0.0.1:${port}${path}`)).text();
  return (await records.settled(paths.length)).map(({ name, code }) => `${code} ${name}`);
}

const declared = (records) =>
  records
    .graph()
    .declarations()
    .map(({ name }) => name);

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  function setUp() {
    const records = capture();
    const app = express().use(createExpressMiddleware(records.tracer('app')));
    return { app, records, names: (...paths) => namesOf(records, http.createServer(app), paths) };
  }

  test('nested routers and apps give the full template', async () => {
    const { app, names } = setUp();
    const orders = express.Router().get('/', ok).get('/:order/lines', ok);
    app.use('/api', express.Router().use('/users/:user/orders', orders));
    app.use('/admin/:tenant', express().get('/keys/:key', ok));
    expect(
      await names(
        '/api/users/7/orders/9/lines?a=b',
        '/API/users/users/orders',
        '/api/users/a%20b/orders/9/lines',
        '/admin/acme/keys/1',
      ),
    ).toEqual([
      '200 GET /api/users/:user/orders/:order/lines',
      '200 GET /api/users/:user/orders',
      '200 GET /api/users/:user/orders/:order/lines',
      '200 GET /admin/:tenant/keys/:key',
    ]);
  });

  test('trailing middleware and error handlers keep the name of the route', async () => {
    const { app, names } = setUp();
    const router = express.Router();
    router.get('/passes/:id', (request, response, next) => next());
    router.get('/fails/:id', (request, response, next) => next(new Error('no')));
    app.use('/v1', router).use(ok);
    app.use((error, request, response, next) => (error ? response.sendStatus(503) : next()));
    expect(await names('/v1/passes/1', '/v1/fails/1')).toEqual([
      '200 GET /v1/passes/:id',
      '503 GET /v1/fails/:id',
    ]);
  });

  test('unknown paths and middleware do not mint a name each', async () => {
    const { app, names } = setUp();
    app.use('/static', ok);
    expect(await names('/one', '/two/2', '/static/a.js', '/static/b.js')).toEqual([
      '404 GET (not found)',
      '404 GET (not found)',
      '200 GET /static/*',
      '200 GET /static/*',
    ]);
  });

  test('the routes are declared at the first request', async () => {
    const { app, names, records } = setUp();
    app.get('/', ok).all('/any', ok).use(express.Router().put('/flat', ok));
    app.use('/shop', express.Router().post('/cards', ok));
    await names('/');
    expect(declared(records)).toEqual(['ALL /any', 'GET /', 'POST */cards', 'PUT /flat']);
  });
});

test('Fastify names and declares routes with their prefixes', async () => {
  const records = capture();
  const app = Fastify();
  await app.register(createFastifyPlugin(records.tracer('app')));
  await app.register(async (scope) => scope.get('/:id', async () => 'ok').post('/new', ok), {
    prefix: '/users',
  });
  await app.ready();
  expect(await namesOf(records, app.server, ['/users/7', '/nowhere'])).toEqual([
    '200 GET /users/:id',
    '404 GET (not found)',
  ]);
  expect(declared(records)).toEqual(['GET /users/:id', 'POST /users/new']);
});
