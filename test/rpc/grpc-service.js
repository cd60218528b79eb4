import { promisify } from 'node:util';
import { createClientInterceptor, createServerInterceptor } from '@callweave/grpc';
import grpc from '@grpc/grpc-js';
import { onTestFinished } from 'vitest';

/** Messages are plain text, so that their sizes are easy to count. */
function method(name, requestStream, responseStream) {
  const [encode, decode] = [(text) => Buffer.from(text), String];
  return {
    path: `/test.Work/${name}`,
    requestStream,
    responseStream,
    requestSerialize: encode,
    requestDeserialize: decode,
    responseSerialize: encode,
    responseDeserialize: decode,
  };
}

export const service = {
  Unary: method('Unary', false, false),
  Upload: method('Upload', true, false),
  Download: method('Download', false, true),
  Chat: method('Chat', true, true),
};

export async function serveGrpc(tracer, handlers, others = (ours) => [ours]) {
  const server = new grpc.Server({ interceptors: others(createServerInterceptor(tracer)) });
  server.addService(service, handlers);
  onTestFinished(() => server.forceShutdown());
  const bind = promisify(server.bindAsync).bind(server);
  return bind('127.0.0.1:0', grpc.ServerCredentials.createInsecure());
}

export function connectGrpc(tracer, port, others = (ours) => [ours]) {
  const Client = grpc.makeGenericClientConstructor(service, 'Work');
  const client = new Client(`127.0.0.1:${port}`, grpc.credentials.createInsecure(), {
    interceptors: others(createClientInterceptor(tracer)),
    'grpc.enable_http_proxy': 0,
  });
  onTestFinished(() => client.close());
  return client;
}
