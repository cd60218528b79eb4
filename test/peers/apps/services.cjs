// One request through each library in turn.
const { once } = require('node:events');
const { promisify } = require('node:util');
const grpc = require('oldest-grpc-js');
const { context, propagation, trace } = require('oldest-otel-api');
const { createNamespace } = require('cls-hooked');
const { createTracer } = require('callweave');
const { traceNamespace } = require('callweave/bridges');

const session = traceNamespace(createTracer(), createNamespace('session'));
const HOST = '127.0.0.1';
const viaFetch = (fetch) => async (url) => (await fetch(url)).text();
const viaRequest = (undici) => async (url) => (await undici.request(url)).body.text();

async function serveGrpc() {
  const [encode, decode] = [(text) => Buffer.from(text), String];
  const codecs = { requestSerialize: encode, requestDeserialize: decode };
  const Echo = {
    path: '/peers.Last/Echo',
    ...codecs,
    responseSerialize: encode,
    responseDeserialize: decode,
  };
  const server = new grpc.Server();
  server.addService({ Echo }, { Echo: ({ request }, reply) => reply(null, inSpan(request)) });
  const bind = promisify(server.bindAsync).bind(server);
  const port = await bind(`${HOST}:0`, grpc.ServerCredentials.createInsecure());
  const Client = grpc.makeGenericClientConstructor({ Echo }, 'Last');
  const client = new Client(`${HOST}:${port}`, grpc.credentials.createInsecure(), {
    'grpc.enable_http_proxy': 0,
  });
  return promisify(client.Echo).bind(client);
}

function inSpan(word) {
  return trace.getTracer('peers').startActiveSpan('span', (span) => {
    const headers = {};
    propagation.inject(context.active(), headers);
    const text = `${word} ${headers.traceparent} ${session.get('callId')}`;
    span.end();
    return text;
  });
}

async function serveExpress(name, next, get) {
  const express = require(`oldest-${name}`);
  const router = express
    .Router()
    .get('/:word', async ({ params }, response) => response.send(await next(params.word)));
  const server = express().use(`/${name}/:tenant`, router).listen(0, HOST);
  await once(server, 'listening');
  return (word) => get(`http://${HOST}:${server.address().port}/${name}/acme/${word}`);
}

async function serveFastify(name, next, get) {
  const app = require(`oldest-${name}`)();
  app.register(async (scope) => scope.get('/:word', ({ params }) => next(params.word)), {
    prefix: `/${name}`,
  });
  const url = await app.listen({ host: HOST, port: 0 });
  await get(`${url}/nowhere`);
  return (word) => get(`${url}/${name}/${word}`);
}

async function main() {
  let ask = await serveGrpc();
  ask = await serveFastify('fastify5', ask, viaFetch(fetch));
  ask = await serveFastify('fastify4', ask, viaRequest(require('undici5')));
  ask = await serveExpress('express5', ask, viaRequest(require('undici')));
  ask = await serveExpress('express4', ask, viaFetch(require('undici').fetch));
  console.log(await ask('hello'));
  process.exit();
}

main();
