import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { events } from '@callweave/analyzer';
import { createTracer } from '@callweave/core';
import { expect, onTestFinished, test } from 'vitest';
import { collectorProcess } from '../collector/support.js';
import { ROOT, tempDir } from '../support/processes.js';
import { script } from '../support/script.js';
import { heartbeat, heldTracer, listen, liveCollector } from './support.js';

const ACTOR = '00000000000000aa';
/** With no children, a scripted call lasts as long as its CPU. */
const order = (cpuUs, more) => ({ name: 'order', service: 'shop', cpuUs, ...more });

test('roll-ups sum each function, in report files and for Prometheus', async () => {
  const collector = await liveCollector({ live: { rollupMs: 1e12 } });
  const odd = { name: 'a "b"\\\nc', service: 'shop', cpuUs: null };
  const blocks = script(
    order(1000),
    order(2000),
    order(9000, { status: 'error' }),
    order(1, { status: 'open' }),
    odd,
  );
  await collector.send(blocks);
  await collector.send(blocks);

  const { body } = await collector.ask('GET', '/metrics');
  const labels = 'service="shop",function="order",side="callee"';
  expect(body.split('\n')).toEqual(
    expect.arrayContaining([
      `callweave_calls_total{${labels}} 3`,
      `callweave_errors_total{${labels}} 1`,
      `callweave_cpu_seconds_total{${labels}} 0.012`,
      `callweave_call_duration_seconds_bucket{${labels},le="0.001024"} 1`,
      `callweave_call_duration_seconds_bucket{${labels},le="0.008192"} 2`,
      `callweave_call_duration_seconds_bucket{${labels},le="+Inf"} 3`,
      `callweave_call_duration_seconds_sum{${labels}} 0.012`,
      String.raw`callweave_calls_total{service="shop",function="a \"b\"\\\nc",side="callee"} 1`,
      'callweave_open_halves 1',
    ]),
  );

  await collector.close();
  const dir = join(collector.dir, '.collector/reports');
  const [report] = readdirSync(dir).map((name) => JSON.parse(readFileSync(join(dir, name))));
  expect(report.functions).toMatchObject([
    { name: 'order', calls: 3, errors: 1, meanUs: 4000, maxUs: 9000, cpuUs: 12_000 },
    { calls: 1, cpuUs: null },
  ]);
  expect(Math.abs(report.functions[0].p50Us / 2000 - 1)).toBeLessThan(0.023);
});

test('CPU that a call uses after its reply counts for its function', async () => {
  const collector = await liveCollector({ live: { rollupMs: 1e12 } });
  const { tracer, take } = heldTracer('shop');
  const burn = () => Array.from({ length: 100_000 }, Math.random);
  await new Promise((resolve) =>
    tracer.trace('early', () => void setImmediate(() => resolve(burn()))),
  );
  await collector.send(take());
  const [call] = (await collector.api('logs/main/calls')).calls;
  expect(call.exclusiveCpuUs).toBeGreaterThan(0);
  expect((await collector.api('rollups')).current.functions).toMatchObject([
    { name: 'early', cpuUs: call.exclusiveCpuUs },
  ]);
});

test('a threshold raises once, keeps its id at a new severity, and clears only at its low level', async () => {
  const collector = await liveCollector({ live: { rollupMs: 100, rollupFiles: 2 } });
  const watch = ['--metric', 'max', '--function', 'ord*'];
  await collector.json(
    'alarms',
    'threshold',
    'slow',
    ...watch,
    '--high',
    '10ms',
    '--low',
    '5ms',
    '--severity',
    'minor',
  );
  await collector.json('alarms', 'threshold', 'stuck', ...watch, '--high', '1s', '--low', '500ms');
  const reader = await listen(`${collector.url}/api/v1/tail?topics=alarms`);
  async function period(us) {
    await collector.send(script(order(us)));
    await expect.poll(async () => (await collector.api('rollups')).current.functions).toEqual([]);
    return (await collector.api('alarms')).map(({ id, severity, cleared }) => [
      id,
      cleared ? 'cleared' : severity,
    ]);
  }
  expect(await period(7000)).toEqual([]);
  expect(await period(10_000)).toEqual([[1, 'minor']]);
  const [{ links, cause }] = await collector.api('alarms');
  expect(cause).toBe('max-high');
  expect((await collector.ask('GET', links[0])).body.calls).toMatchObject([{ durationUs: 10_000 }]);
  expect(await period(20_000)).toEqual([[1, 'minor']]);
  expect(await period(2e6)).toEqual([[1, 'major']]);
  expect(await period(7000)).toEqual([[1, 'minor']]);
  expect(await period(5000)).toEqual([[1, 'cleared']]);
  await expect
    .poll(() => reader.of('alarm').map(({ change }) => change))
    .toEqual(['raised', 'severity', 'severity', 'cleared']);
  await collector.close();
  expect(readdirSync(join(collector.dir, '.collector/reports'))).toHaveLength(2);
});

