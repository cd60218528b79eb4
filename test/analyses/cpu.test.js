import { InputError, booksOf, loadBlocks, summaryGraph, top, whatIf } from '@callweave/analyzer';
import { describe, expect, test } from 'vitest';
import { script } from '../support/script.js';
import { spanGraph } from '../support/spans.js';

const graphOf = (...roots) => loadBlocks(script(...roots));
const figures = ({ rows }, key, figure) =>
  Object.fromEntries(rows.map((row) => [row[key], row[figure]]));

describe('CPU across hosts', () => {
  const on = (host, name, cpuUs, more) => ({ name, service: `on${host}`, host, cpuUs, ...more });
  const thread = on('C', 'thread', 2000, { oneWay: true });
  const graph = graphOf(
    on('A', 'foo', 3200, {
      calls: [
        on('B', 'times', 2700),
        on('C', 'what_to_say', 3000, { calls: [thread, thread] }),
        ...[2600, 2500, 2700].map((us) => on('D', 'say_it', us)),
      ],
    }),
  );
  const hostGroups = { front: ['A'], back: ['C', 'D*'] };
  const fooAfter = (...scalings) =>
    figures(
      whatIf(
        graph,
        scalings.map(([pattern, factor]) => ({ pattern, factor })),
        { hostGroups },
      ),
      'name',
      'afterUs',
    ).foo;

  test('inclusive CPU, and its vector by host', () => {
    const result = top(graph, { vector: 'host' });
    expect(result.totalCpuUs).toBe(20_700);
    expect(result.rows.map(({ name, inclusiveCpuUs }) => [name, inclusiveCpuUs])).toEqual([
      ['foo', 20_700],
      ['say_it', 7800],
      ['what_to_say', 7000],
      ['thread', 4000],
      ['times', 2700],
    ]);
    expect(result.rows[0].vectorUs).toEqual({ A: 3200, B: 2700, C: 7000, D: 7800 });
  });

  test('a host in no group is a group of its own', () => {
    const expected = { front: 3200, B: 2700, back: 14_800 };
    expect(top(graph, { vector: 'group', hostGroups }).rows[0].vectorUs).toEqual(expected);
    const byGroup = top(graph, { by: 'group', hostGroups });
    expect(figures(byGroup, 'group', 'exclusiveCpuUs')).toEqual(expected);
  });

  test('edges count calls and CPU', () => {
    const { nodes, edges } = summaryGraph(graph);
    expect(
      edges.map((e) => [nodes[e.from].name, nodes[e.to].name, e.count, e.inclusiveCpuUs]),
    ).toEqual([
      ['foo', 'say_it', 3, 7800],
      ['foo', 'what_to_say', 1, 7000],
      ['foo', 'times', 1, 2700],
      ['what_to_say', 'thread', 2, 4000],
    ]);
  });

  test("a host's local calls add their CPU, but are neither its calls nor an edge", () => {
    const { nodes, edges } = summaryGraph(graph, { by: 'host' });
    expect(nodes.find(({ host }) => host === 'C')).toMatchObject({
      count: 1,
      exclusiveCpuUs: 7000,
      inclusiveCpuUs: 7000,
    });
    expect(edges.map(({ from, to }) => nodes[from].host + nodes[to].host)).toEqual([
      'AD',
      'AC',
      'AB',
    ]);
  });

  test('what if a function, a host, a service or a group cost less', () => {
    expect(fooAfter(['say_it', 0.9])).toBe(19_920);
    expect(fooAfter(['host:C', 0.5])).toBe(17_200);
    expect(fooAfter(['onB', 2])).toBe(23_400);
    expect(fooAfter(['back', 0])).toBe(5900);
    expect(fooAfter(['host:C', 0.5], ['thread', 0.5])).toBe(16_200);
  });

  test('what-if lists every affected caller, and no other', () => {
    const { rows, total } = whatIf(graph, [{ pattern: 'thread', factor: 0.25 }]);
    expect(rows.map((row) => [row.name, row.beforeUs, row.afterUs, row.differenceUs])).toEqual([
      ['foo', 20_700, 17_700, -3000],
      ['what_to_say', 7000, 4000, -3000],
      ['thread', 4000, 1000, -3000],
    ]);
    expect(total).toEqual({ beforeUs: 20_700, afterUs: 17_700, differenceUs: -3000 });
  });

  test('a slip in a pattern or a factor is an error', () => {
    expect(() => fooAfter(['tiems', 1])).toThrow('Did you mean "times"?');
    expect(() => fooAfter(['service:foo', 1])).toThrow('no service matches "foo"');
    expect(() => fooAfter(['foo', -1])).toThrow(InputError);
  });
});

