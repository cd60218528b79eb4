import { GraphLoader, loadBlocks } from '@callweave/analyzer/internal';
import { Outcome, RecordWriter, halfIdHi, halfIdLo } from '@callweave/records/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const PROBES = [1, 2, 3, 4];

/** A call is `{ from, to, us, parent?, oneWay?, status? }`, with probes by their hosts' clocks. */
function graphOf(calls, hostOf = (service) => service) {
  const loader = new GraphLoader();
  const id = (index, side) => (2 * index + side).toString(16);
  for (const [i, { from, to, us, parent, oneWay, status }] of calls.entries()) {
    const [t1, t2, t3, t4] = us.map((time) => BigInt(time) * 1000n);
    const half = (service) => {
      const actor = loader.addActor({ service, host: hostOf(service) });
      return { actor, chain: 'c', name: `call ${i}`, oneWay };
    };
    const link = parent === undefined ? undefined : id(parent, 2);
    const stub = { role: 'stub', id: id(i, 1), link, startNs: t1, endNs: t4, status };
    loader.addHalf({ ...half(from), ...stub });
    const skeleton = { role: 'skeleton', id: id(i, 2), link: stub.id, startNs: t2, endNs: t3 };
    loader.addHalf({ ...half(to), ...skeleton });
  }
  return loader.finish();
}

const offsetsOf = (graph) =>
  Object.fromEntries(graph.actors.map((actor) => [actor.service, graph.clockOffsetUs(actor)]));
const timesOf = (graph, call, read = 'timeUs') =>
  graph.probes(call).map((probe) => graph.originUs + graph[read](call, probe));
const inOrder = (times) => times.every((us, i) => i === 0 || us >= times[i - 1] - 1e-6);

/** One call in our own records, with probes at 100, 160, 170 and 130. */
function skewedRecords(calleeHost) {
  const chain = () => ({ w0: 1, w1: 2, w2: 3, w3: 4, block: 0, slot: 0 });
  const end = { outcome: Outcome.Ok, flags: 0, code: -1, cpuUs: 0, heapBytes: 0 };
  const [a, b] = [1, 2].map((n) => ({ hi: n << 20, lo: n << 20 }));
  const link = { hi: halfIdHi(a, 1), lo: halfIdLo(a, 1) };
  return [
    [a, 'a', 'a', [1, 100], [4, 130], {}],
    [b, 'b', calleeHost, [2, 160], [3, 170], { link }],
  ].map(([id, service, host, first, last, detail]) => {
    const writer = new RecordWriter(id);
    const half = { chain: chain(), tick: 1, flags: 0, transport: 'grpc', name: 'work' };
    writer.start(...first, half, detail);
    writer.end(last[0], 2, last[1], half, end);
    const info = { service, host, pid: 1, thread: 0, originUs: 0 };
    return writer.seal(info, 0, { tick: 2, partial: false, others: [] });
  });
}

test.each([
  ['another host', 'b'],
  ['another process of the host', 'a'],
])('a callee on %s is 50 ahead, the network took 20, and raw times stay', (_, host) => {
  const graph = loadBlocks(skewedRecords(host).reverse());
  expect(offsetsOf(graph)).toEqual({ a: 0, b: 50 });
  expect(graph.networkUs(0)).toBe(20);
  expect(timesOf(graph, 0)).toEqual([100, 110, 120, 130]);
  expect(timesOf(graph, 0, 'rawTimeUs')).toEqual([100, 160, 170, 130]);
  expect([graph.timeNs(0, 2), graph.rawTimeNs(0, 2)]).toEqual([110_000n, 160_000n]);
});

test('clocks that contradict nothing are left alone', () => {
  const graph = graphOf([{ from: 'a', to: 'b', us: [100, 101, 110, 190] }]);
  expect(offsetsOf(graph)).toEqual({ a: 0, b: 0 });
});

test("another tool's spans from one host are never moved", () => {
  const graph = graphOf([{ from: 'a', to: 'b', us: [100, 160, 170, 130] }], () => 'one');
  expect(timesOf(graph, 0)).toEqual([100, 160, 170, 130]);
});

test('a callee that ends after its caller gave up says nothing of the clocks', () => {
  const graph = graphOf([{ from: 'a', to: 'b', us: [100, 160, 170, 130], status: 'cancelled' }]);
  expect(offsetsOf(graph)).toEqual({ a: 0, b: 0 });
});

test('offsets add up along calls, and a message is not received before it is sent', () => {
  const graph = graphOf([
    { from: 'a', to: 'b', us: [1000, 1510, 1590, 1100] },
    { from: 'b', to: 'c', us: [1520, 730, 740, 1550], parent: 0 },
    { from: 'b', to: 'd', us: [1560, 60, 70, 1561], parent: 0, oneWay: true },
  ]);
  expect(offsetsOf(graph)).toEqual({ a: 0, b: 500, c: -300, d: -1000 });
  expect(graph.call(1)).toMatchObject({ startUs: 1520, correctedStartUs: 1020 });
  expect(graph.call(2)).toMatchObject({ queueUs: 0, queueInferred: true });
});

test('a clock that drifts moves each callee, and its calls with it', () => {
  const graph = graphOf([
    { from: 'a', to: 'b', us: [100, 110, 150, 160] },
    { from: 'a', to: 'b', us: [9000, 9510, 9550, 9060] },
    { from: 'b', to: 'c', us: [9520, 9525, 9530, 9535], parent: 1 },
  ]);
  expect(inOrder(timesOf(graph, 0))).toBe(true);
  const [outer, inner] = [timesOf(graph, 1), timesOf(graph, 2)];
  expect(inOrder([...outer.slice(0, 2), ...inner, ...outer.slice(2)])).toBe(true);
});

test('whatever the offsets, probes come in order; with no drift, one offset a host does it', () => {
  const hosts = fc.array(fc.integer({ min: -5000, max: 5000 }), { minLength: 6, maxLength: 6 });
  const call = fc.tuple(fc.nat(5), fc.nat(5), fc.nat(300), fc.nat(300), fc.nat(900));
  const calls = fc.array(call, { minLength: 1, maxLength: 25, size: 'max' });
  const property = fc.property(hosts, calls, fc.boolean(), (aheadUs, plan, drifts) => {
    const graph = graphOf(
      plan.map(([from, to, out, back, driftUs], i) => {
        const [t, ahead] = [10_000 * (i + 1), aheadUs[to] + (drifts && from !== to ? driftUs : 0)];
        const [t1, t2] = [t + aheadUs[from], t + out + ahead];
        return { from: `h${from}`, to: `h${to}`, us: [t1, t2, t2 + 50, t1 + out + 50 + back] };
      }),
    );
    for (let call = 0; call < graph.size; call++) {
      expect(inOrder(timesOf(graph, call))).toBe(true);
      const byOffset = PROBES.map((probe) => {
        const actor = probe === 1 || probe === 4 ? graph.caller(call) : graph.callee(call);
        return graph.rawTimeUs(call, probe) - graph.clockOffsetUs(actor) + probe / 1000;
      });
      if (!drifts) expect(inOrder(byOffset)).toBe(true);
    }
  });
  fc.assert(property, { seed: 50, numRuns: 150 });
});
