import { latency, loadBlocks, selectCalls } from '@callweave/analyzer';
import { expect, test } from 'vitest';
import { ORIGIN_US, script } from '../support/script.js';
import { spanGraph } from '../support/spans.js';

const graphOf = (...roots) => loadBlocks(script(...roots));
const bytes = (requestBytes, replyBytes) => ({
  traffic: { requestMessages: 1, requestBytes, replyMessages: 1, replyBytes },
});

test('the spread of 1 to 100 µs', () => {
  const calls = Array.from({ length: 100 }, (_, i) => ({
    name: 'f',
    cpuUs: ((i * 37) % 100) + 1,
    status: i < 7 ? 'error' : 'ok',
  }));
  const [row] = latency(graphOf(...calls, { name: 'f', status: 'open' }));
  expect(row).toMatchObject({ count: 101, errors: 7, networkTime: null, requestBytes: null });
  expect(row.duration).toEqual({
    count: 100,
    meanUs: 50.5,
    // The root of (100² - 1) / 12.
    deviationUs: 28.866,
    minUs: 1,
    p50Us: 50,
    p90Us: 90,
    p99Us: 99,
    maxUs: 100,
  });
});

test('network time needs no common clock', () => {
  const graph = spanGraph([
    { id: 1, role: 'stub', service: 'a', name: 'f', at: 100, until: 130 },
    { id: 2, parent: 1, role: 'skeleton', service: 'b', name: 'f', at: 160, until: 170 },
  ]);
  expect(latency(graph)).toMatchObject([
    { duration: { meanUs: 30 }, calleeTime: { meanUs: 10 }, networkTime: { meanUs: 20 } },
  ]);
});

test("a message's wait is queue time, and no part of its duration", () => {
  const message = { name: 'topic', service: 'worker', oneWay: true, networkUs: 400, cpuUs: 50 };
  const rows = latency(graphOf({ name: 'send', calls: [message] }));
  expect(rows[0]).toMatchObject({
    name: 'topic',
    duration: { meanUs: 50 },
    queueTime: { meanUs: 400 },
    queueInferred: false,
    networkTime: null,
  });
});

const query = { name: 'query', service: 'db', cpuUs: 10, ...bytes(10, 40) };
const shop = graphOf(
  {
    name: 'page',
    calls: [query, query, query, { name: 'image', service: 'cdn', cpuUs: 5, ...bytes(50, 800) }],
  },
  { name: 'job', at: 2_500_000, calls: [{ ...query, cpuUs: 100, calls: [{ name: 'scan' }] }] },
);
const shares = (options) =>
  latency(shop, { pairs: true, ...options })
    .filter(({ caller }) => caller?.service === 'app')
    .map((row) => [row.caller.name, row.name, row.count, row.callShare, row.byteShare]);

test("a pair has its share of the caller's calls and bytes", () => {
  expect(shares()).toEqual([
    ['job', 'query', 1, 1, 1],
    ['page', 'query', 3, 0.75, 0.15],
    ['page', 'image', 1, 0.25, 0.85],
  ]);
  expect(latency(shop).find(({ name }) => name === 'query')).toMatchObject({
    requestBytes: 40,
    replyBytes: 160,
  });
});

test('a filter leaves the shares true', () => {
  const selection = selectCalls(shop, { where: 'name == "image"' });
  expect(shares({ selection })).toEqual([['page', 'image', 1, 0.25, 0.85]]);
});

test("a service's latency is that of the calls that come into it", () => {
  const row = latency(shop, { by: 'service' }).find(({ service }) => service === 'db');
  expect(row).toMatchObject({ count: 4, duration: { minUs: 10, maxUs: 101 } });
});

test('buckets begin at multiples of their length', () => {
  const rows = latency(shop, { bucketUs: 1e6 }).filter(({ name }) => name === 'query');
  expect(rows.map(({ startUs, count }) => [startUs - ORIGIN_US, count])).toEqual([
    [0, 3],
    [2e6, 1],
  ]);
  expect(() => latency(shop, { bucketUs: 0 })).toThrow('1 µs or longer');
});
