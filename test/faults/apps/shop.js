// Each request to /N is a call that makes N more, of 64 kB each. It writes only probes and attributes.
import { createServer } from 'node:http';
import { createTracer } from '@callweave/core';

const tracer = createTracer({ service: 'shop', cpu: false, runtime: false });
const text = 'x'.repeat(1000);

const fill = tracer.wrap('fill', () => {
  for (let n = 0; n < 64; n++) tracer.setAttribute(`text.${n}`, text);
});
const order = tracer.wrap('order', ({ url }, response) => {
  for (let n = Number(url.slice(1)); n > 0; n--) fill();
  response.end(`served ${url}`);
});

const server = createServer(order).listen(0, '127.0.0.1', () => {
  console.log(JSON.stringify({ port: server.address().port, file: `shop-${tracer.actor}.cw` }));
});
