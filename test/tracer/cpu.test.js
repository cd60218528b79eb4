// These check whose account CPU lands in, with wide margins. The benchmark measures how closely.
import { execFileSync } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises';
import { booksOf } from '@callweave/analyzer';
import { expect, test } from 'vitest';
import { burn, capture } from '../support/capture.js';

function setUp(options) {
  const records = capture();
  const byName = () => Object.fromEntries(records.calls().map((call) => [call.name, call]));
  return { ...records, byName, tracer: records.tracer('app', options) };
}

const work = () => burn(40);
const WAYS = {
  'a timer': () => new Promise((done) => setTimeout(() => done(work()), 1)),
  'an immediate': () => turn().then(work),
  'a tick': () => new Promise((done) => process.nextTick(() => done(work()))),
  'a stream': () => Readable.from([1]).map(work).toArray(),
  'a thenable': async () => await { then: (done) => done(work()) },
  'an emitter, through bind': (tracer) => {
    const emitter = new EventEmitter();
    tracer.detach(() => setTimeout(() => emitter.emit('go'), 1));
    return new Promise((done) =>
      emitter.once(
        'go',
        tracer.bind(() => done(work())),
      ),
    );
  },
  'work after the reply': () => void setTimeout(work, 1),
};

test.each(Object.keys(WAYS))(
  'CPU in %s goes to its call, not to its parent or a bystander',
  async (way) => {
    const { tracer, byName } = setUp();
    const bystander = tracer.trace('bystander', () => sleep(20));
    await tracer.trace('parent', () => tracer.trace('worker', () => WAYS[way](tracer)));
    await bystander;
    const { worker, parent, bystander: waited } = byName();
    expect(worker.exclusiveCpuUs).toBeGreaterThan(
      3 * (parent.exclusiveCpuUs + waited.exclusiveCpuUs),
    );
    expect(parent.inclusiveCpuUs).toBe(parent.exclusiveCpuUs + worker.exclusiveCpuUs);
  },
);

test.each([
  ['Atomics.wait', () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300)],
  ['a child process', () => execFileSync(process.execPath, ['-e', 'setTimeout(() => {}, 300)'])],
])('blocking in %s is not CPU', (_, block) => {
  const { tracer, calls } = setUp();
  tracer.trace('blocked', block);
  const [{ exclusiveCpuUs, durationUs }] = calls();
  expect(exclusiveCpuUs).toBeLessThan(durationUs / 5);
});

test('CPU that is not measured is null', () => {
  const { tracer, calls, graph } = setUp({ cpu: false });
  tracer.trace('job', () => burn(1));
  expect(calls()).toMatchObject([
    { exclusiveCpuUs: null, inclusiveCpuUs: null, exclusiveHeapBytes: null },
  ]);
  expect(booksOf(graph())).toMatchObject([{ calls: 1, callsCpuUs: null, tracingCpuUs: null }]);
});

test.runIf(process.platform === 'linux')('untraced work moves only the unattributed figure', () => {
  const { tracer, graph, calls } = setUp();
  tracer.trace('job', work);
  const [before] = booksOf(graph());
  burn(100);
  const [after] = booksOf(graph());
  const moved = (figure) => after[figure] - before[figure];
  expect(after.callsCpuUs).toBe(calls()[0].exclusiveCpuUs);
  expect(moved('callsCpuUs')).toBe(0);
  expect(moved('unattributedCpuUs')).toBeGreaterThan(3 * moved('tracingCpuUs'));
  expect(after.tracingCpuUs).toBeGreaterThan(0);
  expect(after.processCpuUs).toBeGreaterThanOrEqual(after.threadCpuUs);
});

test('collections and stalls are runtime events', async () => {
  const { tracer, graph, calls } = setUp();
  tracer.trace('hog', () => {
    let kept;
    for (let i = 0; i < 2e4; i++) kept = [new Array(1000).fill(i), kept?.[0]];
    burn(150);
  });
  const types = () => [...new Set(booksOf(graph())[0].events.map(({ type }) => type))].sort();
  await expect.poll(types).toEqual(['gc', 'stall']);
  const [hog] = calls();
  const stall = booksOf(graph())[0].events.find(({ type }) => type === 'stall');
  expect(stall.startUs).toBeLessThan(hog.startUs + hog.durationUs);
  expect(stall.startUs + stall.durationUs).toBeGreaterThan(hog.startUs + hog.durationUs);
});

test('heap allocation goes to the call that allocated, across collections', async () => {
  const { tracer, byName } = setUp({ heap: true });
  let kept;
  // An array of 1,000 small integers takes 8,000 bytes and a few dozen more.
  const allocate = async (arrays) => {
    for (let slice = 0; slice < 4; slice++) {
      for (let i = 0; i < arrays / 4; i++) kept = new Array(1000).fill(kept?.length ?? 0);
      await turn();
    }
  };
  await tracer.trace('parent', () =>
    Promise.all([
      tracer.trace('small', () => allocate(400)),
      tracer.trace('large', () => allocate(40_000)),
    ]),
  );
  const { parent, small, large } = byName();
  expect(small.exclusiveHeapBytes / 3.2e6).toBeCloseTo(1, 0.5);
  expect(large.exclusiveHeapBytes / 320e6).toBeCloseTo(1, 0.5);
  expect(parent.inclusiveHeapBytes).toBe(
    parent.exclusiveHeapBytes + small.exclusiveHeapBytes + large.exclusiveHeapBytes,
  );
});

test('a long chain of awaits is charged, and the work that follows it is not', async () => {
  const { tracer, byName } = setUp();
  await tracer.trace('awaits', async () => {
    for (let i = 0; i < 200; i++) await burn(0.2);
  });
  work();
  await tracer.trace('ends awaiting', async () => {
    for (let i = 0; i < 100; i++) await null;
  });
  await sleep(5).then(work);
  const calls = byName();
  expect(calls.awaits.exclusiveCpuUs).toBeGreaterThan(20_000);
  expect(calls['ends awaiting'].exclusiveCpuUs).toBeLessThan(20_000);
});

test('a stall outside any call is seen on a thread that was at rest', async () => {
  const { tracer, graph } = setUp();
  tracer.trace('first', () => {});
  await sleep(300);
  const restedUs = performance.timeOrigin * 1000 + performance.now() * 1000;
  burn(150);
  const stalls = () => booksOf(graph())[0].events.filter(({ type }) => type === 'stall');
  await expect
    .poll(() => stalls().some(({ startUs, durationUs }) => startUs + durationUs > restedUs + 1e5))
    .toBe(true);
});
