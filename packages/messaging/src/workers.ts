import { performance } from 'node:perf_hooks';
import { setImmediate } from 'node:timers';
import {
  getEnvironmentData,
  parentPort,
  setEnvironmentData,
  type Worker,
} from 'node:worker_threads';
import type { Instrumentation, Scope, Tracer } from '@callweave/core';
import { createStarter } from './consumer.js';
import { hasMethod, intercept } from './intercept.js';
import type { MessageHeaders } from './message.js';
import { DISPATCH } from './ports.js';
import { createProducer, type Sending } from './producer.js';

/** A new worker gets a copy of its parent's environment data, so `workerData` stays the app's. */
const KEY = 'callweave.worker.1';
const WORKER = { transport: 'worker' };
/** A worker that posts more often than this writes its records once a turn of its event loop. */
const MIN_FLUSH_GAP_MS = 1;

interface Origin {
  name: string;
  headers: MessageHeaders | undefined;
}

/**
 * Runs `create`, which makes a `Worker`, as a one-way call named `name`. The worker completes the
 * link with `joinSpawner`.
 */
export function spawnWorker<W>(tracer: Instrumentation, name: string, create: () => W): W {
  // Under `register` the constructor comes here again.
  if (!tracer.enabled || getEnvironmentData(KEY) !== undefined) return create();
  const sending = createProducer(tracer, WORKER).start({ destination: name });
  setEnvironmentData(KEY, { name, headers: sending.headers } satisfies Origin);
  try {
    const worker = sending.run(create);
    sending.end();
    if (hasMethod(worker, 'terminate'))
      tracer.guard(() => noteTermination(worker as Worker, sending));
    return worker;
  } finally {
    forgetOrigin();
  }
}

/** A terminated worker cannot end its own call, so its parent says why it never will. */
function noteTermination(worker: Worker, sending: Sending): void {
  let noted = false;
  intercept(worker, 'terminate', (self, terminate, args) => {
    // The id is -1 once the thread has exited.
    if (!noted && self.threadId !== -1) sending.setAttribute('worker.terminated', true);
    noted = true;
    return terminate.apply(self, args);
  });
}

/**
 * Call it first in a worker: the rest of the thread's life is then the call that `spawnWorker`
 * began. It does nothing in a thread that was started in another way, or has joined already.
 */
export function joinSpawner(tracer: Tracer): void {
  const origin = getEnvironmentData(KEY) as Origin | undefined;
  if (origin === undefined || parentPort === null) return;
  forgetOrigin();
  const delivery = createStarter(tracer, WORKER)({ ...origin, destination: origin.name });
  const call = delivery.skeleton;
  if (call === undefined) return;
  const outside = tracer.scope();
  process.on('exit', (code) => delivery.end(code === 0 ? undefined : { code: `exit ${code}` }));
  tracer.flush();
  flushAroundPosts(tracer, parentPort, outside);
  // The port is older than the call, so its listeners would run outside it.
  if (hasMethod(parentPort, DISPATCH)) {
    intercept(parentPort, DISPATCH, (self, dispatch, args) =>
      tracer.scope() === outside ? call.apply(dispatch, self, args) : dispatch.apply(self, args),
    );
  }
  call.enter();
}

function forgetOrigin(): void {
  setEnvironmentData(KEY, undefined);
}

/** `terminate` runs no more of a worker's code, and its usual cue is a message from the worker. */
function flushAroundPosts(tracer: Tracer, port: object, outside: Scope): void {
  let flushedMs = -Infinity;
  let scheduled = false;
  function flushLater(): void {
    scheduled = false;
    tracer.flush();
  }
  intercept(port, 'postMessage', (self, post, args) => {
    if (performance.now() - flushedMs >= MIN_FLUSH_GAP_MS) {
      tracer.flush();
      flushedMs = performance.now();
    }
    if (!scheduled) outside.run(() => setImmediate(flushLater));
    scheduled = true;
    return post.apply(self, args);
  });
}
