// A service with no tracing code of its own. It takes orders from the test over IPC.
const { once } = require('node:events');
const http = require('node:http');
const { json } = require('node:stream/consumers');
const api = require('@opentelemetry/api');
const { follow } = require('./hops.cjs');
const rpc = require('./rpc.cjs');

async function relay(route, valuesOf) {
  const names = ['traceparent', 'tracestate', 'baggage'];
  const seen = Object.fromEntries(names.map((name) => [name, valuesOf(name)]));
  return [seen, ...(await follow(route))];
}

/** A job that no request caused: all its routes at once, within a span if it names one. */
function work({ routes, span, baggage }) {
  const { context, propagation } = api;
  const carry = () => propagation.setBaggage(context.active(), propagation.createBaggage(baggage));
  const send = () => Promise.all(routes.map(follow));
  const run = () => (baggage ? context.with(carry(), send) : send());
  if (!span) return run();
  return api.trace.getTracer('app').startActiveSpan(span, (own) => run().finally(() => own.end()));
}

async function main() {
  const server = http.createServer(async (request, response) => {
    const seen = await relay(await json(request), (name) => request.headersDistinct[name] ?? []);
    response.end(JSON.stringify(seen));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const grpc = await rpc.serve((route, metadata) => relay(route, (name) => metadata.get(name)));
  process.on('message', async (order) => {
    if (order !== 'stop') return process.send(await work(order));
    await globalThis.exportSpans?.();
    process.exit();
  });
  process.send({ http: server.address().port, grpc: grpc.port });
}
main();
