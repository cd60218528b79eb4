// Each HTTP server and client, behind the interface that conformance.test.js describes.
import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import {
  createExpressMiddleware,
  createFastifyPlugin,
  createFetch,
  createHttpClient,
  createRequestListener,
} from '@callweave/http';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { generate } from 'selfsigned';
import { onTestFinished } from 'vitest';
import { listen } from '../support/sockets.js';

const altNames = [{ type: 7, ip: '127.0.0.1' }];
const { private: key, cert } = await generate([{ name: 'commonName', value: '127.0.0.1' }], {
  keyType: 'ec',
  algorithm: 'sha256',
  extensions: [{ name: 'subjectAltName', altNames }],
});

function answer(handle, input, headers) {
  return handle(input, headers).then(
    (body) => [200, body],
    () => [500, 'failed'],
  );
}

const plain = (createServer) => (tracer, handle) => {
  const listener = (request, response) => {
    let body = '';
    request.on('data', (chunk) => (body += chunk));
    request.on('end', async () => {
      const [code, reply] = await answer(handle, JSON.parse(body).input, request.headers);
      response.writeHead(code).end(reply);
    });
  };
  return listen(createServer(createRequestListener(tracer, listener)));
};

const viaExpress = (express) => (tracer, handle) => {
  const app = express();
  app.use(createExpressMiddleware(tracer), express.json());
  app.post('/work/:id', async (request, response) => {
    const [code, reply] = await answer(handle, request.body.input, request.headers);
    response.status(code).send(reply);
  });
  return listen(http.createServer(app));
};

async function viaFastify(tracer, handle) {
  const app = Fastify();
  await app.register(createFastifyPlugin(tracer));
  app.post('/work/:id', async (request, reply) => {
    const [code, body] = await answer(handle, request.body.input, request.headers);
    return reply.code(code).send(body);
  });
  await app.ready();
  return listen(app.server);
}

const JSON_TYPE = { 'content-type': 'application/json' };

const nodeClient = (module) => (tracer, port) => {
  const client = createHttpClient(tracer, module);
  // Fewer sockets than requests, so that some queue and all share.
  const agent = new module.Agent({ keepAlive: true, maxSockets: 3, ca: cert });
  onTestFinished(() => agent.destroy());
  return (input, { headers, signal, onReply } = {}) =>
    new Promise((resolve, reject) => {
      const target = { host: '127.0.0.1', port, method: 'POST', path: '/work/7?token=secret' };
      const all = Object.freeze({ ...JSON_TYPE, ...headers });
      const options = Object.freeze({ ...target, agent, signal, headers: all });
      const request = client.request(options, (response) => {
        onReply?.();
        const clock = response.headers['cw-clock'];
        text(response).then(
          (body) => resolve({ ok: response.statusCode === 200, body, clock }),
          reject,
        );
      });
      request.on('error', reject).end(JSON.stringify({ input }));
    });
};

function fetchClient(tracer, port) {
  const fetch = createFetch(tracer);
  return async (input, { headers, signal, onReply } = {}) => {
    const response = await fetch(`http://127.0.0.1:${port}/work/7?token=secret`, {
      method: 'POST',
      headers: Object.freeze({ ...JSON_TYPE, ...headers }),
      body: JSON.stringify({ input }),
      signal,
    });
    onReply?.();
    const clock = response.headers.get('cw-clock') ?? undefined;
    return { ok: response.ok, body: await response.text(), clock };
  };
}

const secure = (listener) => https.createServer({ key, cert }, listener);

export const httpEnds = [
  ['node:http', plain(http.createServer), nodeClient(http)],
  ['node:https', plain(secure), nodeClient(https)],
  ['Express 4 from node:http', viaExpress(express4), nodeClient(http)],
  ['Express 5 from fetch', viaExpress(express5), fetchClient],
  ['Fastify from fetch', viaFastify, fetchClient],
].map(([title, serve, connect]) => ({
  title,
  serve,
  connect,
  transport: 'http',
  name: 'POST /work/:id',
  codes: { ok: 200, error: 500 },
}));
