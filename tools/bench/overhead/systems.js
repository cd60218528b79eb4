// A system is one workload's processes under one variant of tracing.
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, readdirSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { loadInputs } from 'callweave/interchange';
import { cleanEnv, startChild } from '../children.js';
import { sum } from '../figures.js';
import { drive, openLanes } from './load.cjs';

/** Each role calls the one before it. `calls` are made for each request. */
export const WORKLOADS = {
  express: { title: 'Express, ten awaits', roles: ['express'], calls: 1, requests: 2000 },
  grpc: { title: 'gRPC unary echo', roles: ['echo', 'caller'], calls: 1, requests: 2000 },
  chain: { title: 'Three hops', roles: ['leaf', 'relay', 'gateway'], calls: 3, requests: 1000 },
  promises: { title: 'Express, 1,000 awaits', roles: ['promises'], calls: 1, requests: 500 },
};

const callweave = (env, records) => ({ preload: 'with-callweave.cjs', env, records });
export const VARIANTS = {
  untraced: {},
  opentelemetry: { preload: 'with-opentelemetry.cjs', records: true },
  'context-only': { preload: 'with-context.cjs' },
  off: callweave({ CALLWEAVE_ENABLED: 'false' }),
  unsampled: callweave({ CALLWEAVE_SAMPLE: '0' }),
  'no-cpu': callweave({ CALLWEAVE_CPU: 'false' }, true),
  callweave: callweave({}, true),
};

/** Protobuf messages that are joined end to end read as one. */
async function startOtlpSink(file) {
  const server = createServer(async (request, response) => {
    appendFileSync(file, await buffer(request));
    response.setHeader('content-type', 'application/x-protobuf').end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

export async function startSystem({ node, workload, variant, parentDir, nodeArgs = [] }) {
  const { preload, env } = VARIANTS[variant];
  const dir = mkdtempSync(join(parentDir, `${variant}-`));
  const sink = await startOtlpSink(join(dir, 'spans.pb'));
  const options = {
    execPath: node,
    execArgv: [...nodeArgs, ...(preload ? ['--require', join(import.meta.dirname, preload)] : [])],
    env: {
      ...cleanEnv,
      ...env,
      CALLWEAVE_DIR: dir,
      BENCH_OTLP_URL: `http://127.0.0.1:${sink.address().port}/v1/traces`,
    },
  };

  const children = [];
  const startedAt = performance.now();
  for (const role of workload.roles) {
    const args = [role, String(children.at(-1)?.hello)];
    children.push(await startChild(join(import.meta.dirname, 'app.cjs'), args, options));
  }
  const startMs = (performance.now() - startedAt) / children.length;
  const front = children.at(-1);
  let lanes;
  const askAll = async (command) => sum(await Promise.all(children.map((c) => c.ask({ command }))));
  let sent = 0;

  return {
    startMs,
    cpuUs: () => askAll('cpuUs'),
    heapBytes: () => askAll('heapBytes'),
    async load(requests) {
      sent += requests;
      if (!front.hello) return front.ask({ command: 'load', requests });
      return drive(requests, (lanes ??= await openLanes(front.hello)));
    },
    async stop() {
      await Promise.all(children.map((child) => child.stop()));
      sink.close();
    },
    /** After `stop`. Throws unless every call was recorded, since a loss would look like speed. */
    async bytesPerCall() {
      const { size } = await loadInputs([dir]);
      const made = sent * workload.calls;
      if (size !== made) throw new Error(`${variant} recorded ${size} of ${made} calls`);
      return sum(readdirSync(dir).map((file) => statSync(join(dir, file)).size)) / size;
    },
  };
}
