// Usage: kafka-load.js BROKER TOPIC. Two services call each other until stdin ends, with many
// chains in flight at any time. It prints how many there were.
import { setTimeout as sleep } from 'node:timers/promises';
import { createTracer } from '@callweave/core';
import { createKafkaSink } from '@callweave/messaging';

const [broker, topic] = process.argv.slice(2);
const [shop, billing] = ['shop', 'billing'].map((service) =>
  createTracer({ service, sink: createKafkaSink({ brokers: [broker], topic }) }),
);
let chains = 0;
let running = true;

async function order() {
  const stub = shop.startStub('grpc', 'Charge');
  const { traceparent, tracestate } = stub;
  const skeleton = billing.startSkeleton('grpc', 'Charge', { traceparent, tracestate });
  await skeleton.run(() => billing.trace('ledger', () => sleep(Math.random() * 100)));
  const ending = { status: ++chains % 10 === 0 ? 'error' : 'ok' };
  skeleton.end(ending);
  stub.end(ending, skeleton.replyClock());
}

process.stdin.resume().on('end', () => (running = false));
await Promise.all(
  Array.from({ length: 20 }, async () => {
    while (running) await shop.trace('order', order);
  }),
);
console.log(chains);
