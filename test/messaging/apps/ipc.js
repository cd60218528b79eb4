import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createTracer } from 'callweave';
import { traceIpc } from 'callweave/messaging';
import burn from './burn.cjs';

if (process.send) {
  const tracer = createTracer({ service: 'child' });
  traceIpc(tracer, process, { name: (message) => message?.type });
  process.on('message', async (message) => {
    await null;
    burn(10);
    process.send({ type: 'echo', message });
  });
} else {
  const tracer = createTracer({ service: 'parent' });
  const child = traceIpc(tracer, fork(import.meta.filename, { serialization: process.argv[2] }));
  for (const message of [{ type: 'print', pages: [1] }, 'text', null]) {
    tracer.trace('order', () => child.send(message, () => tracer.trace('sent', () => {})));
    console.log(JSON.stringify((await once(child, 'message'))[0].message));
  }
  try {
    child.send(undefined);
  } catch (error) {
    console.log(error.code);
  }
  child.disconnect();
  tracer.detach(() => child.send('late'));
  console.log((await once(child, 'error'))[0].code);
}
