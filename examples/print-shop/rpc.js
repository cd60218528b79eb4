// Ordinary gRPC set-up, which knows nothing of Callweave.
import { once } from 'node:events';
import { join } from 'node:path';
import grpc from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';

const { shop } = grpc.loadPackageDefinition(loadSync(join(import.meta.dirname, 'shop.proto')));
/** Those of the services that are already up. */
const [addresses] = await once(process, 'message');

/** Listens on a free port, and tells the process that started this one. */
export function serve(name, handlers) {
  const server = new grpc.Server();
  server.addService(shop[name].service, handlers);
  server.bindAsync('127.0.0.1:0', grpc.ServerCredentials.createInsecure(), (error, port) => {
    if (error) throw error;
    announce(port);
  });
}

let finishWork = async () => {};

export function beforeClosing(finish) {
  finishWork = finish;
}

export function announce(port) {
  process.send(`127.0.0.1:${port}`);
  process.on('disconnect', () => finishWork().then(() => process.exit()));
}

export function connect(name) {
  return new shop[name](addresses[name.toLowerCase()], grpc.credentials.createInsecure(), {
    'grpc.enable_http_proxy': 0,
  });
}
