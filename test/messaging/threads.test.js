import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { burn, capture } from '../support/capture.js';
import { runApp } from './run-app.js';

/** Well under what `burn(20)` of apps/burn.cjs takes on any machine. */
const SOME_CPU_US = 3000;

test('spawn starts a derived transaction in the same thread, and its CPU counts', async () => {
  const { tracer, settled } = capture();
  const shop = tracer('shop');
  // It is derived although the caller waits for it.
  await shop.trace('order', () =>
    shop.spawn('archive', () => nextTurn().then(() => shop.trace('zip', () => burn(20)))),
  );
  const [order, archive, zip] = await settled(3);
  expect(archive).toMatchObject({
    parent: order.id,
    transaction: archive.id,
    derivedFrom: order.id,
  });
  expect(zip).toMatchObject({ chain: order.chain, transaction: archive.id });
  expect(zip.exclusiveCpuUs).toBeGreaterThan(SOME_CPU_US);
  expect(order.inclusiveCpuUs).toBe(
    order.exclusiveCpuUs + archive.exclusiveCpuUs + zip.exclusiveCpuUs,
  );
});

describe('workers', () => {
  function expectWorker({ graph, calls, named, childrenOf }, way, name, status = 'ok') {
    const spawner = named(way);
    const derived = { transport: 'worker', service: 'shop', derivedFrom: spawner.id };
    expect(childrenOf(spawner), way).toMatchObject([{ ...derived, name, status }]);
    const [worker] = childrenOf(spawner);
    expect(worker.inclusiveCpuUs, way).toBeGreaterThan(SOME_CPU_US);
    expect(spawner.inclusiveCpuUs).toBe(spawner.exclusiveCpuUs + worker.inclusiveCpuUs);
    const index = calls.indexOf(worker);
    expect(graph.callee(index)).not.toBe(graph.caller(index));
    return worker;
  }

  test('register links a worker to its spawner, however it starts and ends', async () => {
    const ways = {
      esm: ['job.js'],
      commonjs: ['job.cjs'],
      eval: ['(inline worker)'],
      env: ['job.js'],
      shared: ['job.js'],
      subclass: ['named'],
      nested: ['job.js'],
      throws: ['job.js', 'error'],
      terminated: ['job.js', 'cancelled'],
      explicit: ['press'],
    };
    const run = await runApp(['spawner.js', ...Object.keys(ways)], { register: '--import' });
    const exitCode = (way) => (ways[way].length > 1 ? 1 : 0);
    expect(run.lines).toEqual(Object.keys(ways).map((way) => `${way} true ${exitCode(way)}`));
    for (const [way, expected] of Object.entries(ways)) expectWorker(run, way, ...expected);
    expect(run.calls.filter(({ attributes }) => attributes['worker.terminated'])).toEqual(
      run.childrenOf(run.named('terminated')),
    );
    const [outer] = run.childrenOf(run.named('nested'));
    expect(run.childrenOf(outer)).toMatchObject([{ name: 'job.cjs', derivedFrom: outer.id }]);
  });

  test('under --require, the whole of a CommonJS worker counts', async () => {
    expectWorker(
      await runApp(['spawner.js', 'commonjs'], { register: '--require' }),
      'commonjs',
      'job.cjs',
    );
  });

  test("a traced port's message is its sender's, not the worker's", async () => {
    const run = await runApp(['spawner.js', 'port'], { register: '--import' });
    const [worker, message] = run.childrenOf(run.named('port'));
    expect([worker.transport, message.transport]).toEqual(['worker', 'port']);
    expect(message.exclusiveCpuUs).toBeGreaterThan(SOME_CPU_US);
    expect(run.childrenOf(message)).toMatchObject([{ transport: 'port', status: 'ok' }]);
  });

  test('spawnWorker and joinSpawner need no register', async () => {
    expectWorker(await runApp(['spawner.js', 'explicit']), 'explicit', 'press');
  });
});

describe('each task is a child of the call that submitted it', () => {
  const RESULTS = [40, 1, 2, 'nothing to print', 3, 4];

  function expectTasks({ named, childrenOf }) {
    for (const units of [40, 1, 2, 0, 3, 4]) {
      const order = named(`order ${units}`);
      const status = units === 0 ? 'error' : 'ok';
      expect(childrenOf(order)).toMatchObject([
        {
          name: 'tasks.js',
          transport: 'task',
          transaction: order.id,
          probes: [1, 2, 3, 4],
          status,
        },
      ]);
      const [task] = childrenOf(order);
      expect(childrenOf(task)).toMatchObject([{ name: `print ${units}` }]);
      expect(order.inclusiveCpuUs).toBe(order.exclusiveCpuUs + task.inclusiveCpuUs);
    }
    expect(named('order 40').inclusiveCpuUs).toBeGreaterThan(2 * SOME_CPU_US);
  }

  test.each([
    ['register', '--import', {}],
    ['register, with two tasks to a worker', '--require', { concurrentTasksPerWorker: 2 }],
    ['register, without atomics', '--import', { atomics: 'disabled' }],
    ['submitTasks', undefined, { explicit: true }],
    ['both', '--import', { explicit: true }],
  ])('in piscina, by %s', async (_, register, options) => {
    const run = await runApp(['piscina.js', JSON.stringify(options)], { register });
    expect(run.lines).toEqual([JSON.stringify(RESULTS.map((result) => [result, true])), '8']);
    expectTasks(run);
    if (register) expect(run.named('tasks.js#size').probes).toEqual([1, 2, 3, 4]);
  });

  test.each([undefined, '--import'])('in a hand-made pool (register: %s)', async (register) => {
    const run = await runApp(['pool.js'], { register });
    expect(run.lines).toEqual([JSON.stringify(RESULTS)]);
    expectTasks(run);
  });
});

test.each(['json', 'advanced'])('IPC with %s serialization links both ways', async (format) => {
  const { lines, calls, childrenOf } = await runApp(['ipc.js', format]);
  expect(lines).toEqual([
    '{"type":"print","pages":[1]}',
    '"text"',
    'null',
    'ERR_MISSING_ARGS',
    'ERR_IPC_CHANNEL_CLOSED',
  ]);
  const orders = calls.filter(({ name }) => name === 'order').sort((a, b) => a.startUs - b.startUs);
  expect(orders).toHaveLength(3);
  for (const [i, order] of orders.entries()) {
    const [message, sent] = childrenOf(order);
    const name = i === 0 ? 'print' : 'message';
    expect(message).toMatchObject({
      name,
      transport: 'ipc',
      service: 'child',
      derivedFrom: order.id,
    });
    expect(sent.name).toBe('sent');
    expect(childrenOf(message)).toMatchObject([{ name: 'echo', service: 'parent' }]);
    expect(message.exclusiveCpuUs).toBeGreaterThan(SOME_CPU_US / 2);
    expect(order.inclusiveCpuUs).toBeGreaterThan(message.inclusiveCpuUs);
  }
  expect(calls.filter(({ status }) => status === 'error')).toMatchObject([{ service: null }]);
});
