import { isMainThread } from 'node:worker_threads';
import type { Instrumentation, Tracer } from '@callweave/core';
import { createConsumer } from './consumer.js';
import { pack, unpack } from './parcel.js';
import { createProducer } from './producer.js';
import { watch } from './watch.js';

const TASK = { transport: 'task' };

/**
 * Wraps the function that hands a task to a pool and resolves to its result. The link to the caller
 * travels with the task, however long it is queued. The workers must use `serveTasks`.
 */
export function submitTasks<Task, Rest extends unknown[], Result>(
  tracer: Instrumentation,
  name: string,
  submit: (task: Task, ...rest: Rest) => PromiseLike<Result>,
): (task: Task, ...rest: Rest) => Promise<Result> {
  const producer = createProducer(tracer, TASK);
  return async (body, ...rest) => {
    if (!tracer.enabled || isMarked(body)) return submit(body, ...rest);
    const reply = await producer.request(
      { destination: name, body },
      async (headers) => submit(pack({ name, headers, body }) as Task, ...rest),
      (result) => unpack(result) ?? {},
    );
    const parcel = unpack(reply);
    return parcel ? (parcel.body as Result) : reply;
  };
}

/** Wraps a worker's task handler. What it returns must reach the pool's caller as it is. */
export function serveTasks<Task, Rest extends unknown[], Result>(
  tracer: Tracer,
  handler: (task: Task, ...rest: Rest) => Result | PromiseLike<Result>,
): (task: Task, ...rest: Rest) => Promise<Result> {
  const consumer = createConsumer(tracer, TASK);
  return async (task, ...rest) => {
    const parcel = unpack(task);
    if (parcel === undefined) return handler(task, ...rest);
    const delivery = consumer.start({ ...parcel, destination: parcel.name, expectsReply: true });
    const run = async (): Promise<Result> => handler(parcel.body as Task, ...rest);
    try {
      const body = await watch(
        delivery,
        run,
        () => {},
        (error) => delivery.end(error),
      );
      const headers = delivery.reply({ body });
      return isMarked(body) ? body : (pack({ name: parcel.name, headers, body }) as Result);
    } finally {
      // A pool blocks its idle workers, so no timer fires, and then it terminates them.
      if (!isMainThread && delivery.run(() => tracer.current()?.call)) tracer.flush();
    }
  };
}

/** Pools read symbols on a value, as for `Piscina.move`, which an envelope would hide. */
function isMarked(value: unknown): boolean {
  return typeof value === 'object' && !!value && Object.getOwnPropertySymbols(value).length > 0;
}
