import { syncBuiltinESMExports } from 'node:module';
import { basename } from 'node:path';
import threads, { type Worker, type WorkerOptions } from 'node:worker_threads';
import { createTracer, type Tracer } from '@callweave/core';
import { messaging } from './lazy.js';
import { tracedEnv } from './preload.js';

const SERVICE_KEY = 'callweave.service.1';

export function traceWorkers(tracer: Tracer): void {
  // A proxy keeps `instanceof`, subclasses and static members as they are.
  const Traced = new Proxy(threads.Worker, {
    construct(target, args: [unknown, WorkerOptions?], newTarget) {
      const [file, options] = args;
      const create = (...given: unknown[]): Worker =>
        Reflect.construct(target, given, newTarget) as Worker;
      const plan = tracer.guard(() => {
        threads.setEnvironmentData(SERVICE_KEY, tracer.service);
        const { spawnWorker } = messaging();
        return { spawnWorker, name: nameOf(file, options), options: withPreload(options) };
      });
      if (plan === undefined) return create(...args);
      return plan.spawnWorker(tracer, plan.name, () => {
        try {
          return create(file, plan.options);
        } catch (error) {
          // Node checks flags that it would have inherited unchecked. No thread has started yet.
          if ((error as { code?: unknown }).code !== 'ERR_WORKER_INVALID_EXEC_ARGV') throw error;
          return create(...args);
        }
      });
    },
  });
  Reflect.set(threads, 'Worker', Traced);
  syncBuiltinESMExports();

  if (threads.isMainThread) return;
  // A worker is part of its parent's service, whatever package its script is in.
  createTracer({ service: threads.getEnvironmentData(SERVICE_KEY) as string | undefined });
}

function nameOf(file: unknown, options: WorkerOptions | undefined): string {
  if (options?.name) return options.name;
  if (options?.eval || (file as URL | undefined)?.protocol === 'data:') return '(inline worker)';
  return basename(file instanceof URL ? file.pathname : String(file));
}

/**
 * A worker reads NODE_OPTIONS only when it is given `env` or `execArgv`. It has to: an inherited
 * `--import` skips `eval` workers, and runs in a context that the worker's script does not share.
 */
function withPreload(options: WorkerOptions | undefined): unknown {
  if (options === null) return options;
  const given = options?.env ?? process.env;
  const extend = (more: WorkerOptions): unknown =>
    Object.assign(Object.create(options ?? null), more);
  if (given === threads.SHARE_ENV)
    return extend({ execArgv: options?.execArgv ?? process.execArgv });
  if (typeof given !== 'object') return options;
  return extend({ env: tracedEnv(given) });
}
