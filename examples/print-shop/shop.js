// Starts each service in a process of its own, sends the shop a day's customers, and stops it.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

const CUSTOMERS = 200;
const AT_ONCE = 12;

const env = { ...process.env };
const children = [];

async function start(name) {
  const script = join(import.meta.dirname, 'services', `${name}.js`);
  const child = fork(script, { env: { ...env, CALLWEAVE_SERVICE: name } });
  child.on('exit', (code) => code === 0 || process.exit(1));
  children.push(child);
  [env[`SHOP_${name.toUpperCase()}`]] = await once(child, 'message');
}

async function visit(order) {
  const product = order % 10 === 0 ? 'poster' : 'card';
  await (await fetch(`http://${env.SHOP_GATEWAY}/products/${product}`)).json();
  const response = await fetch(`http://${env.SHOP_GATEWAY}/orders/${product}s`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ order }),
  });
  await response.json();
  return response.ok;
}

await Promise.all(['catalog', 'billing', 'renderer'].map(start));
await start('layout');
await start('gateway');

let next = 1;
let failed = 0;
async function customers() {
  while (next <= CUSTOMERS) if (!(await visit(next++))) failed++;
}
await Promise.all(Array.from({ length: AT_ONCE }, customers));
console.log(`${CUSTOMERS} orders, ${AT_ONCE} at a time. The bank turned down ${failed}.`);

for (const child of children) child.disconnect();
