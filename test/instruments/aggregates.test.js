import { setTimeout as sleep } from 'node:timers/promises';
import { instrumentsOf, loadBlocks, seriesOf } from '@callweave/analyzer';
import { describe, expect, test } from 'vitest';
import { capture } from '../support/capture.js';
import { catchWarnings } from './warnings.js';

function setUp(options) {
  const records = capture();
  const rows = () => instrumentsOf(records.graph());
  const [a, b] = ['a', 'b'].map((service) => records.tracer(service, options));
  return { ...records, a, b, rows };
}

test('counters add up across actors, and many updates cost one record', () => {
  const { a, b, rows, graph } = setUp();
  for (let i = 0; i < 10_000; i++) a.counter('hits').add();
  b.counter('hits').add(0.5);
  expect(rows()).toMatchObject([{ total: 10_000.5, services: ['a', 'b'], actors: 2 }]);
  expect(seriesOf(graph()).map(({ points }) => points.length)).toEqual([1, 1]);
});

test('a gauge keeps its last, least and greatest value', async () => {
  const { a, b, rows } = setUp();
  for (const value of [5, 9, 7]) b.gauge('pool').set(value);
  b.flush();
  await sleep(2);
  for (const value of [-1, 3]) a.gauge('pool').set(value);
  expect(rows()).toMatchObject([{ last: 3, sumOfLast: 10, min: -1, max: 9, count: 5 }]);
});

test('a bucket holds its lower bound, and the ends catch the rest', () => {
  const { a, b, rows } = setUp();
  const bounds = [0, 10, 20];
  for (const value of [-5, 0, 9.9, 10]) a.histogram('size', { bounds }).record(value);
  for (const value of [15, 20, 100, 12]) b.histogram('size', { bounds }).record(value);
  const buckets = [
    { from: 0, to: 10, count: 2 },
    { from: 10, to: 20, count: 3 },
  ];
  const [row] = rows();
  expect(row).toMatchObject({ underflow: 1, buckets, overflow: 2, min: -5, max: 100, count: 8 });
  // The fourth of eight values is the first of three in 10 to 20.
  expect(row.p50).toBeCloseTo(10 + 10 / 3);
});

test('log buckets reach their maximum', () => {
  const { a, rows } = setUp();
  a.histogram('size', { min: 0.1, max: 2, factor: 3 }).record(0.3);
  expect(rows()[0].bounds).toEqual([0.1, 0.3, 0.9, 2.7]);
  expect(rows()[0].buckets.map(({ count }) => count)).toEqual([0, 1, 0]);
});

test("a timer's deviation is that of all actors' times together", () => {
  const { a, b, rows } = setUp();
  for (const us of [2, 4, 4, 4]) a.timer('query').record(1e9 + us);
  for (const us of [5, 5, 7, 9]) b.timer('query').record(1e9 + us);
  expect(rows()).toMatchObject([{ count: 8, mean: 1e9 + 5, min: 1e9 + 2, max: 1e9 + 9 }]);
  expect(rows()[0].deviation).toBeCloseTo(2, 5);
});

test('a timer waits for a promise, passes on results and errors, and stops once', async () => {
  const { a, rows } = setUp();
  const timer = a.timer('query');
  expect(await timer.time(() => sleep(20, 'rows'))).toBe('rows');
  expect(() => timer.time(() => JSON.parse('{'))).toThrow(SyntaxError);
  const stop = timer.start();
  stop();
  stop();
  expect(rows()[0].count).toBe(3);
  expect(rows()[0].max).toBeGreaterThan(15_000);
});

test('a tally finds the common keys in a flood of rare ones, and bounds its error', () => {
  const { a, b, rows, graph } = setUp();
  const truth = new Map();
  for (let i = 0; i < 30_000; i++) {
    const common = i % 5 === 0 ? 'early' : i > 20_000 && i % 3 === 0 ? 'late' : undefined;
    const key = common ?? `rare ${i % 4001}`;
    truth.set(key, (truth.get(key) ?? 0) + 1);
    (i % 7 < 3 ? a : b).tally('users', { size: 5 }).add(key);
  }
  const [{ top, total }] = rows();
  expect([total, top.length, top[0].key, top[1].key]).toEqual([30_000, 5, 'early', 'late']);
  for (const { key, count, error } of top) {
    expect(truth.get(key)).toBeGreaterThanOrEqual(count);
    expect(truth.get(key)).toBeLessThanOrEqual(count + error);
  }
  expect(seriesOf(graph())[0].points[0].snapshot.entries).toHaveLength(20);
});

