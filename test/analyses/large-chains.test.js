// Recursion would overflow the stack here, and quadratic work would pass the time limit.
import * as analyzer from '@callweave/analyzer';
import { expect, test } from 'vitest';
import { spanGraph } from '../support/spans.js';

const SIZE = 100_000;
const SHAPES = {
  deep: (i) => ({ parent: i, at: i, until: 2 * SIZE - i }),
  wide: (i) => (i === 0 ? { at: 0, until: 2 * SIZE } : { parent: 1, at: i, until: i + 1 }),
};

test.each(Object.keys(SHAPES))('every analysis takes a chain 100,000 %s', (shape) => {
  const graph = spanGraph(
    Array.from({ length: SIZE }, (_, i) => ({
      id: i + 1,
      name: i === 0 ? 'root' : `f${i % 1000}`,
      service: `s${i % 2}`,
      cpuUs: 1,
      status: 'error',
      ...SHAPES[shape](i),
    })),
  );
  const total = (rows) => rows.reduce((sum, { count }) => sum + count, 0);

  expect(analyzer.top(graph, { vector: 'service' }).rows[0].vectorUs).toEqual({
    s0: SIZE / 2,
    s1: SIZE / 2,
  });
  expect(total(analyzer.summaryGraph(graph).edges)).toBe(SIZE - 1);
  expect(analyzer.transactionsOf(graph)).toMatchObject([{ calls: SIZE }]);
  expect(analyzer.whatIf(graph, [{ pattern: 's1', factor: 3 }]).total.afterUs).toBe(2 * SIZE);
  expect(total(analyzer.latency(graph, { pairs: true }))).toBe(SIZE);
  expect(analyzer.criticalPath(graph).totalUs).toBe(2 * SIZE);
  expect(total(analyzer.concurrency(graph).rows)).toBe(SIZE);
  expect(analyzer.meanwhile(graph, 0).ownCpuUs).toBe(SIZE / 2);
  expect(analyzer.diff(graph, graph).edges.filter(({ state }) => state !== 'same')).toEqual([]);
  expect(analyzer.departuresOf(graph)[0].departures).toHaveLength(shape === 'deep' ? 1 : 1000);
});
