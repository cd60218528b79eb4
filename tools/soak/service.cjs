// One process of the soak. It has no tracing code, and counts the halves of calls that it makes.
const { once } = require('node:events');
const { writeSync } = require('node:fs');
const { createServer } = require('node:http');
const { promisify } = require('node:util');
const grpc = require('@grpc/grpc-js');
const nats = require('nats');

const HOST = '127.0.0.1';
const SUBJECT = 'priced';
const [encode, decode] = [(text) => Buffer.from(text), String];
const PRICES = {
  Quote: {
    path: '/soak.Prices/Quote',
    requestSerialize: encode,
    requestDeserialize: decode,
    responseSerialize: encode,
    responseDeserialize: decode,
  },
};

const made = {};
const count = (half) => (made[half] = (made[half] ?? 0) + 1);

async function collector({ dir, port = 0 }) {
  const { startCollector } = require('callweave/collector');
  const { url, close } = await startCollector({ dir, port });
  return { address: { url, port: Number(new URL(url).port) }, close };
}

async function subscriber({ natsUrl }) {
  const bus = await nats.connect({ servers: natsUrl });
  bus.subscribe(SUBJECT, { callback: () => count('nats skeleton') });
  await bus.flush();
  return { bus, close: () => bus.drain() };
}

/** An order asks the other shop over gRPC and over HTTP, and each quote is published. */
async function shop({ natsUrl, httpPort = 0, grpcPort = 0 }) {
  const { bus } = await subscriber({ natsUrl });
  let peer;

  const web = createServer(async (request, response) => {
    count('http skeleton');
    if (request.url === '/stock') return response.end('7');
    count('grpc stub');
    count('http stub');
    const replies = await Promise.allSettled([
      promisify(peer.prices.Quote).call(peer.prices, request.url),
      fetch(peer.stockUrl).then((reply) => reply.text()),
    ]);
    response.statusCode = replies.every(({ value }) => value) ? 200 : 502;
    response.end();
  });
  await once(web.listen(httpPort, HOST), 'listening');

  const rpc = new grpc.Server();
  rpc.addService(PRICES, {
    Quote({ request }, reply) {
      count('grpc skeleton');
      count('nats stub');
      bus.publish(SUBJECT, request);
      reply(null, '12.50');
    },
  });
  const bind = promisify(rpc.bindAsync).bind(rpc);
  grpcPort = await bind(`${HOST}:${grpcPort}`, grpc.ServerCredentials.createInsecure());

  return {
    address: { httpPort: web.address().port, grpcPort },
    meet(address) {
      const Client = grpc.makeGenericClientConstructor(PRICES, 'Prices');
      const prices = new Client(`${HOST}:${address.grpcPort}`, grpc.credentials.createInsecure(), {
        'grpc.enable_http_proxy': 0,
        'grpc.max_reconnect_backoff_ms': 1000,
      });
      peer = { prices, stockUrl: `http://${HOST}:${address.httpPort}/stock` };
    },
    async close() {
      // One that is busy now would be kept alive for as long as the other shop uses it.
      setInterval(() => web.closeIdleConnections(), 10);
      await Promise.all([once(web.close(), 'close'), promisify(rpc.tryShutdown).call(rpc)]);
      await bus.drain();
    },
  };
}

function memory() {
  // The first collection only queues the freeing of buffers.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  return { liveBytes: heapUsed + external, rssBytes: rss };
}

async function main(role, settings) {
  const { address = {}, meet, close } = await { collector, subscriber, shop }[role](settings);
  process.on('message', ({ peer }) => {
    if (peer) meet(peer);
    process.send(peer ? {} : memory());
  });
  process.on('disconnect', () => process.exit(1));
  process.on('SIGTERM', async () => {
    await close();
    const { user, system } = process.cpuUsage();
    writeSync(1, JSON.stringify({ made, cpuUs: user + system }));
    process.exit(0);
  });
  process.send(address);
}

main(process.argv[2], JSON.parse(process.argv[3]));
