// The apps under test, which know nothing of any tracer: node app.cjs ROLE [NEXT_PORT].
// CommonJS, so that OpenTelemetry needs no loader hook.
const http = require('node:http');
const { join } = require('node:path');
const { promisify } = require('node:util');
const { IN_FLIGHT, drive } = require('./load.cjs');

const [role, nextPort] = process.argv.slice(2);
const REPLY = { text: 'pong' };

function echoService() {
  const grpc = require('@grpc/grpc-js');
  const definition = require('@grpc/proto-loader').loadSync(join(__dirname, 'echo.proto'));
  return { grpc, Echo: grpc.loadPackageDefinition(definition).bench.Echo };
}

async function serveGrpc(Say) {
  const { grpc, Echo } = echoService();
  const server = new grpc.Server();
  server.addService(Echo.service, { Say });
  const bind = promisify(server.bindAsync).bind(server);
  return bind('127.0.0.1:0', grpc.ServerCredentials.createInsecure());
}

function connectGrpc() {
  const { grpc, Echo } = echoService();
  const client = new Echo(`127.0.0.1:${nextPort}`, grpc.credentials.createInsecure(), {
    'grpc.enable_http_proxy': 0,
  });
  return promisify(client.Say).bind(client);
}

function serveHttp(listener) {
  const server = http.createServer({ keepAliveTimeout: 0 }, listener);
  return new Promise((resolve) => {
    server.listen(0, '127.0.0.1', () => resolve(server.address().port));
  });
}

function serveExpress(work) {
  const app = require('express')();
  app.get('/users/:id', async (request, response) => response.json(await work()));
  return serveHttp(app);
}

function awaiting(count) {
  const step = async (n) => n + 1;
  return async () => {
    for (let n = 0; n < count;) n = await step(n);
    return REPLY;
  };
}

let send;
const ROLES = {
  express: () => serveExpress(awaiting(10)),
  promises: () => serveExpress(awaiting(1000)),
  echo: () => serveGrpc((call, reply) => reply(null, call.request)),
  caller() {
    const say = connectGrpc();
    send = () => say(REPLY);
    return 0;
  },
  gateway() {
    const say = connectGrpc();
    return serveExpress(() => say(REPLY));
  },
  relay: () =>
    serveGrpc(async (call, reply) => {
      const response = await fetch(`http://127.0.0.1:${nextPort}/stock/7`);
      reply(null, await response.json());
    }),
  leaf: () => serveHttp((request, response) => response.end(JSON.stringify(REPLY))),
};

const COMMANDS = {
  /** Records that still wait in a buffer are part of the cost. */
  async cpuUs() {
    await globalThis.flushTracer?.();
    const { user, system } = process.cpuUsage();
    return user + system;
  },
  heapBytes() {
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  },
  load: ({ requests }) => drive(requests, Array(IN_FLIGHT).fill(send)),
};

Promise.resolve(ROLES[role]()).then((port) => process.send(port));
process.on('message', async (message) => process.send(await COMMANDS[message.command](message)));
process.on('disconnect', () => process.exit());
