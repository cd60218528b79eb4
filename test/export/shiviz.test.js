import { causalOrder, selectCalls } from '@callweave/analyzer';
import { expect, test } from 'vitest';
import { capture } from '../support/capture.js';
import { ODD_NAMES, deepChain, odd, shop, textOf } from './fixtures.js';

/** Reads a log with the parser on its first line, and holds it to ShiViz's rules. */
function read(log) {
  const [parser, delimiter, ...lines] = log.split('\n');
  expect(delimiter).toBe('');
  const events = Array.from(lines.join('\n').matchAll(new RegExp(parser, 'gm')), ({ groups }) => ({
    ...groups,
    clock: JSON.parse(groups.clock),
  }));
  expect(lines).toHaveLength(2 * events.length + 1);
  const countersOf = (name) =>
    events.filter(({ host }) => host === name).map(({ clock }) => clock[name]);
  for (const { host, clock } of events) {
    const counters = countersOf(host).sort((a, b) => a - b);
    expect(counters).toEqual(counters.map((_, at) => at + 1));
    for (const [other, count] of Object.entries(clock)) expect(countersOf(other)).toContain(count);
  }
  return events;
}

/** Actor `a` calls `b`, which calls `c` twice. */
function threeActors() {
  const { tracer, graph } = capture();
  const [a, b, c] = ['a', 'b', 'c'].map((service) => tracer(service));
  function call(from, to, name, work = () => {}) {
    const stub = from.startStub('test', name);
    const { traceparent, tracestate } = stub;
    const skeleton = to.startSkeleton('test', name, { traceparent, tracestate });
    skeleton.run(work);
    skeleton.end({ status: 'ok' });
    stub.end({ status: 'ok' }, skeleton.replyClock());
  }
  call(a, b, 'outer', () => ['first', 'second'].forEach((name) => call(b, c, name)));
  return graph();
}

async function vectorsOf(graph, options) {
  const events = read(await textOf(graph, 'shiviz', options));
  return events
    .map(({ clock }) => ['a-1', 'b-2', 'c-3'].map((host) => clock[host] ?? 0).join(''))
    .sort();
}

test('has the clocks of the worked example', async () => {
  expect((await vectorsOf(threeActors())).join(' ')).toBe(
    '100 110 120 121 122 132 142 143 144 154 164 264',
  );
});

test('a filter leaves no gap in a counter', async () => {
  const graph = threeActors();
  const selection = selectCalls(graph, { where: 'name != "first"' });
  expect((await vectorsOf(graph, { selection })).join(' ')).toBe('100 110 120 121 122 132 142 242');
});

test('keeps the order of all events, past a one-way send and an open call', async () => {
  const events = read(await textOf(shop, 'shiviz'));
  const ids = Array.from(shop.calls(), ({ id }) => id);
  const probeOf = ({ event }) => {
    const [, id, probe] = /\((\w+):(\d)\)$/.exec(event);
    return { call: ids.indexOf(id), probe: Number(probe) };
  };
  const order = causalOrder(shop);
  expect(events).toHaveLength(17);
  for (const a of events) {
    for (const b of events.filter((other) => other !== a)) {
      const before = a.clock[a.host] <= (b.clock[a.host] ?? 0);
      expect(before).toBe(order.happenedBefore(probeOf(a), probeOf(b)) === true);
    }
  }
});

test('a name makes no host, event or markup', async () => {
  const log = await textOf(odd, 'shiviz');
  const events = read(log);
  expect(events).toHaveLength(2 + 4 * ODD_NAMES.length);
  expect(new Set(events.map(({ host }) => host)).size).toBe(1 + ODD_NAMES.length);
  expect(log).not.toContain('<b>');
});

test("refuses other tools' traces, which have no clocks", async () => {
  await expect(textOf(deepChain(2), 'shiviz')).rejects.toThrow(/needs vector clocks/);
});
