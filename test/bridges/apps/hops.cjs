// A route is a list of hops, `{ by, ports }`. Each service sends the rest of it to the next.
const { once } = require('node:events');
const http = require('node:http');
const { json } = require('node:stream/consumers');
const rpc = require('./rpc.cjs');

const senders = {
  async http(ports, body) {
    const request = http.request(`http://127.0.0.1:${ports.http}/ask`, { method: 'POST' });
    const [response] = await once(request.end(JSON.stringify(body)), 'response');
    return json(response);
  },
  async fetch(ports, body) {
    const options = { method: 'POST', body: JSON.stringify(body) };
    return (await fetch(`http://127.0.0.1:${ports.http}/ask`, options)).json();
  },
  grpc: (ports, body) => rpc.ask(ports.grpc, body),
};

/** Resolves to the trace headers that each hop received. */
exports.follow = async ([hop, ...rest]) => (hop ? senders[hop.by](hop.ports, rest) : []);