test('a falling threshold notices a function that has stopped, after a restart too', async () => {
  const first = await liveCollector();
  await first.json(
    'alarms',
    'threshold',
    'idle',
    '--metric',
    'calls',
    '--falling',
    '--low',
    '0',
    '--high',
    '1',
  );
  await first.close();
  const collector = await liveCollector({ dir: first.dir, live: { rollupMs: 100 } });
  // The name that a call begins with is no function, and must not be found idle.
  const { tracer, take } = heldTracer('shop');
  const request = tracer.startSkeleton('http', 'GET', {});
  request.nameLater(() => 'order');
  request.end({ status: 'ok' });
  await collector.send(take());
  await expect
    .poll(() => collector.api('alarms'))
    .toMatchObject([{ object: 'function:shop/order', cause: 'calls-low' }]);
  await collector.json('alarms', 'delete-threshold', 'idle');
  expect((await collector.api('alarms'))[0].cleared).toMatchObject({ by: null });
});

test('an alarm stays, across a restart, until it is both cleared and acknowledged', async () => {
  const first = await liveCollector();
  const lose = (collector, droppedRecords) =>
    collector.ask('POST', '/api/v1/heartbeat', heartbeat(ACTOR, { droppedRecords }));
  for (const count of [5, 9]) await lose(first, count);
  await first.json('alarms', 'comment', '1', 'the spool was full');
  await first.json('alarms', 'clear', '1');
  await first.close();

  const collector = await liveCollector({ dir: first.dir });
  await lose(collector, 9);
  expect(await collector.json('alarms')).toMatchObject([
    {
      id: 1,
      object: `actor:${ACTOR}`,
      cause: 'lost-records',
      cleared: { by: 'operator' },
      acknowledged: null,
    },
  ]);
  expect((await collector.run('alarms', 'show', '1')).stdout).toMatch(
    /lost records: 9[^]*operator: the spool was full/,
  );
  await collector.json('alarms', 'ack', '1');
  expect((await collector.run('alarms')).stdout).toBe('There are no alarms.\n');

  await lose(collector, 10);
  await collector.json('alarms', 'ack', '2');
  expect((await collector.run('alarms')).stdout).toMatch(/2 +minor +active, acknowledged/);
});

test('an actor that died while the collector was down is found silent, until it speaks', async () => {
  const first = await liveCollector();
  await first.ask('POST', '/api/v1/heartbeat', heartbeat(ACTOR));
  await first.close();
  const collector = await liveCollector({ dir: first.dir, live: { silenceMs: 800 } });
  await expect
    .poll(() => collector.api('alarms'))
    .toMatchObject([{ cause: 'silent', cleared: null }]);
  await collector.ask('POST', '/api/v1/heartbeat', heartbeat(ACTOR, { leaving: true }));
  expect(await collector.api('alarms')).toMatchObject([{ id: 1, cleared: { by: null } }]);
});

test('a rule of `collect --rules` raises an alarm with its chain, which survives a kill', async () => {
  const file = join(tempDir(), 'rules.mjs');
  writeFileSync(
    file,
    `import { calls } from '${pathToFileURL(join(ROOT, 'dist/analyzer/index.js'))}';
     export default { 'few queries': calls('order').callsAtMost(1, calls('query')) };`,
  );
  const collector = await collectorProcess({ args: ['--rules', file, '--hold-back', '50ms'] });
  const query = { name: 'query', service: 'db' };
  await collector.send(script(order(1, { calls: [query] }), order(2, { calls: [query, query] })));
  const list = async ({ ask }) => (await ask('GET', '/api/v1/alarms')).body;
  await expect
    .poll(() => list(collector))
    .toMatchObject([{ object: 'rule:few queries', cause: 'violated' }]);
  const [{ links }] = await list(collector);
  expect((await collector.ask('GET', links[0])).body.calls).toHaveLength(3);
  await collector.ask('POST', '/api/v1/alarms/1/acknowledge', {});
  await collector.kill();
  expect(await list(await liveCollector({ dir: collector.dir }))).toMatchObject([
    { id: 1, links, acknowledged: { by: 'admin' } },
  ]);
});

