import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { get } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { tempDir } from '../support/processes.js';
import { script } from '../support/script.js';
import { heldTracer, listen, liveCollector, serve } from './support.js';

const calls = (...names) => script(...names.map((name) => ({ name })));

/** A webhook that fails when `fails` says so. `seen` gives what it has taken. */
async function receiver(fails = () => false) {
  const events = [];
  const url = await serve(async (request, response) => {
    const { stream, events: some } = await json(request);
    const failed = fails(some);
    if (!failed) events.push(...some.map((event) => ({ ...event, stream })));
    response.writeHead(failed ? 503 : 204).end();
  });
  const seen = () => events.map(({ type, sequence, data }) => `${sequence} ${data.name ?? type}`);
  return { url, events, seen };
}

test('a reader who returns catches up, and an idle one gets heartbeats', async () => {
  const collector = await liveCollector();
  const url = `${collector.url}/api/v1/tail?heartbeatMs=100`;
  const first = await listen(url);
  await collector.send(calls('a'));
  await expect.poll(first.names).toEqual(['a']);
  await expect.poll(() => first.of('heartbeat').at(-1)?.last).toBe(1);
  first.close();
  await expect.poll(() => collector.api('subscriptions')).toMatchObject([{ state: 'waiting' }]);
  await collector.send(calls('b', 'c'));
  const second = await listen(url, { 'last-event-id': first.events.findLast(({ id }) => id).id });
  await expect.poll(second.names).toEqual(['b', 'c']);
  expect(second.of('snapshot')).toEqual([]);
});

test('a suspended subscription holds its events, and says what its queue dropped', async () => {
  const collector = await liveCollector();
  await collector.json('subscriptions', 'create', 'audit', '--queue', '3kB');
  const reader = await listen(`${collector.url}/api/v1/subscriptions/audit/events`);
  await collector.json('subscriptions', 'suspend', 'audit');
  const names = [...'abcdefghij'];
  await collector.send(calls(...names));
  await expect
    .poll(() => collector.json('subscriptions'))
    .toMatchObject([{ state: 'suspended', sequence: 10, sent: 0 }]);
  await collector.json('subscriptions', 'resume', 'audit');
  await expect.poll(() => reader.names().at(-1)).toBe('j');
  const [{ missed }] = reader.of('gap');
  expect(missed).toBeGreaterThan(0);
  expect(reader.names()).toEqual(names.slice(missed));
  expect(await collector.json('subscriptions')).toMatchObject([{ dropped: missed }]);
});

test('stuck subscribers neither stall another nor outgrow their queues', async () => {
  const collector = await liveCollector();
  const webhook = await serve(() => {});
  await collector.json('subscriptions', 'create', 'deaf', '--webhook', webhook, '--queue', '100kB');
  const stuck = get(`${collector.url}/api/v1/tail?queueBytes=100000`, { agent: false });
  onTestFinished(() => stuck.destroy());
  await once(
    stuck.on('error', () => {}),
    'response',
  );
  const reader = await listen(`${collector.url}/api/v1/tail?queueBytes=32000000`);

  // Some 18 MB, which is more than the stuck socket's buffers take.
  const { tracer, take } = heldTracer('shop');
  const attributes = Object.fromEntries(
    [...'abcdefghijklmnopqrst'].map((key) => [key, key.repeat(1000)]),
  );
  for (let sent = 300; sent <= 900; sent += 300) {
    for (let i = 0; i < 300; i++) tracer.trace('large', () => tracer.setAttributes(attributes));
    await collector.send(take());
    await expect.poll(() => reader.names().length).toBe(sent);
  }
  const [deaf, slow, healthy] = await collector.api('subscriptions');
  for (const { dropped, queuedBytes } of [deaf, slow]) {
    expect(dropped).toBeGreaterThan(0);
    expect(queuedBytes).toBeLessThanOrEqual(100_000);
  }
  expect(healthy).toMatchObject({ dropped: 0, sent: 900 });
});

test('a webhook gets each event once and in order, despite failures and a restart', async () => {
  let down = true;
  const hook = await receiver(([{ type }]) => type === 'call' && down);
  const first = await liveCollector();
  await first.json(
    'subscriptions',
    'create',
    'hook',
    '--webhook',
    hook.url,
    '--where',
    'name != "b"',
  );
  await first.send(calls('a', 'b', 'c'));
  await expect
    .poll(() => first.api('subscriptions/hook'))
    .toMatchObject({ state: 'failing', failure: 'it answered with status 503' });
  // This one is still held back when the collector stops.
  await first.send(calls('d'));
  await first.close();

  const again = await liveCollector({ dir: first.dir });
  await expect.poll(() => again.api('subscriptions/hook')).toMatchObject({ state: 'failing' });
  down = false;
  await again.send(calls('b', 'e'));
  await expect.poll(hook.seen).toEqual(['0 snapshot', '1 a', '2 c', '3 d', '4 e']);
  expect(new Set(hook.events.map(({ stream }) => stream)).size).toBe(1);
});

