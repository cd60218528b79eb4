// The four kinds of gRPC method, behind the interface that conformance.test.js describes.
import grpc from '@grpc/grpc-js';
import { expect } from 'vitest';
import { connectGrpc, serveGrpc, service } from './grpc-service.js';

function handlerFor({ requestStream, responseStream }, handle) {
  return (call, callback) => {
    const stream = (error, body) =>
      error ? call.emit('error', error) : call.write(body, () => call.end());
    const reply = responseStream ? stream : callback;
    const work = (input) =>
      handle(input, call.metadata.getMap()).then(
        (body) => reply(null, body),
        () => reply({ code: grpc.status.INTERNAL, details: 'failed' }),
      );
    if (!requestStream) return void work(call.request);
    let input = '';
    call.on('data', (part) => (input += part)).on('end', () => work(input));
  };
}

function callerFor(client, name) {
  const { requestStream, responseStream } = service[name];
  return (input, { headers = {}, signal, onReply } = {}) =>
    new Promise((resolve, reject) => {
      const metadata = new grpc.Metadata();
      for (const [key, value] of Object.entries(headers)) metadata.set(key, value);
      const before = metadata.getMap();
      let body = 'failed';
      const onMessage = (message) => {
        onReply?.();
        body = message;
      };
      const args = requestStream ? [metadata] : [input, metadata];
      if (!responseStream) args.push((error, message) => error || onMessage(message));
      const call = client[name](...args).on('error', () => {});
      signal?.addEventListener('abort', () => call.cancel());
      if (responseStream) call.on('data', onMessage);
      if (requestStream) call.end(input);
      call.on('status', ({ code, metadata: trailers }) => {
        if (code === grpc.status.CANCELLED) return reject(new Error('cancelled'));
        expect(metadata.getMap()).toEqual(before);
        const clock = trailers.get('cw-clock')[0];
        // A stream's last message may be read after its status.
        setImmediate(() => resolve({ ok: code === grpc.status.OK, body, clock }));
      });
    });
}

export const grpcEnds = Object.entries(service).map(([name, method]) => ({
  title: `gRPC ${name}`,
  serve: (tracer, handle) => serveGrpc(tracer, { [name]: handlerFor(method, handle) }),
  connect: (tracer, port) => callerFor(connectGrpc(tracer, port), name),
  transport: 'grpc',
  name: `test.Work/${name}`,
  codes: { ok: 0, error: 13 },
}));
