// Starts each service in a process of its own, sends the shop its customers, and stops it.
// Usage: node shop.js [BROKER_URL]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { brokerAt } from './brokers.js';
import { AT_ONCE, sendCustomers } from './customers.js';

const ORDERS = 40;
const SERVICES = ['catalog', 'billing', 'renderer', 'layout', 'gateway'];

const [broker = ''] = process.argv.slice(2);
try {
  if (broker) brokerAt(broker);
} catch (error) {
  console.error(`print-shop: ${error.message}`);
  process.exit(2);
}

function run(script, args, settings) {
  const env = { ...process.env, SHOP_BROKER: broker, ...settings };
  const child = fork(join(import.meta.dirname, script), args, { env });
  return child.on('exit', (code) => code === 0 || process.exit(1));
}

// They load side by side, and then each learns where those before it listen.
const services = SERVICES.map((name) =>
  run(`services/${name}.js`, [], { CALLWEAVE_SERVICE: name }),
);
const addresses = {};
for (const [i, service] of services.entries()) {
  service.send(addresses);
  [addresses[SERVICES[i]]] = await once(service, 'message');
}

// Cold code would drown the story. These chains are not sampled, so no service records them.
await once(run('warm-up.js', [addresses.gateway], { CALLWEAVE_SAMPLE: '0' }), 'exit');
const failed = await sendCustomers(addresses.gateway, ORDERS);
console.log(`${ORDERS} orders, ${AT_ONCE} at a time. The bank turned down ${failed}.`);

for (const service of services) service.disconnect();
