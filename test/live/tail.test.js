import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import tlsModule from 'node:tls';
import { decodeBlock, encodeBlock } from '@callweave/records/internal';
import { expect, onTestFinished, test, vi } from 'vitest';
import { certificate, collectorProcess, load } from '../collector/support.js';
import { command } from '../support/command.js';
import { COMMAND, start, tempDir } from '../support/processes.js';
import { script } from '../support/script.js';
import { heartbeat, heldTracer, listen, liveCollector, serve } from './support.js';

const calls = (...names) => script(...names.map((name) => ({ name })));
const sequenceOf = ({ id }) => Number(id.split('-')[1]);

test('calls come once each, causes first, though their records come backwards', async () => {
  const collector = await liveCollector();
  const reader = await listen(`${collector.url}/api/v1/tail`);
  const stock = {
    name: 'stock',
    service: 'store',
    networkUs: 5,
    calls: [{ name: 'query', cpuUs: 20 }],
  };
  const blocks = script({
    name: 'order',
    service: 'shop',
    cpuUs: 7,
    calls: [stock, { name: 'pay' }],
  });
  await collector.send(blocks.toReversed());
  await collector.send(blocks);
  await collector.send(calls('last'));
  await expect.poll(() => reader.names().length).toBe(5);
  expect(reader.names().filter((name) => name !== 'last')).toEqual([
    'query',
    'stock',
    'pay',
    'order',
  ]);
  const [joined, root] = ['stock', 'order'].map((name) =>
    reader.of('call').find((call) => call.name === name),
  );
  expect(joined).toMatchObject({ probes: [1, 2, 3, 4], caller: 'shop', service: 'store' });
  expect(root.inclusiveCpuUs).toBe(27);
  expect(reader.events.map(sequenceOf)).toEqual([0, 1, 2, 3, 4, 5]);
});

test('a callee whose records come later is still shown before its caller', async () => {
  const collector = await liveCollector({ live: { holdBackMs: 1000 } });
  const reader = await listen(`${collector.url}/api/v1/tail`);
  const [shop, store] = [heldTracer('shop'), heldTracer('store')];
  shop.tracer.trace('order', () => {
    const stub = shop.tracer.startStub('grpc', 'stock');
    const skeleton = store.tracer.startSkeleton('grpc', 'stock', stub);
    skeleton.run(() => store.tracer.trace('query', () => {}));
    skeleton.end({ status: 'ok' });
    stub.end({ status: 'ok' }, skeleton.replyClock());
  });
  await collector.send(shop.take());
  await new Promise((resolve) => setTimeout(resolve, 250));
  await collector.send(store.take());
  await expect.poll(reader.names).toEqual(['query', 'stock', 'order']);
});

test('a call shows while its chain is open, and a late subscriber first hears how things stand', async () => {
  const collector = await liveCollector();
  const { tracer, take } = heldTracer('shop');
  const stream = tracer.startSkeleton('grpc', 'stream', {});
  await collector.send(take());
  await collector.ask('POST', '/api/v1/heartbeat', heartbeat(tracer.actor, { droppedRecords: 3 }));

  const reader = await listen(`${collector.url}/api/v1/tail`);
  expect(reader.events[0]).toMatchObject({
    event: 'snapshot',
    data: {
      actors: [{ id: tracer.actor, state: 'live' }],
      openCalls: [{ name: 'stream', service: 'shop', status: 'open', probes: [2] }],
      alarms: [{ cause: 'lost-records' }],
    },
  });
  const inner = stream.run(() => tracer.startSkeleton('grpc', 'inner', {}));
  inner.run(() => tracer.trace('step', () => {}));
  await collector.send(take());
  await expect.poll(reader.names).toEqual(['step']);
  for (const half of [inner, stream]) half.end({ status: 'ok' });
  await collector.send(take());
  await expect.poll(reader.names).toEqual(['step', 'inner', 'stream']);
  expect(reader.of('call')[2].durationUs).toBeGreaterThan(reader.of('call')[1].durationUs);
});

test('tail prints what a real service does, through a filter', async () => {
  const collector = await liveCollector();
  const app = load({ CALLWEAVE_COLLECTOR: collector.url, CALLWEAVE_DIR: tempDir() });
  const [lines, table] = await Promise.all([
    collector.run('tail', '--json', '-n', '3', '--where', 'name == "order"'),
    collector.run('tail', '-n', '1', '--where', 'name == "price"'),
  ]);
  await app.stop();
  const printed = lines.stdout.trim().split('\n').map(JSON.parse);
  expect(printed).toMatchObject(Array(3).fill({ name: 'order', service: 'shop', status: 'ok' }));
  expect(table.stdout).toMatch(/^[\d:.]{12} {2}[\da-f]{8} {2}ok .* cpu .* shop price.*\n$/);
  expect(await collector.api('subscriptions')).toEqual([]);
});

test('tail goes on after the collector restarts, and ends cleanly on a signal', async () => {
  const collector = await liveCollector();
  const { child, output, done } = start(process.execPath, [
    COMMAND,
    'tail',
    '--collector',
    collector.url,
  ]);
  onTestFinished(() => child.kill('SIGKILL'));
  await expect.poll(() => output.stderr).toContain('live actors');
  await collector.send(calls('before'));
  await collector.close();
  const again = await liveCollector({
    dir: collector.dir,
    port: Number(new URL(collector.url).port),
  });
  await again.send(calls('after\u001b[2J'));
  await expect.poll(() => output.stdout).toContain('after\\u001b[2J');
  expect(output.stdout).toContain('before');
  expect(output.stderr).not.toMatch(/missed|missing/);
  child.kill('SIGINT');
  expect((await done).code).toBe(0);
});

