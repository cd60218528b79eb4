import {
  causalOrder,
  eventRanges,
  eventSchemas,
  eventsOfCall,
  loadBlocks,
  namedEvents,
} from '@callweave/analyzer';
import { describe, expect, test } from 'vitest';
import { capture } from '../support/capture.js';
import { catchWarnings } from './warnings.js';

const OK = { status: 'ok' };

function setUp(options) {
  const records = capture();
  const events = () => namedEvents(records.graph());
  return { ...records, app: records.tracer('app', options), events };
}

/** One call from `client` to `server`. `late` runs in the callee once its reply's clock has left. */
function call(client, server, handler, late) {
  const stub = client.startStub('test', 'ask');
  const skeleton = server.startSkeleton('test', 'ask', stub);
  skeleton.run(handler);
  skeleton.end(OK);
  const clock = skeleton.replyClock();
  if (late) skeleton.run(late);
  stub.end(OK, clock);
}

test('an event keeps its typed fields, and the call that it was recorded in', async () => {
  const { app, graph } = setUp();
  const paid = app.event('order.paid');
  paid.record();
  const position = await app.trace('checkout', async () => {
    await Promise.resolve();
    paid.record({ id: 'ü1', cents: 12.5, gift: false, coupon: undefined, note: null });
    return app.current();
  });
  const loaded = graph();
  expect(namedEvents(loaded)).toMatchObject([
    { name: 'order.paid', call: -1, chain: null, half: null, tick: 1 },
    { call: 0, chain: position.chain, half: 'skeleton', tick: 3, mark: null, invalid: false },
  ]);
  const [inside] = eventsOfCall(loaded, 0);
  expect(inside.fields).toEqual({ id: 'ü1', cents: 12.5, gift: false });
  expect(inside.timeUs).toBeGreaterThanOrEqual(loaded.timeUs(0, 2));
  expect(inside.timeUs).toBeLessThanOrEqual(loaded.timeUs(0, 3));
});

test('marks make ranges within each call, however calls interleave', async () => {
  const { app, graph } = setUp();
  const lock = app.event('lock');
  const hold = app.wrap('hold', async (id, release) => {
    lock.start({ id });
    await Promise.resolve();
    lock.middle({ id });
    if (release) lock.end({ id });
  });
  await Promise.all([hold(1, true), hold(2, false)]);
  const ids = ({ start, middles, end }) => [start, ...middles, end].map((e) => e?.fields.id);
  expect(eventRanges(graph()).map(ids)).toEqual([
    [1, 1, 1],
    [2, 2, undefined],
  ]);
});

test('an event that breaks its schema is kept, marked and named in one warning', () => {
  const warnings = catchWarnings();
  const { app, graph, events } = setUp();
  const schema = { id: 'string', cents: 'number', coupon: 'string?' };
  const paid = app.event('paid', { schema });
  paid.record({ id: 'a', cents: 1 });
  paid.record({ id: 'a', cents: '1' });
  paid.record({ id: 'a' });
  paid.record({ id: 'a', cents: 1, extra: 1 });
  paid.end({ id: 'a' });
  expect(events().map(({ invalid }) => invalid)).toEqual([false, true, true, true, false]);
  expect(warnings).toEqual([expect.stringContaining('needs a number for cents, and got a string')]);
  expect(eventSchemas(graph()).get('paid')).toEqual(schema);
});

test('a condition, and a change, decide what is recorded', () => {
  const { app, events } = setUp();
  const big = app.event('big', { when: ({ n }) => n > 1 });
  const any = app.event('any', { onChange: true });
  const some = app.event('some', { onChange: ['n'] });
  for (const [at, n] of [1, 1, 2, 2, 1].entries()) {
    big.record({ n });
    any.record({ n });
    some.record({ n, at });
  }
  const values = (name, key) => events().flatMap((e) => (e.name === name ? e.fields[key] : []));
  expect(values('big', 'n')).toEqual([2, 2]);
  expect(values('any', 'n')).toEqual([1, 2, 1]);
  expect(values('some', 'at')).toEqual([0, 2, 4]);
});

