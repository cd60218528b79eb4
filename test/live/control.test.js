import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createTracer } from '@callweave/core';
import { expect, onTestFinished, test } from 'vitest';
import { countsIn } from '../collector/support.js';
import { json } from '../support/command.js';
import { cleanEnv, tempDir } from '../support/processes.js';
import { liveCollector } from './support.js';

async function service(collector, name, env, ...args) {
  const child = spawn(process.execPath, [join(import.meta.dirname, 'apps/steered.js'), ...args], {
    env: {
      ...cleanEnv,
      CALLWEAVE_COLLECTOR: collector.url,
      CALLWEAVE_SERVICE: name,
      CALLWEAVE_DIR: tempDir(),
      ...env,
    },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  onTestFinished(() => (child.kill('SIGKILL'), closed));
  const [port] = await once(child.stdout, 'data');
  await expect
    .poll(() => collector.api('actors'))
    .toContainEqual(expect.objectContaining({ pid: child.pid, state: 'live' }));
  const get = async (path) => (await fetch(`http://127.0.0.1:${Number(port)}/${path}`)).text();
  return { get, child, stop: () => (child.stdin.end(), closed) };
}

/** Makes several switches, and waits once for all of them. */
async function control(collector, ...switches) {
  for (const args of switches) await collector.json('control', ...args, '--no-wait');
  await applied(collector);
}

async function applied(collector) {
  const late = async () =>
    (await collector.api('actors')).filter(({ state, applied }) => state === 'live' && !applied);
  await expect.poll(late).toEqual([]);
}

async function recorded({ dir }) {
  const calls = await json('calls', dir);
  return Object.fromEntries(calls.map((call) => [`${call.service} ${call.name}`, call]));
}

test('switches choose by host, service and function, and a traced chain stays traced', async () => {
  const collector = await liveCollector();
  const [shop, bank] = await Promise.all([
    service(collector, 'shop', { CALLWEAVE_HOST: 'web-1' }),
    service(collector, 'bank', { CALLWEAVE_HOST: 'db-1' }),
  ]);
  await shop.get('hold');
  await control(
    collector,
    ['off', '--host', 'web-*'],
    ['on', '--service', 'shop', '--function', 'keep*'],
    ['on', '--service', 'shop', '--function', 'GET /web/users/:id'],
    ['sample', '0', '--service', 'bank', '--function', 'rare'],
  );
  for (const path of ['release', 'call/plain/keep.me', 'web/users/7', 'web/health/1'])
    await shop.get(path);
  await bank.get('call/plain/rare');
  const { stdout } = await collector.run('control');
  expect(stdout).toMatch(/bank +db-1 +\d+ +live .* 4\n.*shop +web-1 +\d+ +live .* 1,2,3\n/);

  await Promise.all([shop.stop(), bank.stop()]);
  expect(Object.keys(await recorded(collector)).sort()).toEqual([
    'bank plain',
    'shop GET /web/users/:id',
    'shop held',
    'shop keep.me',
    'shop late',
  ]);
  expect((await collector.json('control')).actors).toMatchObject([
    { state: 'ended' },
    { state: 'ended' },
  ]);
});

test('dimensions and instruments switch, payloads only where allowed, and reset undoes all', async () => {
  const collector = await liveCollector();
  const [shop, bank] = await Promise.all([
    service(collector, 'shop', { CALLWEAVE_ALLOW_PAYLOADS: 'open*' }),
    service(collector, 'bank', { CALLWEAVE_CPU: '0' }),
  ]);
  const { stderr } = await collector.run('control', 'on', 'payloads', '--no-wait');
  expect(stderr).toContain('bank captures no payloads');
  expect(stderr).not.toContain('shop');
  await control(
    collector,
    ['off', 'cpu', '--function', 'cheap*'],
    ['off', 'latency', '--function', 'untimed*'],
    ['on', 'heap', '--function', 'heavy*'],
    ['off', '--instruments', 'db', '--service', 'shop'],
  );
  expect(await shop.get('call/open/closed/cheap/untimed/heavy')).toBe('[false,true]');
  expect(await bank.get('call/open/heavy')).toBe('[true,true]');
  await collector.json('control', 'reset', '--all');
  await applied(collector);
  expect(await shop.get('call/open2/cheap2/untimed2/heavy2')).toBe('[true,true]');
  await Promise.all([shop.stop(), bank.stop()]);

  const calls = await recorded(collector);
  const namesOf = (test) =>
    Object.keys(calls)
      .filter((name) => test(calls[name]))
      .sort();
  expect(namesOf(({ attributes }) => 'payload.arguments' in attributes)).toEqual(['shop open']);
  expect(namesOf(({ exclusiveCpuUs }) => exclusiveCpuUs === null)).toEqual([
    'bank open',
    'shop cheap',
  ]);
  expect(namesOf(({ durationUs }) => durationUs === null)).toEqual(['shop untimed']);
  expect(namesOf(({ exclusiveHeapBytes }) => exclusiveHeapBytes !== null)).toEqual([
    'bank heavy',
    'shop heavy',
  ]);
  expect(calls['bank heavy'].exclusiveHeapBytes).toBeGreaterThan(40_000);
});

test('switches survive a restart of the collector, and of the service', async () => {
  const first = await liveCollector();
  await first.json('control', 'off', '--function', 'early*');
  await first.close();
  const collector = await liveCollector({ dir: first.dir });
  const env = { CALLWEAVE_DIR: tempDir() };
  const shop = await service(collector, 'shop', env);
  await applied(collector);
  await shop.get('call/early1/other');
  await shop.stop();
  await (await service(collector, 'shop', env, 'early2')).stop();
  expect(Object.keys(await recorded(collector))).toEqual(['shop other']);
});

test('a killed service turns silent and raises an alarm, and one that ends does not', async () => {
  const collector = await liveCollector({ live: { silenceMs: 2500 } });
  const [shop, bank] = await Promise.all([service(collector, 'shop'), service(collector, 'bank')]);
  shop.child.kill('SIGKILL');
  await bank.stop();
  await expect
    .poll(() => collector.api('actors'))
    .toMatchObject([{ state: 'ended' }, { state: 'silent' }]);
  const active = (await collector.json('alarms')).filter(({ cleared }) => !cleared);
  expect(active).toMatchObject([{ cause: 'silent', message: expect.stringContaining('shop') }]);
});

test('a newer switch replaces one that it overrides, and bad ones are refused', async () => {
  const collector = await liveCollector();
  for (const rate of ['0.5', '0.1']) await collector.json('control', 'sample', rate);
  expect((await collector.json('control')).switches).toMatchObject([{ id: 2, sample: 0.1 }]);
  for (const [args, cause] of [
    [['sample', '2'], 'from 0 to 1'],
    [['on', 'memory'], 'Allowed choices'],
    [['off', '--instruments', 'db', '--function', 'f'], 'by subtree'],
    [['reset', '9'], 'no switch 9'],
    [['reset'], '--all'],
  ]) {
    expect(await collector.run('control', ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    });
  }
});

test('a fractional rate records about that share of chains, each of them whole', async () => {
  const collector = await liveCollector();
  await collector.json('control', 'sample', '0.25');
  const tracer = createTracer({ collector: collector.url, dir: tempDir() });
  onTestFinished(() => tracer.close());
  await expect.poll(() => collector.api('actors')).toMatchObject([{ applied: true }]);
  for (let i = 0; i < 2000; i++) tracer.trace('outer', () => tracer.trace('inner', () => {}));
  tracer.close();
  await expect.poll(() => collector.api('actors')).toMatchObject([{ state: 'ended' }]);
  const { counts } = await countsIn(collector.dir);
  // Six standard deviations.
  expect(Math.abs(counts.outer - 500)).toBeLessThan(117);
  expect(counts.inner).toBe(counts.outer);
});
