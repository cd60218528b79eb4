import { getEventListeners } from 'node:events';
import threads, { type MessagePort } from 'node:worker_threads';
import type { Tracer } from '@callweave/core';
import type { Delivery } from '@callweave/messaging';
import { messaging } from './lazy.js';
import { patch, whenLoaded, type Method } from './patch.js';
import { TASK, labelPosts, type Message } from './piscina-labels.js';

export function watchPiscinaWorker(tracer: Tracer): void {
  const { parentPort } = threads;
  if (parentPort === null) return;
  whenLoaded(tracer, 'piscina/dist/worker.js', () => {
    // Piscina's listener gets the task port and may never return, so ours has to come first.
    const theirs = getEventListeners(parentPort, 'message').at(-1) as Method | undefined;
    if (theirs === undefined) return;
    parentPort.off('message', theirs).on('message', (message: { port?: MessagePort }) => {
      tracer.guard(() => message?.port && traceTaskPort(tracer, message.port));
      return theirs(message);
    });
  });
}

function traceTaskPort(tracer: Tracer, port: MessagePort): void {
  const consumer = messaging().createConsumer(tracer, TASK);
  const running = new Map<number, Delivery>();
  const idle = tracer.scope();

  function start({ taskId, callweave }: Message): Delivery | undefined {
    if (callweave?.name === undefined) return undefined;
    const { name, headers } = callweave;
    const delivery = consumer.start({ destination: name, headers, expectsReply: true });
    running.set(taskId, delivery);
    return delivery;
  }

  // A busy worker gets its tasks as events, and an idle one takes them from the port in a loop.
  patch(port, 'on', (on) => (event, listener) => {
    if (event !== 'message') return on.call(port, event, listener);
    return on.call(port, event, (message: Message) => {
      return (start(message) ?? idle).run(() => (listener as Method)(message));
    });
  });
  patch(threads, 'receiveMessageOnPort', (receive) => (...args) => {
    const entry = receive(...args) as { message: Message } | undefined;
    if (args[0] !== port) return entry;
    const delivery = entry && start(entry.message);
    (delivery?.run(() => tracer.scope()) ?? idle).enter();
    return entry;
  });

  labelPosts(port, ({ taskId, error }) => {
    const delivery = running.get(taskId);
    running.delete(taskId);
    const headers = delivery?.reply({}, error);
    // The worker now blocks until the next task, so no timer fires before it is terminated.
    // Only a sampled task has records to write, and a clock to send back.
    if (headers) tracer.flush();
    idle.enter();
    return delivery && { headers };
  });
}