test('after a crash, every reader is told of a gap before its new snapshot', async () => {
  const hook = await receiver();
  const first = await liveCollector();
  await first.json('subscriptions', 'create', 'hook', '--webhook', hook.url);
  await first.close();
  // What a restart has taken up must not be taken up a second time.
  const second = await liveCollector({ dir: first.dir });
  const [{ id }] = (await listen(`${second.url}/api/v1/tail`)).events;
  const dir = tempDir();
  cpSync(first.dir, dir, { recursive: true, filter: (path) => !path.endsWith('.draft') });
  await second.close();

  hook.events.length = 0;
  const crashed = await liveCollector({ dir });
  const reader = await listen(`${crashed.url}/api/v1/tail`, { 'last-event-id': id });
  expect(reader.events[0]).toMatchObject({ event: 'gap', data: { missed: null } });
  await expect.poll(() => reader.of('snapshot')).toHaveLength(1);
  await expect.poll(hook.seen).toEqual(['0 gap', '0 snapshot']);
});

test('a suspended webhook gets only heartbeats, and its events once it is resumed', async () => {
  const hook = await receiver();
  const collector = await liveCollector();
  const settings = { name: 'hook', webhook: hook.url, heartbeatMs: 100 };
  await collector.ask('POST', '/api/v1/subscriptions', settings);
  await expect.poll(hook.seen).toContain('0 heartbeat');
  await collector.json('subscriptions', 'suspend', 'hook');
  await collector.send(calls('a', 'b'));
  await expect.poll(() => hook.events.at(-1).data).toMatchObject({ suspended: true, last: 2 });
  const news = () => hook.seen().filter((line) => !line.endsWith('heartbeat'));
  expect(news()).toEqual(['0 snapshot']);
  await collector.json('subscriptions', 'resume', 'hook');
  await expect.poll(news).toEqual(['0 snapshot', '1 a', '2 b']);
});

test('tail leaves what it has not printed for the next, and gives way to a new reader', async () => {
  const collector = await liveCollector();
  await collector.json('subscriptions', 'create', 'audit');
  await collector.send(calls('a', 'b', 'c'));
  await expect.poll(() => collector.api('subscriptions/audit')).toMatchObject({ sequence: 3 });
  const tail = (...flags) => collector.run('tail', '--subscription', 'audit', ...flags);
  expect((await tail('-n', '1')).stdout).toMatch(/^.* a\n$/);
  expect((await tail('-n', '2')).stdout).toMatch(/^.* b\n.* c\n$/);

  const earlier = tail();
  await expect
    .poll(() => collector.api('subscriptions/audit'))
    .toMatchObject({ state: 'connected' });
  await listen(`${collector.url}/api/v1/subscriptions/audit/events`);
  expect(await earlier).toMatchObject({ code: 2, stderr: expect.stringContaining('taken over') });
});

test('a burst that is larger than its queue reaches a reader who keeps up', async () => {
  const collector = await liveCollector();
  const reader = await listen(`${collector.url}/api/v1/tail?queueBytes=1000000`);
  const { tracer, take } = heldTracer('shop');
  const names = Array.from({ length: 3000 }, (_, i) => `call ${i}`);
  for (const name of names) tracer.trace(name, () => {});
  await collector.send(take());
  await expect.poll(() => reader.names().at(-1)).toBe(names.at(-1));
  expect(reader.names()).toEqual(names);
});

test('bad subscriptions are refused with their cause', async () => {
  const collector = await liveCollector();
  for (const [args, cause] of [
    [['tail', '--where', 'nme == "a"'], 'no field "nme"'],
    [['tail', '--subscription', 'none'], 'no subscription "none"'],
    [['subscriptions', 'create', 'x', '--where', 'name ='], 'bad filter'],
    [['subscriptions', 'create', 'x', '--webhook', 'not a url'], 'webhook'],
    [['subscriptions', 'create', 'x', '--topics', 'cals'], 'topics'],
  ]) {
    expect(await collector.run(...args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    });
  }
  expect(await collector.api('subscriptions')).toEqual([]);
});