test('a condition or a field that throws costs a counted record, and nothing else', () => {
  catchWarnings();
  const { app, graph, events } = setUp();
  const fail = () => JSON.parse('{');
  app.event('a', { when: fail }).record();
  app.event('b').record(Object.defineProperty({}, 'x', { get: fail, enumerable: true }));
  app.event('c').record();
  expect(events()).toMatchObject([{ name: 'c', tick: 1 }]);
  expect(graph().actors[0].lostRecords).toBe(2);
});

test('a chain that is not sampled records no events, and does not use up a change', () => {
  const { app, events } = setUp({ sample: 0 });
  const state = app.event('state', { onChange: true });
  app.trace('skipped', () => state.record({ up: true }));
  state.record({ up: true });
  expect(events()).toMatchObject([{ call: -1, chain: null }]);
});

test('the largest event fits in a block', () => {
  catchWarnings();
  const { app, events } = setUp();
  const fields = Array.from({ length: 70 }, (_, at) => [
    `${at}`.padEnd(300, '€'),
    '€'.repeat(5000),
  ]);
  app.event('huge').record(Object.fromEntries(fields));
  const lengths = Object.values(events()[0].fields).map((text) => text.length);
  expect(lengths).toEqual(Array(64).fill(1024));
});

test('an adapter adds events to either half, under the same switches', () => {
  const { app, graph } = setUp({ instruments: '-quiet' });
  const stub = app.startStub('test', 'ask');
  stub.end(OK);
  stub.addEvent('retry 1', { hosts: ['a', 'b'] }, { mark: 'start', timeUs: 1.7e15 });
  stub.addEvent('quiet.one');
  const loaded = graph();
  expect(namedEvents(loaded)).toMatchObject([
    { name: 'retry 1', half: 'stub', call: 0, mark: 'start', fields: { hosts: '["a","b"]' } },
  ]);
  expect(loaded.originUs + namedEvents(loaded)[0].timeUs).toBe(1.7e15);
});

describe('order', () => {
  function run() {
    const { tracer, graph, sink } = capture();
    const [client, server, other] = ['client', 'server', 'other'].map((name) => tracer(name));
    const note = (actor, name) => () => actor.event(name).record();
    note(server, 'idle')();
    server.flush();
    client.trace('main', () => {
      note(client, 'before')();
      call(client, server, note(server, 'inside'), note(server, 'late'));
      note(client, 'after')();
    });
    note(other, 'elsewhere')();
    return { graph: graph(), sink };
  }

  const named = (graph, name) => namedEvents(graph).find((event) => event.name === name);

  test.each([
    ['before', 'inside', 'before', true],
    ['inside', 'after', 'before', true],
    ['after', 'before', 'after', true],
    ['before', 'late', 'before', true],
    ['late', 'after', 'concurrent', false],
    ['idle', 'before', 'concurrent', false],
    ['idle', 'after', 'before', false],
    ['elsewhere', 'after', 'concurrent', false],
  ])('%s and %s: %s', (a, b, relation, caused) => {
    const { graph } = run();
    const ordering = causalOrder(graph).compare(named(graph, a), named(graph, b));
    expect(ordering).toEqual({ relation, caused });
  });

  test('an event stands between probes, and leaves their clocks complete', () => {
    const { graph } = run();
    const order = causalOrder(graph);
    const against = (name) =>
      [1, 2, 3, 4].map((probe) => order.compare(named(graph, name), { call: 1, probe }).relation);
    expect(against('inside')).toEqual(['after', 'after', 'before', 'before']);
    expect(against('late')).toEqual(['after', 'after', 'after', 'concurrent']);
    const { ticks, complete } = order.clock(named(graph, 'after'));
    expect([[...ticks.values()], complete]).toEqual([[5, 4], true]);
  });

  test("an event in another tracer's call follows what that tracer had done", () => {
    const { tracer, graph } = capture();
    const [outer, inner] = [tracer('outer'), tracer('inner')];
    outer.trace('main', () => inner.event('guest').record());
    const loaded = graph();
    const [guest] = namedEvents(loaded);
    expect(guest).toMatchObject({ call: 0, actor: { service: 'inner' } });
    expect(causalOrder(loaded).happenedBefore({ call: 0, probe: 2 }, guest)).toBe(true);
  });

  test('the order of the blocks makes no difference', () => {
    const { graph, sink } = run();
    const list = (loaded) => namedEvents(loaded).map(({ name, call }) => [name, call]);
    expect(list(loadBlocks(sink.blocks.toReversed()))).toEqual(list(graph));
  });
});