test('a rule on what must follow is broken by time passing, with no further record', async () => {
  const ships = events('paid')
    .notFollowedBy(events('shipped'), { by: 'id', within: '200ms' })
    .never();
  const collector = await liveCollector({ live: { rules: { ships } } });
  const { tracer, take } = heldTracer('shop');
  const [paid, shipped] = [tracer.event('paid'), tracer.event('shipped')];
  for (const id of [1, 2]) tracer.trace('pay', () => paid.record({ id }));
  shipped.record({ id: 1 });
  await collector.send(take());
  await expect
    .poll(() => collector.api('alarms'))
    .toMatchObject([{ object: 'rule:ships', cause: 'violated' }]);
  expect(await collector.api('rules')).toMatchObject([{ violations: 1 }]);
});

test('bad thresholds and unknown alarms are refused with their cause', async () => {
  const collector = await liveCollector();
  const threshold = (metric, high, low) => [
    'threshold',
    't',
    '--metric',
    metric,
    '--high',
    high,
    '--low',
    low,
  ];
  for (const [args, cause] of [
    [threshold('p99', '1ms', '2ms'), 'low must be below high'],
    [threshold('p99', '5%', '1%'), 'such as 500ms'],
    [threshold('error-rate', '5', '1'), 'from 0 to 1'],
    [['ack', '4'], 'no alarm 4'],
  ]) {
    expect(await collector.run('alarms', ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    });
  }
});

test('calls whose ends never come do not crowd out the measuring of others', async () => {
  const collector = await liveCollector({ live: { rollupMs: 1e12 } });
  const { tracer, take } = heldTracer('leaky');
  tracer.trace('leak', () => {
    for (let i = 0; i < 200_001; i++) tracer.startStub('grpc', 'lost');
  });
  expect((await collector.send(take())).status).toBe(200);
  await collector.send(script(order(1000)));
  const { functions } = (await collector.api('rollups')).current;
  expect(functions).toContainEqual(expect.objectContaining({ name: 'order', maxUs: 1000 }));
  expect((await collector.ask('GET', '/metrics')).body).toMatch(/untracked_halves_total [1-9]/);
});

test('a block that never comes raises an alarm with an example chain', async () => {
  const collector = await liveCollector({ live: { silenceMs: 200 } });
  await collector.send(script(order(1), order(1)).toSpliced(1, 1));
  await expect
    .poll(() => collector.api('alarms'))
    .toMatchObject([
      { message: expect.stringContaining('missing blocks: 1'), chains: [expect.any(String)] },
    ]);
});

test('a function whose latency is switched off keeps its counts, and loses its histogram', async () => {
  const collector = await liveCollector({ live: { rollupMs: 100 } });
  const tracer = createTracer({ service: 'shop', collector: collector.url, dir: tempDir() });
  onTestFinished(() => tracer.close());
  async function seriesAfter(count) {
    tracer.trace('order', () => {});
    tracer.flush();
    const series = async () =>
      (await collector.ask('GET', '/metrics')).body
        .split('\n')
        .filter((line) => /"order"/.test(line));
    await expect
      .poll(async () => (await series())[0])
      .toMatch(new RegExp(`calls_total.* ${count}$`));
    await expect.poll(async () => (await collector.api('rollups')).current.functions).toEqual([]);
    return (await series()).length;
  }
  expect(await seriesAfter(1)).toBe(25);
  const { stderr } = await collector.run('control', 'off', 'latency');
  expect(await seriesAfter(2)).toBe(3);
  expect(stderr).toContain('saves a service no work');
});

test("a log's capacity and its halt reach `alarms`, though the listener for lines throws", async () => {
  const main = { maxBytes: 4000, whenFull: 'halt', thresholds: [50, 80] };
  const collector = await liveCollector({ main, report: () => expect.fail('no room for lines') });
  await collector.send(script(...Array(40).fill(order(1))));
  const { stdout } = await collector.run('alarms');
  expect(stdout).toMatch(
    /2 +critical +active .* halted .*\n +1 +minor +active .* log:main +capacity .* 80%/,
  );
  await collector.json('logs', 'set', 'main', '--max-size', '1MB');
  expect((await collector.json('alarms')).map(({ cleared }) => cleared.by)).toEqual([null, null]);
});
