import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { instrumentsOf, loadBlocks, loadFiles, namedEvents } from '@callweave/analyzer';
import { describe, expect, test, vi } from 'vitest';
import { capture } from '../support/capture.js';
import { REGISTER, ROOT, start, tempDir } from '../support/processes.js';

const fail = () => JSON.parse('{');
const names = (graph) => [...graph.calls()].map(({ name }) => name).sort();

function setUp(options) {
  const records = capture();
  const app = records.tracer('app', { flight: '64KB', runtime: false, cpu: false, ...options });
  return { ...records, app };
}

test('nothing is written until an error, and then all that led up to it is', () => {
  const { app, graph, sink } = setUp();
  app.trace('fine', () => {});
  app.flush();
  expect(sink.blocks).toEqual([]);
  app.trace('caller', () => expect(() => app.trace('broken', fail)).toThrow());
  expect(names(graph())).toEqual(['broken', 'caller', 'fine']);
  expect(graph().warnings).toEqual([]);
});

test('the ring keeps the newest records, and counts exactly what it overwrote', () => {
  const { app, graph, sink } = setUp();
  for (let n = 0; n < 20_000; n++) {
    app.event('step').record({ n });
    if (n % 500 === 0) app.flush();
  }
  app.dump();
  expect(Buffer.concat(sink.blocks).length).toBeLessThan(80 * 1024);
  const loaded = graph();
  const kept = namedEvents(loaded).map(({ fields }) => fields.n);
  expect(kept.length).toBeGreaterThan(1000);
  expect(kept).toEqual(Array.from(kept, (_, at) => 20_000 - kept.length + at));
  expect(loaded.actors[0].lostRecords).toBe(20_000 - kept.length);
});

test('a dump has the totals whose snapshots were overwritten', () => {
  const { app, graph } = setUp();
  app.counter('early').add(7);
  app.flush();
  for (let n = 0; n < 20_000; n++) app.event('step').record({ n });
  app.dump();
  expect(instrumentsOf(graph())[0]).toMatchObject({ name: 'early', total: 7 });
});

test('what is held back after a dump counts as lost, until the next dump', async () => {
  const { app, graph } = setUp({ flightOn: 'demand' });
  app.event('first').record();
  app.dump();
  await sleep(1050);
  expect(() => app.trace('broken', fail)).toThrow();
  // Its start, its end and its error's type.
  expect([graph().size, graph().actors[0].lostRecords]).toEqual([0, 3]);
  app.dump();
  expect([graph().size, graph().warnings]).toEqual([1, []]);
});

test('a slow call is a trigger, even if it never ends', async () => {
  const quick = setUp({ flightOn: 'slow:10m' });
  await quick.app.trace('quick', () => sleep(5));
  expect(quick.graph().size).toBe(0);

  const blocked = setUp({ flightOn: 'slow:5ms' });
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  blocked.app.trace('blocked', block);
  expect(names(blocked.graph())).toEqual(['blocked']);

  const { app, sink } = setUp({ flightOn: 'slow:20ms' });
  void app.trace('hung', () => new Promise(() => {}));
  const calls = () => [...loadBlocks(sink.blocks).calls()];
  await expect.poll(calls, { timeout: 5000 }).toMatchObject([{ name: 'hung', status: 'open' }]);
});

describe('in a process of its own', () => {
  function launch(code, env) {
    const dir = tempDir();
    const source = `const tracer = require('callweave').createTracer(); ${code}`;
    const options = { cwd: ROOT, env: { CALLWEAVE_DIR: dir, ...env } };
    return { dir, ...start(process.execPath, ['--require', REGISTER, '-e', source], options) };
  }
  const FLIGHT = { CALLWEAVE_FLIGHT: 'true' };
  const WORK = "tracer.trace('work', () => {});";

  test('a run with no trigger leaves no file', async () => {
    const { dir, done } = launch(WORK, FLIGHT);
    expect(await done).toMatchObject({ code: 0, stderr: '' });
    expect(readdirSync(dir)).toEqual([]);
  });

  test('an uncaught exception is a trigger', async () => {
    const { dir, done } = launch(`${WORK} setImmediate(() => JSON.parse('{'))`, FLIGHT);
    expect((await done).code).toBe(1);
    expect(names(await loadFiles([dir]))).toEqual(['work']);
  });

  test.skipIf(process.platform === 'win32')('a signal dumps the workers too', async () => {
    const worker = `require('callweave').createTracer().trace('job', () => {});
      console.log('ready'); setInterval(() => {}, 1000)`;
    const spawn = `new (require('worker_threads').Worker)(${JSON.stringify(worker)}, { eval: true })`;
    const env = { ...FLIGHT, CALLWEAVE_FLIGHT_ON: 'SIGUSR2' };
    const { dir, child, done } = launch(WORK + spawn, env);
    try {
      await once(child.stdout, 'data');
      child.kill('SIGUSR2');
      await vi.waitFor(async () => {
        expect(names(await loadFiles([dir]))).toEqual(expect.arrayContaining(['job', 'work']));
      }, 5000);
    } finally {
      child.kill('SIGTERM');
    }
    expect((await done).signal).toBe('SIGTERM');
  });

  test('with no flight recorder, aggregates are written at exit, however late they change', async () => {
    const code = "const c = tracer.counter('n'); c.add(1); process.on('exit', () => c.add(2))";
    const { dir, done } = launch(code);
    await done;
    const graph = await loadFiles([dir], { allowNoCalls: true });
    expect(instrumentsOf(graph)).toMatchObject([{ total: 3 }]);
  });
});
