import { fork } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { loadInputs } from '@callweave/interchange';
import { afterAll, expect } from 'vitest';
import { REGISTER, cleanEnv } from '../support/processes.js';

export const app = (name) => join(import.meta.dirname, 'apps', name);

const PRELOADS = {
  callweave: REGISTER,
  sdk: app('sdk.cjs'),
  instrumentations: app('instrumentations.cjs'),
};

/** Relays in processes of their own, for one file of tests, and the traces that they leave. */
export function createFleet() {
  const dir = mkdtempSync(join(tmpdir(), 'callweave-'));
  const running = [];
  const receiver = createServer(async (request, response) => {
    appendFileSync(join(dir, `${request.url.slice(1)}.otlp`), await buffer(request));
    response.end();
  }).listen(0, '127.0.0.1');
  const listening = once(receiver, 'listening');
  afterAll(() => {
    for (const { child } of running) child.kill('SIGKILL');
    receiver.close().closeAllConnections();
    rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  });

  return {
    /** `tools` are preloaded in the order given. */
    async start(name, tools, env) {
      await listening;
      const child = fork(app('relay.cjs'), {
        execArgv: tools.flatMap((tool) => ['--require', PRELOADS[tool]]),
        stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
        env: {
          ...cleanEnv,
          OTEL_SERVICE_NAME: name,
          CALLWEAVE_DIR: join(dir, `${name}.records`),
          EXPORT_URL: `http://127.0.0.1:${receiver.address().port}/${name}`,
          ...env,
        },
      });
      const stderr = text(child.stderr);
      running.push({ child, stderr });
      const died = stderr.then((output) => new Error(`${name} ended: ${output}`));
      async function reply() {
        const result = await Promise.race([once(child, 'message'), died]);
        if (result instanceof Error) throw result;
        return result[0];
      }
      const ports = await reply();
      return { ports, work: (order) => (child.send(order), reply()) };
    },

    /** Fails if any relay printed a warning. */
    async stop() {
      for (const { child } of running) child.send('stop');
      for (const { stderr } of running) expect(await stderr).toBe('');
    },

    /** Takes names such as `front.records` and `front.otlp`. */
    async load(...names) {
      const graph = await loadInputs(names.map((name) => join(dir, name)));
      expect(graph.warnings).toEqual([]);
      const calls = [...graph.calls()];
      return { graph, calls, chain: (id) => calls.filter(({ chain }) => chain === id) };
    },
  };
}

/** The trace id in the headers that a relay saw. */
export const traceIdOf = ({ traceparent }) => traceparent[0].slice(3, 35);

/** A line for each call: its depth, its caller and its callee, and what is amiss with its parent. */
export function outline(calls) {
  const depths = new Map([[null, -1]]);
  return calls.map(({ id, parent, name, transport, caller, service, gap, missingParent }) => {
    depths.set(id, depths.get(parent) + 1);
    const what = transport === 'local' ? name : `${caller ?? '?'} > ${service ?? '?'}`;
    const note = gap ? ' (gap)' : missingParent ? ' (orphan)' : '';
    return `${' '.repeat(depths.get(id))}${what}${note}`;
  });
}
