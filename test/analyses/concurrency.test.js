import { concurrency, loadBlocks, meanwhile, pickCall, selectCalls } from '@callweave/analyzer';
import { describe, expect, test } from 'vitest';
import { ORIGIN_US, script } from '../support/script.js';
import { spanGraph } from '../support/spans.js';

const graphOf = (...roots) => loadBlocks(script(...roots));
const call = (name, at, until, more) => ({ name, at, until, ...more });

describe('overlap', () => {
  const graph = graphOf(
    call('f', 0, 60, { calls: [call('helper', 10, 20)] }),
    call('f', 40, 100),
    call('f', 50, 55),
    call('g', 150, 200),
  );

  test('for each function', () => {
    expect(concurrency(graph)).toMatchObject({
      startUs: ORIGIN_US,
      durationUs: 200,
      rows: [
        { name: 'f', count: 3, peak: 3, mean: 125 / 200, busyUs: 100, overlapUs: 20 },
        { name: 'g', peak: 1, busyUs: 50, overlapUs: 0 },
        { name: 'helper', peak: 1 },
      ],
    });
  });

  test('for a service, in which a local call is a part of its caller', () => {
    const [row] = concurrency(graph, { by: 'service', bucketUs: 50 }).rows;
    expect(row).toMatchObject({ count: 4, peak: 3, busyUs: 150, overlapUs: 20 });
    expect(row.buckets.map(({ startUs, peak, mean }) => [startUs - ORIGIN_US, peak, mean])).toEqual(
      [
        [0, 2, 1.2],
        [50, 3, 1.3],
        [150, 1, 1],
      ],
    );
  });

  test('intervals are half-open', () => {
    expect(concurrency(graphOf(call('f', 0, 5), call('f', 5, 9))).rows).toMatchObject([
      { peak: 1, overlapUs: 0, busyUs: 9 },
    ]);
  });

  test("an open call runs until its actor's last record", () => {
    const open = graphOf({ name: 'f', at: 0, status: 'open' }, call('f', 70, 80));
    expect(concurrency(open).rows).toMatchObject([{ peak: 2, busyUs: 80, overlapUs: 10 }]);
  });

  test('too many buckets are refused', () => {
    expect(() => concurrency(graphOf(call('f', 0, 1e6)), { bucketUs: 1 })).toThrow('longer ones');
  });
});

describe('what else ran meanwhile', () => {
  const graph = graphOf(
    call('victim', 1000, 2000, { cpuUs: 30, calls: [call('own', 1010, 1030, { cpuUs: 20 })] }),
    call('hog', 1100, 1700, { cpuUs: 550, status: 'error' }),
    call('early', 800, 1200, { cpuUs: 100 }),
    call('later', 2000, 2100, { cpuUs: 90 }),
    call('elsewhere', 1000, 1900, { cpuUs: 900, service: 'other' }),
  );
  const picked = (which, where) =>
    graph.name(pickCall(graph, which, selectCalls(graph, { where })));

  test('in the same actor, with the CPU that it took', () => {
    const { others, ...result } = meanwhile(graph, pickCall(graph, 'slowest'));
    expect(result).toMatchObject({ windowUs: 1000, ownCpuUs: 50, othersCpuUs: 600 });
    expect(others.map((other) => ({ ...other, call: graph.name(other.call) }))).toEqual([
      { call: 'hog', offsetUs: 100, overlapUs: 600, cpuUs: 550, inferred: false },
      { call: 'early', offsetUs: -200, overlapUs: 200, cpuUs: 50, inferred: true },
    ]);
  });

  test('includes what kept the actor from taking the call', () => {
    const busy = graphOf(
      call('client', 0, 500, { calls: [call('rpc', 0, 500, { service: 's', networkUs: 200 })] }),
      call('hog', 10, 190, { service: 's', cpuUs: 180 }),
    );
    expect(meanwhile(busy, 1)).toMatchObject({ windowUs: 300, othersCpuUs: 180 });
  });

  test('the call is the slowest, a failed one, or named by its id', () => {
    expect(picked('slowest', 'service == "other"')).toBe('elsewhere');
    expect(picked('failed')).toBe('hog');
    expect(picked(graph.id(0))).toBe('early');
    expect(() => picked('failed', 'name == "own"')).toThrow('there is no failed call');
    expect(() => picked('xyz')).toThrow('no call id begins with "xyz"');
  });
});

test("another tool's short id names its own call, though it begins longer ones", () => {
  const graph = spanGraph([0x12, 0x1].map((id) => ({ id, name: `span ${id}`, at: 0, until: 9 })));
  expect(graph.name(pickCall(graph, '1'))).toBe('span 1');
});
