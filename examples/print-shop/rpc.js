// Ordinary gRPC set-up. Nothing in the shop imports Callweave.
import { join } from 'node:path';
import grpc from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';

const { shop } = grpc.loadPackageDefinition(loadSync(join(import.meta.dirname, 'shop.proto')));

/** Listens on a free port, and tells the process that started this one. */
export function serve(name, handlers) {
  const server = new grpc.Server();
  server.addService(shop[name].service, handlers);
  server.bindAsync('127.0.0.1:0', grpc.ServerCredentials.createInsecure(), (error, port) => {
    if (error) throw error;
    announce(port);
  });
}

export function announce(port) {
  process.send(`127.0.0.1:${port}`);
  process.on('disconnect', () => process.exit());
}

export function connect(name) {
  const address = process.env[`SHOP_${name.toUpperCase()}`];
  return new shop[name](address, grpc.credentials.createInsecure(), {
    'grpc.enable_http_proxy': 0,
  });
}
