// A service that does what each request's path says, so that a test decides when calls are made.
import { createServer } from 'node:http';
import { createTracer } from '@callweave/core';
import { createRequestListener, setRoute } from '@callweave/http';

const tracer = createTracer();
const hits = ['db.reads', 'cache.reads'].map((name) => tracer.counter(name));
const work = (name) => tracer.wrap(name, (input) => new Array(10_000).fill(input).length)('secret');
let release;

const traced = createRequestListener(tracer, (request, response) => {
  setRoute(request, `/web/${request.url.split('/')[2]}/:id`);
  response.end();
});

const server = createServer((request, response) => {
  const [, action, ...names] = request.url.split('/');
  if (action === 'web') return traced(request, response);
  if (action === 'call') names.forEach(work);
  if (action === 'release') release();
  if (action === 'hold') {
    const released = new Promise((resolve) => (release = resolve));
    void tracer.trace('held', () => released.then(() => work('late')));
  }
  response.end(JSON.stringify(hits.map(({ enabled }) => enabled)));
});

// Before any heartbeat can have been answered.
if (process.argv[2]) work(process.argv[2]);
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
process.stdin.resume().on('end', () => server.close().closeAllConnections());
