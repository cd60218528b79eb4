import { Worker, parentPort, workerData } from 'node:worker_threads';
import burn from './burn.cjs';

if (workerData === 'join') {
  const { createTracer } = await import('callweave');
  const { joinSpawner } = await import('callweave/messaging');
  joinSpawner(createTracer({ service: 'shop' }));
}

if (workerData === 'nest') {
  new Worker(new URL('job.cjs', import.meta.url));
} else if (workerData === 'listen') {
  parentPort.on('message', () => {
    burn(20);
    parentPort.postMessage('done');
  });
} else {
  await new Promise((resolve) => setTimeout(resolve, 1));
  burn(20);
  if (workerData === 'throw') throw new Error('jam');
}
