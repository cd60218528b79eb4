// node app.js CALLS [pool]: runs the handlers, 50 at a time, and prints what each call truly cost.
import { pbkdf2 } from 'node:crypto';
import { setImmediate as immediate, setTimeout as sleep } from 'node:timers/promises';
import { createTracer } from 'callweave';
import { WAITING, WORKING } from './handlers.js';
import { Ledger } from './truth.js';

const IN_FLIGHT = 50;
const WARM_UP_CALLS = 1000;
const [LEAST_US, MOST_US] = [500, 5000];
const [count, pool] = process.argv.slice(2);

const tracer = createTracer();
const ledgers = [];
let seed = 1;

/** Returns a function that makes the call. */
function prepare(name, handler) {
  seed = (seed * 48271) % 2147483647;
  // Even on a log scale, so that the small calls, which are the hardest, are the commonest.
  const us = LEAST_US * (MOST_US / LEAST_US) ** (seed / 2147483647);
  const ledger = new Ledger();
  const context = { ledger, us, tracer, prepare };
  const instance = String(ledgers.push(ledger) - 1);
  return () => tracer.trace(name, () => handler(context), { instance });
}

async function run(calls) {
  const [working, waiting] = [Object.entries(WORKING), Object.entries(WAITING)];
  let next = 0;
  async function lane() {
    for (let i = next++; i < calls; i = next++) {
      await immediate();
      const kinds = i % 100 === 99 ? waiting : working;
      await prepare(...kinds[i % kinds.length])();
    }
  }
  await Promise.all(Array.from({ length: IN_FLIGHT }, lane));
  await sleep(100);
}

let hashing = pool === 'pool';
const hash = () => hashing && pbkdf2('a', 'b', 20_000, 32, 'sha256', hash);
for (let i = 0; i < 4; i++) hash();

await run(WARM_UP_CALLS);
const warmUp = ledgers.length;
await run(Number(count));
hashing = false;
console.log(JSON.stringify(ledgers.map(({ us }, i) => (i < warmUp ? null : us))));
