// Only `run` is public. If the rest changes, tasks still run, and their halves are not joined.
import { basename } from 'node:path';
import type { MessagePort } from 'node:worker_threads';
import type { Tracer } from '@callweave/core';
import type { MessageHeaders } from '@callweave/messaging';
import { messaging } from './lazy.js';
import { patch, prototypeOf, whenLoaded } from './patch.js';
import { TASK, labelPosts, type Label, type Message } from './piscina-labels.js';

/** What `submitTasks` makes. Such a task is traced already. */
const PARCEL_KEY = 'callweave.parcel.1';

interface Link {
  request: Label;
  reply?: Label | undefined;
}

interface Target {
  filename?: unknown;
  name?: unknown;
}

interface WorkerInfo {
  port?: MessagePort;
  taskInfos?: Map<number, object>;
}

export function watchPiscinaPools(tracer: Tracer): void {
  const links = new WeakMap<object, Link>();
  let submitting: Link | undefined;

  whenLoaded(tracer, 'piscina/dist/index.js', (exports) => {
    const producer = messaging().createProducer(tracer, TASK);
    patch(prototypeOf(exports.default), 'run', (run) => {
      return function (...args) {
        const [task, options] = args as [unknown, Target?];
        if (Object.hasOwn(Object(task) as object, PARCEL_KEY)) return run.apply(this, args);
        const name = nameOf(options, (this as { options?: Target }).options);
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
    const prototype = prototypeOf(exports.WorkerInfo);
    const labelled = new WeakSet<MessagePort>();
    let posting: Link | undefined;
    patch(prototype, 'postTask', (postTask) => {
      return function (...args) {
        const { port } = this as WorkerInfo;
        if (port && !labelled.has(port)) {
          labelled.add(port);
          tracer.guard(() => labelPosts(port, () => posting?.request));
        }
        posting = links.get(args[0] as object);
        return postTask.apply(this, args);
      };
    });
    patch(prototype, '_handleResponse', (handle) => {
      return function (...args) {
        const { taskId, callweave } = args[0] as Message;
        const task = (this as WorkerInfo).taskInfos?.get(taskId);
        const link = task && links.get(task);
        if (link) link.reply = callweave;
        return handle.apply(this, args);
      };
    });
  });
}

/** `resize.js`, or `images.js#resize` for a named export. */
function nameOf(task: Target | undefined, pool: Target = {}): string {
  const [filename, name] = [task?.filename ?? pool.filename, task?.name ?? pool.name];
  const file = typeof filename === 'string' ? basename(filename) : 'task';
  return typeof name === 'string' && name !== 'default' ? `${file}#${name}` : file;
}
