// Runs services on HTTP, gRPC and NATS through restarts. docs/faults.md gives the method.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { loadFiles } from 'callweave/analyzer';
import { withTempDir } from '../bench/children.js';
import { startServer } from '../servers/start.js';
import { Member } from './member.js';
import { accountForCalls, judgeMemory } from './verdicts.js';

const OUTAGE_MS = 8000;
const SAMPLES = 18;
const MAX_IN_FLIGHT = 100;

function readFlags() {
  const options = {
    minutes: { type: 'string', default: '10' },
    rate: { type: 'string', default: '20' },
  };
  try {
    const { minutes, rate } = parseArgs({ options }).values;
    if (minutes >= 1 && minutes <= 1440 && rate >= 10 && rate <= 1000) {
      return { totalMs: minutes * 60_000, rate: Number(rate) };
    }
  } catch (error) {
    console.error(error.message);
  }
  console.error('Usage: npm run soak -- [--minutes 1..1440] [--rate 10..1000, orders a second]');
  process.exit(2);
}

/** Sends orders to each open shop in turn. Returns what stops it, and gives the outcomes. */
function sendOrders(openShops, rate) {
  const outcomes = {};
  const inFlight = new Set();
  let number = 0;
  const timer = setInterval(() => {
    if (inFlight.size >= MAX_IN_FLIGHT) return;
    const { httpPort } = openShops[++number % openShops.length].address;
    const order = fetch(`http://127.0.0.1:${httpPort}/orders/${number}`)
      .then(async (reply) => (await reply.text(), reply.status))
      .catch(() => 'no reply')
      .then((outcome) => {
        outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
        inFlight.delete(order);
      });
    inFlight.add(order);
  }, 1000 / rate).unref();
  return async () => {
    clearInterval(timer);
    await Promise.all(inFlight);
    return outcomes;
  };
}

async function soak(dir, natsUrl, members, { totalMs, rate }) {
  const collector = new Member('collector', 'collector', { dir: join(dir, 'collector') });
  members.push(collector);
  await collector.start();
  const traced = (name, role, env) =>
    new Member(
      name,
      role,
      { natsUrl },
      {
        CALLWEAVE_SERVICE: name,
        CALLWEAVE_DIR: join(dir, name),
        CALLWEAVE_COLLECTOR: collector.address.url,
        ...env,
      },
    );
  const steady = traced('steady', 'shop');
  const restarted = traced('restarted', 'shop');
  // Its spool overflows in every outage.
  const lossy = traced('lossy', 'subscriber', {
    CALLWEAVE_SPOOL_SIZE: '4kB',
    CALLWEAVE_CPU: 'false',
    CALLWEAVE_RUNTIME: 'false',
  });
  const services = [restarted, steady, lossy];
  members.push(...services);
  await Promise.all(services.map((service) => service.start()));
  await Promise.all([steady.meet(restarted), restarted.meet(steady)]);

  const startMs = performance.now();
  const until = (share) => sleep(Math.max(0, startMs + share * totalMs - performance.now()));
  const openShops = [steady, restarted];
  const stopOrders = sendOrders(openShops, rate);

  async function restartShop() {
    for (let step = 1; step < 10; step++) {
      await until(step / 10);
      openShops.pop();
      await restarted.stop();
      await restarted.start();
      await restarted.meet(steady);
      openShops.push(restarted);
    }
  }
  // The collector's restarts come early, so that its last life is long enough to show a leak.
  async function restartCollectorAndSample() {
    for (const [share, end] of [
      [0.03, 'kill'],
      [0.1, 'stop'],
      [0.19, 'kill'],
    ]) {
      await until(share);
      await collector[end]();
      await sleep(OUTAGE_MS);
      await collector.start();
    }
    for (let step = 1; step <= SAMPLES; step++) {
      await until(0.4 + (0.6 * step) / SAMPLES);
      for (const member of [steady, lossy, collector]) await member.sample();
    }
  }
  await Promise.all([restartShop(), restartCollectorAndSample()]);

  const outcomes = await stopOrders();
  for (const member of [...services, collector]) await member.stop();
  const graph = await loadFiles([collector.settings.dir]);
  const calls = accountForCalls(graph, services, lossy);
  const memory = judgeMemory([steady, lossy, collector]);

  const cpuMs = members.reduce((sum, { cpuUs }) => sum + cpuUs / 1000, 0);
  console.log(`Node ${process.versions.node}, ${totalMs / 60_000} min, ${graph.size} calls`);
  console.log('Orders by outcome:', outcomes);
  console.log(
    `Restarts: ${restarted.starts - 1} of a shop, ${collector.starts - 1} of the collector`,
  );
  console.log(`CPU of the processes that were not killed: ${(cpuMs / totalMs).toFixed(2)} cores`);
  for (const warning of graph.warnings) console.log(`Reports warn: ${warning}`);
  console.table(calls);
  console.table(memory);
  return outcomes[200] > 0 && [...calls, ...memory].every(({ ok }) => ok);
}

const flags = readFlags();
const nats = await startServer('nats');
const passed = await withTempDir(async (dir) => {
  const members = [];
  try {
    return await soak(dir, nats.url, members, flags);
  } finally {
    await Promise.all([nats.stop(), ...members.map((member) => member.kill())]);
  }
});
console.log(passed ? 'The soak passed.' : 'The soak FAILED.');
process.exitCode = passed ? 0 : 1;
