// Starts a worker in each way that Node offers. Only the calls that own them use the tracer.
import { SHARE_ENV, Worker } from 'node:worker_threads';
import { createTracer } from 'callweave';
import { spawnWorker, tracePort } from 'callweave/messaging';

const tracer = createTracer({ service: 'shop' });
const file = (name) => new URL(name, import.meta.url);
const burn = JSON.stringify(`${import.meta.dirname}/burn.cjs`);
const job = (workerData, options) => new Worker(file('job.js'), { workerData, ...options });

const WAYS = {
  esm: () => job('burn'),
  commonjs: () => new Worker(file('job.cjs')),
  eval: () => new Worker(`require(${burn})(20)`, { eval: true }),
  env: () => job('burn', { env: { ONLY: 'this' }, execArgv: [] }),
  shared: () => job('burn', { env: SHARE_ENV }),
  subclass: () => new (class extends Worker {})(file('job.cjs'), { name: 'named' }),
  nested: () => job('nest'),
  throws: () => job('throw').on('error', () => {}),
  terminated() {
    const worker = job('listen');
    worker.once('message', () => worker.terminate()).postMessage('go');
    return worker;
  },
  port() {
    const worker = tracePort(tracer, job('port'));
    worker.once('message', () => worker.terminate()).postMessage('go');
    return worker;
  },
  explicit: () => spawnWorker(tracer, 'press', () => job('join')),
};

for (const way of process.argv.slice(2)) {
  const worker = tracer.trace(way, WAYS[way]);
  const code = await new Promise((resolve) => worker.on('exit', resolve));
  console.log(way, worker instanceof Worker, code);
}
