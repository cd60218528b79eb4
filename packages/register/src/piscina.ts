// The link rides beside the task in piscina's own messages, so tasks and results stay as they are.
import { getEventListeners } from 'node:events';
import { basename } from 'node:path';
import threads, { type MessagePort } from 'node:worker_threads';
import type { Tracer } from '@callweave/core';
import {
  createConsumer,
  createProducer,
  type Delivery,
  type MessageHeaders,
} from '@callweave/messaging';
import { patch, whenLoaded, type Method } from './patch.js';

const TASK = { transport: 'task' };
/** What `submitTasks` makes. Such a task is traced already. */
const PARCEL_KEY = 'callweave.parcel.1';

interface Label {
  name?: string;
  headers: MessageHeaders | undefined;
}

interface Message {
  taskId: number;
  error?: unknown;
  callweave?: Label | undefined;
}

interface Link {
  request: Label;
  reply?: Label | undefined;
}

interface Target {
  filename?: unknown;
  name?: unknown;
}

export function tracePiscina(tracer: Tracer): void {
  traceSubmissions(tracer);
  const { parentPort } = threads;
  if (parentPort === null) return;
  whenLoaded(tracer, 'piscina/dist/worker.js', () => {
    // Piscina's listener gets the task port and may never return, so ours has to come first.
    const theirs = getEventListeners(parentPort, 'message').at(-1) as Method;
    parentPort.off('message', theirs).on('message', (message: { port?: MessagePort }) => {
      tracer.guard(() => message?.port && traceTaskPort(tracer, message.port));
      return theirs(message);
    });
  });
}

function traceSubmissions(tracer: Tracer): void {
  const producer = createProducer(tracer, TASK);
  const links = new WeakMap<object, Link>();
  let submitting: Link | undefined;

  whenLoaded(tracer, 'piscina/dist/index.js', (exports) => {
    patch((exports.default as { prototype: object }).prototype, 'run', (run) => {
      return function (...args) {
        const [task, options] = args as [unknown, Target?];
        if (Object.hasOwn(Object(task) as object, PARCEL_KEY)) return run.apply(this, args);
        const name = nameOf(options, (this as { options: Target }).options);
        const link: Link = { request: { name, headers: undefined } };
        const submit = (headers: MessageHeaders | undefined): unknown => {
          link.request.headers = headers;
          submitting = link;
          try {
            return run.apply(this, args);
          } finally {
            submitting = undefined;
          }
        };
        return producer.request({ destination: name }, submit, () => link.reply ?? {});
      };
    });
  });

  whenLoaded(tracer, 'piscina/dist/task_queue/index.js', (exports) => {
    if (typeof exports.TaskInfo !== 'function') return;
    exports.TaskInfo = new Proxy(exports.TaskInfo, {
      construct(...args) {
        const info = Reflect.construct(...args) as object;
        if (submitting) links.set(info, submitting);
        return info;
      },
    });
  });

  whenLoaded(tracer, 'piscina/dist/worker_pool/index.js', (exports) => {
    const { prototype } = exports.WorkerInfo as { prototype: object };
    const labelled = new WeakSet<MessagePort>();
    let posting: Link | undefined;
    patch(prototype, 'postTask', (postTask) => {
      return function (...args) {
        const { port } = this as { port: MessagePort };
        if (!labelled.has(port)) labelPosts(port, () => posting?.request);
        labelled.add(port);
        posting = links.get(args[0] as object);
        return postTask.apply(this, args);
      };
    });
    patch(prototype, '_handleResponse', (handle) => {
      return function (...args) {
        const { taskId, callweave } = args[0] as Message;
        const link = links.get((this as { taskInfos: Map<number, object> }).taskInfos.get(taskId)!);
        if (link) link.reply = callweave;
        return handle.apply(this, args);
      };
    });
  });
}

/** `resize.js`, or `images.js#resize` for a named export. */
function nameOf(task: Target | undefined, pool: Target): string {
  const [filename, name] = [task?.filename ?? pool.filename, task?.name ?? pool.name];
  const file = typeof filename === 'string' ? basename(filename) : 'task';
  return typeof name === 'string' && name !== 'default' ? `${file}#${name}` : file;
}

function labelPosts(port: MessagePort, label: (message: Message) => Label | undefined): void {
  patch(port, 'postMessage', (post) => (message, ...rest) => {
    return post.call(
      port,
      { ...(message as Message), callweave: label(message as Message) },
      ...rest,
    );
  });
}

function traceTaskPort(tracer: Tracer, port: MessagePort): void {
  const consumer = createConsumer(tracer, TASK);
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
