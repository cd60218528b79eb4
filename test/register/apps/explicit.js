// Every explicit interceptor at once. It runs as it is, under register, and bundled.
import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import { createTracer } from 'callweave';
import { createClientInterceptor, createServerInterceptor } from 'callweave/grpc';
import {
  createExpressMiddleware,
  createFastifyPlugin,
  createFetch,
  createHttpClient,
} from 'callweave/http';
import express from 'express';
import Fastify from 'fastify';
import { Client, service } from './rpc.cjs';

async function main() {
  const tracer = createTracer({ service: 'explicit' });
  const rpc = new grpc.Server({ interceptors: [createServerInterceptor(tracer)] });
  rpc.addService(service, { Echo: (call, reply) => reply(null, call.request) });
  const port = await promisify(rpc.bindAsync).call(
    rpc,
    '127.0.0.1:0',
    grpc.ServerCredentials.createInsecure(),
  );
  const client = new Client(`127.0.0.1:${port}`, grpc.credentials.createInsecure(), {
    interceptors: [createClientInterceptor(tracer)],
    'grpc.enable_http_proxy': 0,
  });

  const inner = Fastify();
  await inner.register(createFastifyPlugin(tracer));
  inner.get('/inner/:word', ({ params }) => promisify(client.Echo).call(client, params.word));
  const innerUrl = await inner.listen({ host: '127.0.0.1', port: 0 });

  const app = express().use(createExpressMiddleware(tracer));
  app.use(
    '/outer',
    express.Router().get('/:word', ({ params }, response) => {
      createHttpClient(tracer, http).get(`${innerUrl}/inner/${params.word}`, async (reply) =>
        response.send(await text(reply)),
      );
    }),
  );
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');

  const reply = await createFetch(tracer)(`http://127.0.0.1:${server.address().port}/outer/hello`);
  console.log(await reply.text());
  process.exit();
}

main();
