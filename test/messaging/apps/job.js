import { Worker, parentPort, workerData } from 'node:worker_threads';
import burn from './burn.cjs';

if (workerData === 'join' || workerData === 'port') {
  const tracer = (await import('callweave')).createTracer({ service: 'shop' });
  const { joinSpawner, tracePort } = await import('callweave/messaging');
  if (workerData === 'join') joinSpawner(tracer);
  else tracePort(tracer, parentPort);
}

if (workerData === 'nest') {
  new Worker(new URL('job.cjs', import.meta.url));
} else if (workerData === 'listen' || workerData === 'port') {
  parentPort.on('message', () => {
    burn(20);
    parentPort.postMessage('done');
  });
} else {
  await new Promise((resolve) => setTimeout(resolve, 1));
  burn(20);
  if (workerData === 'throw') throw new Error('jam');
}
