import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { loadInputs } from '@callweave/interchange';
import { expect, test } from 'vitest';
import { REGISTER, ROOT, node, tempDir } from '../support/processes.js';
import { describeWithServer } from '../support/servers.js';
import { follow } from './apps/hops.cjs';
import { app, createFleet, outline, traceIdOf } from './fleet.js';

const fleet = createFleet();

/** Runs a program with `register` as the provider. */
async function run(args, env) {
  const dir = tempDir();
  const settings = { CALLWEAVE_DIR: dir, CALLWEAVE_SERVICE: 'app' };
  const result = await node(args, {
    cwd: import.meta.dirname,
    env: { ...settings, CALLWEAVE_OPENTELEMETRY: 'provider', ...env },
  });
  return { ...result, calls: async () => [...(await loadInputs([dir])).calls()] };
}

describeWithServer('redis', "OpenTelemetry's instrumentations, with no SDK", (redis) => {
  test('make calls of Redis commands, and put our ids in the log', async () => {
    const preloads = ['--require', app('instrumentations.cjs'), '--import', REGISTER];
    const result = await run([...preloads, app('cache.cjs'), redis.url]);
    expect(result).toMatchObject({ code: 0, stderr: '' });
    const calls = await result.calls();
    const [request, , lookUp] = calls;
    const command = { transport: 'redis', peer: `127.0.0.1:${redis.port}`, probes: [1, 4] };
    expect(calls).toMatchObject([
      { name: 'GET /colour', parent: null, probes: [1, 2, 3, 4] },
      { ...command, name: 'set', parent: request.id, status: 'ok' },
      { name: 'look up', parent: request.id },
      { ...command, parent: lookUp.id, attributes: { 'db.query.text': 'get colour' } },
      {
        ...command,
        parent: lookUp.id,
        status: 'error',
        attributes: { 'error.type': 'ReplyError' },
      },
    ]);
    expect(lookUp.exclusiveCpuUs).toBeGreaterThan(0);

    const lines = result.stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines.map(({ msg, trace_id, span_id }) => [msg, trace_id, span_id])).toEqual([
      ['asked', request.chain, request.id],
      ['not a number', request.chain, lookUp.id],
      ['teal', undefined, undefined],
    ]);
  });
});

test('a library that both instrument has each call recorded once, in either order', async () => {
  const env = { CALLWEAVE_OPENTELEMETRY: 'provider' };
  const [early, late] = await Promise.all([
    fleet.start('early', ['callweave', 'instrumentations'], env),
    fleet.start('late', ['instrumentations', 'callweave'], env),
  ]);
  const journeys = [];
  for (const by of ['http', 'fetch', 'grpc']) {
    const route = (...relays) => relays.map(({ ports }) => ({ by, ports }));
    journeys.push([await follow(route(early, late, early)), 'early', 'late']);
    journeys.push([await follow(route(late, early, late)), 'late', 'early']);
  }
  await fleet.stop();
  const { chain } = await fleet.load('early.records', 'late.records');
  for (const [hops, a, b] of journeys) {
    expect(hops.map(({ traceparent }) => traceparent.length)).toEqual([0, 1, 1]);
    const expected = [`? > ${a}`, ` ${a} > ${b}`, `  ${b} > ${a}`];
    expect(outline(chain(traceIdOf(hops[2])))).toEqual(expected);
  }
}, 30_000);

const ONE_SPAN = `
  import { trace } from '@opentelemetry/api';
  const span = trace.getTracer('app').startSpan('step');
  console.log(span.isRecording());
  span.end();`;
const esm = (source) => ['--import', REGISTER, '--input-type=module', '--eval', source];

test('an ESM app needs no code, and has no provider unless it asks', async () => {
  const [provider, unset, bad] = await Promise.all(
    ['provider', '', 'provder'].map((mode) =>
      run(esm(ONE_SPAN), { CALLWEAVE_OPENTELEMETRY: mode }),
    ),
  );
  expect(provider).toMatchObject({ stdout: 'true\n', stderr: '' });
  expect(outline(await provider.calls())).toEqual(['step']);
  expect(unset).toMatchObject({ stdout: 'false\n', stderr: '' });
  expect(bad.stderr).toContain("must be beside, provider or off, so 'provder' is ignored");
});

test('a provider and an SDK in one process get a warning that says which won', async () => {
  const sdk = "new (require('@opentelemetry/sdk-trace-node').NodeTracerProvider)().register();";
  const register = `require(${JSON.stringify(REGISTER)});`;
  const [first, second] = await Promise.all([
    run(['--eval', register + sdk]),
    run(['--eval', sdk + register]),
  ]);
  expect(first.stderr).toContain('gets no spans: Callweave is the provider');
  expect(second.stderr).toContain('Callweave runs beside it');
});

test('the bridges load where neither peer is installed, and register loads them late', async () => {
  const dir = tempDir();
  for (const name of ['dist', 'package.json']) {
    cpSync(join(ROOT, name), join(dir, name), { recursive: true });
  }
  const source = `
    require('callweave/register');
    console.log(Object.keys(require.cache).some((file) => file.includes('bridges')));
    console.log(typeof require('callweave/bridges').traceNamespace);
    import('callweave/bridges').then((bridges) => console.log(typeof bridges.joinOpenTelemetry));`;
  expect(await node(['--eval', source], { cwd: dir, env: { NODE_PATH: '' } })).toMatchObject({
    stdout: 'false\nfunction\nfunction\n',
    stderr: '',
  });
});
