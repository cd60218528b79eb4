// An unmodified CommonJS service. Each reply waits a while, so that requests overtake each other.
const grpc = require('@grpc/grpc-js');
const express = require('express4');
const { service } = require('./rpc.cjs');

const later = (n, reply) => setTimeout(reply, (n * 7) % 13);
/** The size of a reply says which request it answers. */
const answer = (n) => 'x'.repeat(n);

const items = express.Router();
items.get('/:n', ({ params }, response) => later(params.n, () => response.send(answer(params.n))));
items.delete('/:n', () => {});
const web = express()
  .use('/items', items)
  .listen(0, '127.0.0.1', () => {
    const rpc = new grpc.Server();
    rpc.addService(service, {
      Echo: ({ request }, reply) => later(request, () => reply(null, answer(request))),
    });
    rpc.bindAsync('127.0.0.1:0', grpc.ServerCredentials.createInsecure(), (error, port) => {
      process.send([web.address().port, port]);
    });
  });
process.on('disconnect', () => process.exit());