test('the viewer is served behind the token, and follows the logs', async () => {
  const collector = await liveCollector({ tokens: { admin: 'people', ingest: 'services' } });
  const ask = (path) => collector.ask('GET', path, undefined, { authorization: 'Bearer people' });
  for (const path of [
    'view/',
    'view/api/version',
    'metrics',
    'api/v1/tail',
    'api/v1/alarms',
    'api/v1/switches',
  ]) {
    const reply = await collector.ask('GET', `/${path}`, undefined, {
      authorization: 'Bearer services',
    });
    expect(reply.status, path).toBe(403);
  }
  expect((await ask('/')).body).toMatch(/<!doctype html>/i);
  const { body: version } = await ask('/view/api/version');
  await collector.ask('POST', '/api/v1/blocks', Buffer.concat(calls('fresh')), {
    authorization: 'Bearer services',
  });
  await expect.poll(async () => (await ask('/view/api/version')).body).not.toBe(version);
  expect((await ask('/view/api/chains')).body).toContain('fresh');
});

test('a message shows when its consumer ends, and one that nobody takes shows alone', async () => {
  const collector = await liveCollector();
  const reader = await listen(`${collector.url}/api/v1/tail`);
  const mail = { name: 'mail', service: 'mailer', oneWay: true, networkUs: 500 };
  const unread = { name: 'unread', oneWay: true, untraced: true };
  await collector.send(script({ name: 'order', cpuUs: 10, calls: [mail, unread] }));
  await expect.poll(reader.names).toEqual(['order', 'mail', 'unread']);
  expect(reader.of('call').map(({ probes }) => probes)).toEqual([[2, 3], [1, 2, 3], [1]]);
});

test("another tool's spans are counted and shown", async () => {
  const collector = await liveCollector({ live: { rollupMs: 1e12 } });
  const reader = await listen(`${collector.url}/api/v1/tail`);
  const ids = { traceId: 'ab'.repeat(16), spanId: 'cd'.repeat(8) };
  const span = {
    ...ids,
    name: 'charge',
    kind: 2,
    startTimeUnixNano: '1000000',
    endTimeUnixNano: '3000000',
  };
  await collector.ask('POST', '/v1/traces', {
    resourceSpans: [{ scopeSpans: [{ spans: [span] }] }],
  });
  expect((await collector.api('rollups')).current.functions).toMatchObject([
    { name: 'charge', calls: 1, maxUs: 2000 },
  ]);
  await expect.poll(reader.names).toEqual(['charge']);
});

test('records that the hold-back has no room for are told as skipped, and are still summed', async () => {
  const collector = await liveCollector({ live: { holdBackMs: 60_000, rollupMs: 1e12 } });
  const reader = await listen(`${collector.url}/api/v1/tail`);
  const ballast = (bytes) => {
    const block = decodeBlock(bytes);
    return encodeBlock({ ...block, strings: [...block.strings, 'x'.repeat(900_000)] });
  };
  // Eight such blocks fit in 8 MB.
  for (const block of calls(...'aaaaa').map(ballast)) await collector.send([block]);
  await expect
    .poll(() => reader.of('skipped').reduce((sum, { records }) => sum + records, 0))
    .toBe(2);
  expect((await collector.api('rollups')).current.functions).toMatchObject([{ calls: 5 }]);
  expect((await collector.ask('GET', '/metrics')).body).toContain('skipped_records_total 2\n');
});

test('heartbeats, switches, tail and a webhook all work over HTTPS', async () => {
  const { tls, authority } = await certificate();
  const posted = [];
  const hook = await serve(async (request, response) => {
    posted.push(...(await json(request)).events.map(({ type }) => type));
    response.end();
  }, tls);
  const key = join(tempDir(), 'key.pem');
  writeFileSync(key, tls.key);
  const env = {
    NODE_EXTRA_CA_CERTS: authority,
    CALLWEAVE_INGEST_TOKEN: 'in',
    CALLWEAVE_ADMIN_TOKEN: 'ad',
  };
  const args = ['--tls-cert', authority, '--tls-key', key, '--hold-back', '50ms'];
  env.CALLWEAVE_COLLECTOR = (await collectorProcess({ args, env })).url;
  // This process has started without the variable, and its verbs must trust the certificate too.
  const { createSecureContext } = tlsModule;
  const trusting = vi.spyOn(tlsModule, 'createSecureContext');
  trusting.mockImplementation((options) => createSecureContext({ ...options, ca: tls.cert }));
  onTestFinished(() => trusting.mockRestore());

  await command(['subscriptions', 'create', 'hook', '--topics', 'actors', '--webhook', hook], {
    env,
  });
  await command(['control', 'off', 'cpu', '--function', 'price'], { env });
  const app = load({ ...env, CALLWEAVE_DIR: tempDir() });
  const where = 'name == "price" && exclusiveCpuUs == null';
  expect((await command(['tail', '-n', '1', '--where', where], { env })).stdout).toContain(
    'shop price',
  );
  await app.stop();
  await expect.poll(() => posted).toEqual(['snapshot', 'actor', 'actor']);
});
