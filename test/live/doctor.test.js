import { promisify } from 'node:util';
import { createServerInterceptor } from '@callweave/grpc';
import { createRequestListener } from '@callweave/http';
import { Server, ServerCredentials } from '@grpc/grpc-js';
import { expect, onTestFinished, test } from 'vitest';
import { deadAddress } from '../collector/support.js';
import { command } from '../support/command.js';
import { callweave } from '../support/processes.js';
import { heldTracer, liveCollector, serve } from './support.js';

async function doctor(args, env, run = command) {
  const { code, stdout } = await run(['doctor', ...args, '--json'], { env });
  const results = JSON.parse(stdout);
  for (const { verdict, repair } of results) expect(repair === null).toBe(verdict === 'pass');
  return { code, results, verdicts: results.map(({ name, verdict }) => `${name} ${verdict}`) };
}

test('with no address it tries none, and is inconclusive about them', async () => {
  const { verdicts, results } = await doctor([], {}, callweave);
  expect(verdicts.slice(1)).toEqual([
    'loopback pass',
    'collector inconclusive',
    'endpoint inconclusive',
  ]);
  expect(results[0].detail).toMatch(/CPU clock moves in steps of \d/);
  if (process.platform === 'linux') expect(verdicts[0]).toBe('cpu-clock pass');
});

test('the loopback call fails where the settings keep the headers from crossing', async () => {
  const { code, results } = await doctor(['loopback'], { CALLWEAVE_DISTRUST: 'true' }, callweave);
  expect(code).toBe(1);
  expect(results).toMatchObject([
    { verdict: 'fail', repair: expect.stringContaining('CALLWEAVE_DISTRUST') },
  ]);
});

test('each collector is tried, with the token that a service would use', async () => {
  const { url } = await liveCollector({ tokens: { admin: 'people', ingest: 'services' } });
  const others = [await deadAddress(), await serve((_, response) => response.end('{}'))];
  const env = { CALLWEAVE_COLLECTOR: [url, ...others].join(), CALLWEAVE_INGEST_TOKEN: 'services' };
  expect((await doctor(['collector'], env)).verdicts).toEqual([
    'collector pass',
    'collector fail',
    'collector fail',
  ]);
  const { code, stdout } = await command(['doctor', 'collector', '--collector', url]);
  expect(code).toBe(1);
  expect(stdout).toMatch(/^collector +fail .*\n +Set CALLWEAVE_INGEST_TOKEN/);
});

test('an endpoint passes only with our header', async () => {
  const answer = (status) => (_, response) => response.writeHead(status).end();
  const traced = await serve(createRequestListener(heldTracer('shop').tracer, answer(200)));
  const urls = [traced, await serve(answer(200)), await serve(answer(502))];
  const { verdicts } = await doctor(['endpoint', ...urls.flatMap((url) => ['--endpoint', url])]);
  expect(verdicts).toEqual(['endpoint pass', 'endpoint fail', 'endpoint inconclusive']);
  expect((await doctor(['endpoint', '--endpoint', traced])).code).toBe(0);
});

test('a test that hangs times out, and the next one still runs', async () => {
  const url = await serve(() => {});
  const args = [
    'collector',
    'endpoint',
    '--collector',
    url,
    '--endpoint',
    url,
    '--timeout',
    '100ms',
  ];
  expect(await doctor(args)).toMatchObject({
    code: 1,
    verdicts: ['collector timed out', 'endpoint timed out'],
  });
});

test('a gRPC endpoint is tried with no message, so its handler does not run', async () => {
  const same = (bytes) => bytes;
  const method = { path: '/shop.Cart/Add', requestDeserialize: same, responseSerialize: same };
  let handled = 0;
  async function grpcServer(interceptors) {
    const server = new Server({ interceptors });
    server.addService({ add: method }, { add: () => handled++ });
    onTestFinished(() => server.forceShutdown());
    const bind = promisify(server.bindAsync).bind(server);
    return `grpc://127.0.0.1:${await bind('127.0.0.1:0', ServerCredentials.createInsecure())}`;
  }
  const traced = await grpcServer([createServerInterceptor(heldTracer('shop').tracer)]);
  const urls = [
    traced + method.path,
    (await grpcServer([])) + method.path,
    `${traced}/shop.Cart/No`,
  ];
  const { verdicts } = await doctor(['endpoint', ...urls.flatMap((url) => ['--endpoint', url])]);
  expect(verdicts).toEqual(['endpoint pass', 'endpoint fail', 'endpoint inconclusive']);
  expect(handled).toBe(0);
  expect((await command(['doctor', '--endpoint', traced])).stderr).toContain('Name a method');
});
