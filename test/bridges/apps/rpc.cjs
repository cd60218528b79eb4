// gRPC services whose messages are JSON, as the Python peer's are.
const { promisify } = require('node:util');
const grpc = require('@grpc/grpc-js');

const encode = (message) => Buffer.from(JSON.stringify(message));
const decode = (bytes) => JSON.parse(bytes);
const method = (path) => ({
  path,
  requestStream: false,
  responseStream: false,
  requestSerialize: encode,
  requestDeserialize: decode,
  responseSerialize: encode,
  responseDeserialize: decode,
});

/** Resolves to `{ port, stop }`. `handle` gets the request and its metadata. */
exports.serve = (handle, options) => {
  const server = new grpc.Server(options);
  const ask = (call, done) =>
    Promise.resolve(handle(call.request, call.metadata)).then((reply) => done(null, reply), done);
  server.addService({ ask: method('/peer.Node/Ask') }, { ask });
  const bind = promisify(server.bindAsync.bind(server));
  return bind('127.0.0.1:0', grpc.ServerCredentials.createInsecure()).then((port) => {
    return { port, stop: () => server.forceShutdown() };
  });
};

exports.ask = async (port, request, { path = '/peer.Node/Ask', ...options } = {}) => {
  const Client = grpc.makeGenericClientConstructor({ ask: method(path) }, 'Peer');
  const client = new Client(`127.0.0.1:${port}`, grpc.credentials.createInsecure(), options);
  try {
    return await promisify(client.ask.bind(client))(request);
  } finally {
    client.close();
  }
};
