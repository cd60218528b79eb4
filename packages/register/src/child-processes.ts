import childProcess from 'node:child_process';
import { syncBuiltinESMExports } from 'node:module';
import { basename, resolve } from 'node:path';
import type { Instrumentation } from '@callweave/core';
import { patch } from './patch.js';
import { ourVariables, tracedEnv, withPreload } from './preload.js';

type Env = NodeJS.ProcessEnv;

/**
 * Most children inherit the environment, through any number of shells. One that is given an
 * environment of its own gets our variables only if it is Node itself.
 */
export function traceChildProcesses(tracer: Instrumentation): void {
  // A child may start in another folder.
  process.env.CALLWEAVE_DIR = resolve(process.env.CALLWEAVE_DIR?.trim() || '.callweave');
  process.env.NODE_OPTIONS = withPreload(process.env.NODE_OPTIONS);
  const ours = ourVariables();

  // All the asynchronous ways to start a child end here, `fork` and `cluster` included.
  patch(childProcess.ChildProcess.prototype, 'spawn', (spawn) => {
    return function (this: unknown, ...args) {
      tracer.guard(() => {
        const options = args[0] as { file: unknown; envPairs?: string[] };
        if (!isNode(options.file) || !options.envPairs) return;
        const env: Env = {};
        for (const pair of options.envPairs) {
          // On Windows a name may begin with `=`.
          const at = pair.indexOf('=', 1);
          env[pair.slice(0, at)] = pair.slice(at + 1);
        }
        const envPairs = Object.entries(tracedEnv(env, ours)).map((pair) => pair.join('='));
        args[0] = { ...options, envPairs };
      });
      return spawn.apply(this, args);
    };
  });
  for (const name of ['spawnSync', 'execFileSync']) {
    patch(childProcess, name, (spawn) => (...args) => {
      tracer.guard(() => {
        const at = args.findIndex((arg) => (arg as { env?: Env } | undefined)?.env);
        if (at < 1 || !isNode(args[0])) return;
        const options = args[at] as { env: Env };
        // Node also passes on the variables that `env` inherits.
        const env: Env = {};
        for (const key in options.env) env[key] = options.env[key];
        args[at] = { ...options, env: tracedEnv(env, ours) };
      });
      return spawn(...args);
    });
  }
  syncBuiltinESMExports();
}

function isNode(file: unknown): boolean {
  if (typeof file !== 'string') return false;
  return file === process.execPath || /^node(\.exe)?$/i.test(basename(file));
}