test('a bad update is counted, and spoils nothing', () => {
  const warnings = catchWarnings();
  const { a, rows } = setUp();
  for (const amount of [1, NaN, -1, '2', Infinity, null, 2]) a.counter('hits').add(amount);
  a.gauge('never').set(undefined);
  expect(rows()).toMatchObject([
    { total: 3, invalid: 5 },
    { last: null, min: null, invalid: 1 },
  ]);
  expect(warnings).toHaveLength(2);
  expect(warnings[0]).toContain('The counter hits takes a finite number from 0 up, so NaN is');
});

test('snapshots come by themselves, and make a series', async () => {
  const { a, sink } = setUp({ snapshotMs: 10 });
  for (const us of [10, 30]) a.timer('query').record(us);
  await sleep(30);
  a.timer('query').record(80);
  const values = () => seriesOf(loadBlocks(sink.blocks))[0]?.points.map(({ value }) => value);
  await expect.poll(values, { timeout: 5000 }).toEqual([20, 80]);
});

test('actors that disagree on a name are not merged', () => {
  const { a, b, rows } = setUp();
  a.counter('x').add();
  b.gauge('x').set(1);
  a.histogram('y', { bounds: [1] }).record(1);
  b.histogram('y', { bounds: [2] }).record(1);
  expect(rows()).toMatchObject(Array(4).fill({ actors: 1, conflict: true }));
});

describe('names', () => {
  const on = (tracer) => tracer.instruments().flatMap(({ name, enabled }) => (enabled ? name : []));

  test("switching a subtree back on restores each member's own setting", () => {
    const { a, rows } = setUp();
    const [hits] = ['db.hits', 'db.pool.waits', 'dbx'].map((name) => a.counter(name));
    a.event('db.debug', { enabled: false });
    a.switchInstruments('db.pool', false);
    a.switchInstruments('db', false);
    a.gauge('db.late');
    hits.add(100);
    expect(on(a)).toEqual(['dbx']);
    a.switchInstruments('db', true);
    hits.add(1);
    expect(on(a)).toEqual(['db.hits', 'dbx', 'db.late']);
    expect(rows()).toMatchObject([{ name: 'db.hits', total: 1 }]);
    a.switchInstruments('*', false);
    expect(on(a)).toEqual([]);
  });

  test('a setting beats a declaration', () => {
    const { a } = setUp({ instruments: '-db.*, +debug.sql' });
    a.counter('db.hits');
    a.event('debug.sql', { enabled: false });
    expect(on(a)).toEqual(['debug.sql']);
  });

  test('a tracer that is off or closed records nothing', () => {
    const { tracer, sink } = capture();
    const [off, closed] = [tracer('off', { enabled: false }), tracer('closed')];
    const early = closed.counter('hits');
    closed.close();
    off.event('seen').record();
    off.flush();
    expect([early.enabled, off.timer('t').time(() => 7), sink.blocks]).toEqual([false, 7, []]);
  });

  test.each([
    [(t) => t.gauge('hits'), 'The gauge hits is already declared with the type counter.'],
    [(t) => t.histogram('size', { bounds: [2] }), 'already declared with the bounds 1.'],
    [(t) => t.event('paid', { schema: { id: 'number' } }), 'with the schema { id: string }.'],
    [(t) => t.event('e', { schema: { id: 'int' } }), 'The field id of the event e needs the type'],
    [(t) => t.counter('a..b'), "words joined by dots, such as db.pool.size, not 'a..b'"],
    [(t) => t.histogram('h', { bounds: [2, 1] }), 'in ascending order'],
    [(t) => t.histogram('h', { factor: 1.01 }), 'a larger factor'],
    [(t) => t.tally('t', { size: 0 }), 'a size from 1 to 100'],
  ])('a bad declaration is an error: %#', (declare, message) => {
    const { a } = setUp();
    a.counter('hits');
    a.histogram('size', { bounds: [1] });
    a.event('paid', { schema: { id: 'string' } });
    expect(() => declare(a)).toThrow(message);
  });

  test('names that are made from data stop at a limit, with one warning', () => {
    const warnings = catchWarnings();
    const { a } = setUp();
    for (let i = 0; i < 10_005; i++) a.counter(`user.${i}`);
    expect([a.instruments().length, warnings.length]).toEqual([10_000, 1]);
  });
});
