import { expect, test } from 'vitest';
import { GraphLoader } from './graph-loader.js';
import type { ImportedHalf } from './half-loader.js';

const T0 = 1_700_000_000_000_000_000n;

type Span = Omit<ImportedHalf, 'actor' | 'chain'> & { service: string; host?: string };

const at = (start: number, end: number) => ({
  startNs: T0 + BigInt(start),
  endNs: T0 + BigInt(end),
});

function load(spans: Span[]) {
  const loader = new GraphLoader();
  for (const { service, host, ...half } of spans) {
    loader.addHalf({ actor: loader.addActor({ service, host }), chain: 'C1', ...half });
  }
  return loader.finish();
}

/** The calls, which must be the same whichever way round the spans come. */
function calls(spans: Span[]) {
  const forwards = [...load(spans).calls()];
  expect([...load(spans.toReversed()).calls()]).toEqual(forwards);
  return forwards;
}

const id = (digits: string) => digits.padStart(16, '0');

test('a client and the server under it are one call', () => {
  expect(
    calls([
      { service: 'a', role: 'local', id: '1', name: 'root', ...at(0, 9000) },
      { service: 'a', role: 'stub', id: '2', link: '1', name: 'GET', ...at(1000, 8000) },
      { service: 'b', role: 'skeleton', id: '3', link: '2', name: 'GET /x', ...at(2000, 6000) },
    ]),
  ).toMatchObject([
    { id: id('1'), chain: 'c1'.padStart(32, '0'), probes: [2, 3], inclusiveCpuUs: null },
    { name: 'GET /x', parent: id('1'), transaction: id('1'), probes: [1, 2, 3, 4], durationUs: 7 },
  ]);
});

test('a client and a server that share an id are one call, and its children hang under it', () => {
  expect(
    calls([
      { service: 'a', role: 'local', id: '1', ...at(0, 90) },
      { service: 'a', role: 'stub', id: '2', link: '1', ...at(10, 80) },
      { service: 'b', role: 'skeleton', id: '2', link: '1', ...at(20, 70) },
      { service: 'b', role: 'stub', id: '3', link: '2', ...at(30, 40) },
      { service: 'c', role: 'skeleton', id: '4', link: '2', ...at(50, 60) },
    ]),
  ).toMatchObject([
    { id: id('1') },
    { id: id('2'), parent: id('1'), caller: 'a', service: 'b', gap: false },
    { id: id('3'), parent: id('2'), caller: 'b', service: null },
    { id: id('4'), parent: id('2'), caller: null, service: 'c' },
  ]);
});

test('fragments and copies make one half', () => {
  const whole: Span = { service: 'a', role: 'stub', id: '1', name: 'get', ...at(0, 5000) };
  const tags: Span = { service: 'a', role: 'local', id: '1', attributes: [['k', 1]] };
  expect(calls([whole, { ...tags, status: 'error' }, whole])).toMatchObject([
    { caller: 'a', probes: [1, 4], durationUs: 5, status: 'error', attributes: { k: 1 } },
  ]);
});

test('different spans with one id stay apart, under ids of their own', () => {
  const spans = Array.from({ length: 100 }, (_, i): Span => {
    return { service: 'a', role: 'local', id: '1', ...at(i, i + 1) };
  });
  const all = [...load([...spans, ...spans]).calls()];
  expect(all).toHaveLength(100);
  expect(new Set(all.map((call) => call.id)).size).toBe(100);
});

test('nanoseconds survive, even a year apart', () => {
  const year = 365 * 86_400 * 1e9;
  const graph = load([
    { service: 'a', role: 'local', id: '1', ...at(1, 1002) },
    { service: 'a', role: 'local', id: '2', startNs: T0 + BigInt(year) + 999n },
  ]);
  expect(graph.durationUs(0)).toBe(1.001);
  expect(graph.rawTimeUs(0, 2)).toBe(0.001);
  expect(graph.rawTimeNs(1, 2)).toBe(T0 + BigInt(year) + 999n);
  expect(graph.status(1)).toBe('open');
});

test('time orders siblings, and decides who was waited for', () => {
  expect(
    calls([
      { service: 'a', role: 'stub', id: '1', ...at(0, 50) },
      { service: 'a', role: 'local', id: '2', link: '1', name: 'late', ...at(2, 51) },
      { service: 'a', role: 'local', id: '3', link: '1', name: 'early', ...at(1, 50) },
    ]).slice(1),
  ).toMatchObject([
    { name: 'early', parent: id('1'), derivedFrom: null },
    { name: 'late', parent: id('1'), derivedFrom: id('1') },
  ]);
});

test('an id that is not hex is refused by name', () => {
  expect(() => load([{ service: 'a', role: 'local', id: 'xyz' }])).toThrow(/span id.*xyz/);
});
