// A worker that listens on a traced port in every way, and answers each time.
const { Worker, isMainThread, parentPort } = require('node:worker_threads');
const { createTracer } = require('callweave');
const { tracePort } = require('callweave/messaging');

const tracer = createTracer();
if (isMainThread) {
  const worker = tracePort(tracer, new Worker(__filename), { name: 'job' });
  worker.on('message', (text) => console.log(text));
  tracer.trace('order', () => worker.postMessage('hello'));
} else {
  const answer = (text) => parentPort.postMessage(`${text}!`);
  tracePort(tracer, parentPort).once('message', answer);
  parentPort.addEventListener('message', ({ data }) => answer(data), { once: true });
  parentPort.addEventListener(
    'message',
    { handleEvent: ({ data }) => answer(data) },
    { once: true },
  );
}
