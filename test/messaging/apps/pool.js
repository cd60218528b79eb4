// A pool as people write one: a queue, and a worker that takes the next task when it is free.
import { Worker, isMainThread, parentPort } from 'node:worker_threads';
import { createTracer } from 'callweave';
import { submitTasks } from 'callweave/messaging';
import { served } from './tasks.js';

if (isMainThread) {
  const tracer = createTracer({ service: 'shop' });
  const workers = [1, 2].map(() => new Worker(import.meta.filename));
  const [free, queue] = [[...workers], []];
  const dispatch = () => {
    if (free.length === 0 || queue.length === 0) return;
    const [worker, { task, resolve, reject }] = [free.pop(), queue.shift()];
    worker.once('message', ({ result, error }) => {
      free.push(worker);
      dispatch();
      return error ? reject(error) : resolve(result);
    });
    worker.postMessage(task);
  };
  const run = submitTasks(tracer, 'tasks.js', (task) => {
    return new Promise((resolve, reject) => {
      queue.push({ task, resolve, reject });
      dispatch();
    });
  });
  const order = (units) =>
    tracer.trace(`order ${units}`, () => run({ units }).catch((error) => error.message));
  console.log(JSON.stringify(await Promise.all([40, 1, 2, 0, 3, 4].map(order))));
  for (const worker of workers) worker.terminate();
} else {
  parentPort.on('message', (task) => {
    served(task).then(
      (result) => parentPort.postMessage({ result }),
      (error) => parentPort.postMessage({ error }),
    );
  });
}
