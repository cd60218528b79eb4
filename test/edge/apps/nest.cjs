// A NestJS app whose HTTP controller calls its own gRPC microservice. Decorators are applied by hand.
require('reflect-metadata');
const { once } = require('node:events');
const net = require('node:net');
const { join } = require('node:path');
const { Controller, Get, Module, Param } = require('@nestjs/common');
const { NestFactory } = require('@nestjs/core');
const { ClientProxyFactory, GrpcMethod, Transport } = require('@nestjs/microservices');
const { createTracer } = require('callweave');
const { delay, map, of, toArray } = require('rxjs');

const tracer = createTracer();
let prices;

class Shop {
  item(name) {
    return prices.quote({ name }).pipe(map(({ cents }) => tracer.trace('format', () => [cents])));
  }
  past(name) {
    return prices.history({ name }).pipe(toArray());
  }
  broken() {
    throw new Error('out of stock');
  }
  quote({ name }) {
    return tracer.trace('look up', () => ({ cents: name.length }));
  }
  history() {
    return of({ cents: 1 }, { cents: 2 }).pipe(delay(1));
  }
}
const decorate = (key, decorator) =>
  Reflect.decorate([decorator], Shop.prototype, key, descriptor(key));
const descriptor = (key) => Object.getOwnPropertyDescriptor(Shop.prototype, key);
decorate('item', Get(':name'));
decorate('past', Get(':name/history'));
decorate('broken', Get(':name/broken'));
decorate('quote', GrpcMethod('Prices', 'Quote'));
decorate('history', GrpcMethod('Prices', 'History'));
for (const key of ['item', 'past']) Param('name')(Shop.prototype, key, 0);
Controller('items')(Shop);

class App {}
Module({ controllers: [Shop] })(App);

/** Nest does not say which port it bound, so it cannot be given port 0. */
async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function main() {
  const options = {
    url: `127.0.0.1:${await freePort()}`,
    package: 'shop',
    protoPath: join(__dirname, 'prices.proto'),
    channelOptions: { 'grpc.enable_http_proxy': 0 },
  };
  const app = await NestFactory.create(App, { logger: false });
  app.setGlobalPrefix('api').enableShutdownHooks();
  app.connectMicroservice({ transport: Transport.GRPC, options });
  await app.startAllMicroservices();
  prices = ClientProxyFactory.create({ transport: Transport.GRPC, options }).getService('Prices');
  await app.listen(0, '127.0.0.1');
  console.log(app.getHttpServer().address().port);
}

main();
