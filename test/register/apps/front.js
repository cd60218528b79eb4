// An unmodified ESM service that starts the back end and sends itself 200 requests at once.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import express from 'express';
import { Client } from './rpc.cjs';

const child = fork(new URL('back.cjs', import.meta.url), { env: { CALLWEAVE_SERVICE: 'back' } });
const [[webPort, rpcPort]] = await once(child, 'message');
const client = new Client(`127.0.0.1:${rpcPort}`, grpc.credentials.createInsecure(), {
  'grpc.enable_http_proxy': 0,
});

const orders = express.Router().get('/:n', async ({ params: { n } }, response) => {
  const url = `http://127.0.0.1:${webPort}/items/${n}`;
  const [body] = await Promise.all([
    promisify(client.Echo).call(client, n),
    fetch(url).then((reply) => reply.text()),
    once(get(url), 'response').then(([reply]) => text(reply)),
  ]);
  response.send(body);
});
const server = express().use('/orders', orders).listen(0, '127.0.0.1');
await once(server, 'listening');

const order = async (n) =>
  (await fetch(`http://127.0.0.1:${server.address().port}/orders/${n}`)).text();
await Promise.all(Array.from({ length: 200 }, (_, n) => order(n + 1)));
child.disconnect();
await once(child, 'exit');
process.exit();