describe('a shared service', () => {
  const work = (cpuUs, instance) => ({ name: 'work', service: 'shared', cpuUs, instance });
  const graph = graphOf(
    { name: 'X', cpuUs: 10, calls: [work(9000, 'big')] },
    { name: 'Y', cpuUs: 20, calls: [1, 2, 3].map(() => work(1000, 'small')) },
    { name: 'Z', cpuUs: 40 },
  );

  test('who made it burn CPU: there is no even split', () => {
    const result = top(graph, { in: 'service:shared', by: 'entry' });
    expect(figures(result, 'name', 'inclusiveCpuUs')).toEqual({ X: 9000, Y: 3000 });
    expect(result.totalCpuUs).toBe(12_000);
    const { nodes, edges } = summaryGraph(graph);
    expect(edges.map((edge) => [nodes[edge.from].name, edge.inclusiveCpuUs])).toEqual([
      ['X', 9000],
      ['Y', 3000],
    ]);
  });

  test('what an endpoint costs everywhere', () => {
    const result = top(graph, { under: 'Y', by: 'service' });
    expect(figures(result, 'service', 'exclusiveCpuUs')).toEqual({ app: 20, shared: 3000 });
    expect(result.totalCpuUs).toBe(3020);
  });

  test('by instance', () => {
    const result = top(graph, { by: 'instance' });
    expect(figures(result, 'instance', 'exclusiveCpuUs')).toEqual({
      big: 9000,
      small: 3000,
      null: 70,
    });
  });
});

test('recursion is counted once', () => {
  const f = (...calls) => ({ name: 'f', cpuUs: 1000, calls });
  const graph = graphOf(f(f(f())));
  expect(top(graph, { vector: 'host' }).rows).toMatchObject([
    { count: 3, exclusiveCpuUs: 3000, inclusiveCpuUs: 3000, vectorUs: { host: 3000 } },
  ]);
  expect(summaryGraph(graph).edges).toMatchObject([{ count: 2, inclusiveCpuUs: 2000 }]);
  expect(whatIf(graph, [{ pattern: 'f', factor: 0.5 }]).rows[0].afterUs).toBe(1500);
});

test('heap is summed like CPU, where it was measured', () => {
  const graph = spanGraph([
    { id: 1, name: 'a', at: 0, until: 9, heapBytes: 100 },
    { id: 2, parent: 1, name: 'b', at: 1, until: 5, heapBytes: 30 },
    { id: 3, parent: 1, name: 'c', at: 5, until: 6 },
  ]);
  expect(figures(top(graph), 'name', 'inclusiveHeapBytes')).toEqual({ a: 130, b: 30, c: null });
  expect(figures(top(graph, { in: 'b' }), 'name', 'inclusiveHeapBytes')).toEqual({ a: 30, b: 30 });
});

test('CPU that was not measured is null, and then time ranks the rows', () => {
  const graph = spanGraph([
    { id: 1, name: 'root', at: 0, until: 100 },
    { id: 2, parent: 1, name: 'get', role: 'stub', service: 'one', at: 0, until: 10 },
    { id: 3, parent: 1, name: 'get', role: 'stub', service: 'two', at: 10, until: 90 },
  ]);
  expect(top(graph)).toMatchObject({
    totalCpuUs: null,
    rows: [
      { name: 'root', durationUs: 100, exclusiveCpuUs: null, inclusiveCpuUs: null },
      { name: 'get', service: null, calledFrom: 'two', durationUs: 80 },
      { name: 'get', service: null, calledFrom: 'one', durationUs: 10 },
    ],
  });
  expect(() => whatIf(graph, [{ pattern: 'root', factor: 2 }])).toThrow('no CPU was measured');
});

test("the books of another tool's actor say that nothing was measured", () => {
  expect(booksOf(spanGraph([{ id: 1, at: 0, until: 9 }]))).toMatchObject([
    { calls: 1, callsCpuUs: null, threadCpuUs: null, gc: null, stalls: null },
  ]);
});
