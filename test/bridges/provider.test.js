import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventsOfCall } from '@callweave/analyzer';
import { provideOpenTelemetry } from '@callweave/bridges';
import { createFetch, createRequestListener } from '@callweave/http';
import { expect, onTestFinished, test } from 'vitest';
import { burn, capture } from '../support/capture.js';
import { outline } from './fleet.js';

const api = createRequire(import.meta.url)('@opentelemetry/api');
const { ROOT_CONTEXT, SpanKind, SpanStatusCode, context, propagation, trace } = api;
const REMOTE = { traceId: 'ab'.repeat(16), spanId: 'cd'.repeat(8), traceFlags: 1 };

function setUp(options) {
  const records = capture();
  const tracer = records.tracer('shop', options);
  expect(provideOpenTelemetry(tracer, api)).toBe(true);
  onTestFinished(() => {
    for (const part of [trace, context, propagation]) part.disable();
    delete trace.setGlobalTracerProvider;
  });
  const otel = trace.getTracer('test');
  /** Runs `fn` in a span, which ends after it. */
  const within = (name, fn, spanOptions = {}) =>
    otel.startActiveSpan(name, spanOptions, async (span) => {
      try {
        return await fn(span);
      } finally {
        span.end();
      }
    });
  return { records, tracer, otel, within };
}

async function listen(tracer, handle) {
  const listener = (request, response) => response.end(JSON.stringify(handle(request) ?? null));
  const server = createServer(createRequestListener(tracer, listener)).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  return async (options) => (await createFetch(tracer)(url, options)).json();
}

test("spans and the tracer's own calls nest in each other, under one set of ids", async () => {
  const { records, tracer, within } = setUp();
  const seen = [];
  const note = () => {
    const { traceId, spanId } = trace.getActiveSpan().spanContext();
    expect(tracer.current()).toMatchObject({ chain: traceId, call: spanId });
    seen.push({ chain: traceId, id: spanId });
  };
  await within('a', async (span) => {
    note();
    await tracer.trace('b', async () => {
      await sleep(1);
      note();
      trace.getActiveSpan().setAttribute('in', 'b').end();
      await within('c', note);
    });
    expect(trace.getActiveSpan()).toBe(span);
    expect(tracer.detach(() => trace.getActiveSpan())).toBeUndefined();
    expect(context.with(ROOT_CONTEXT, () => tracer.current())).toBeUndefined();
  });
  expect(trace.getActiveSpan()).toBeUndefined();
  const calls = await records.settled(3);
  expect(outline(calls)).toEqual(['a', ' b', '  c']);
  expect(calls).toMatchObject(seen);
  expect(calls[1].attributes).toEqual({ in: 'b' });
  expect(new Set(calls.map((call) => call.transaction)).size).toBe(1);
});

test('spans that interleave each pay for their own CPU', async () => {
  const { records, within } = setUp();
  const work = (ms) => async () => {
    for (let i = 0; i < 3; i++) await sleep(1).then(() => burn(ms));
  };
  await within('all', () => Promise.all([within('light', work(0)), within('heavy', work(15))]));
  const [all, light, heavy] = await records.settled(3);
  expect(heavy.exclusiveCpuUs).toBeGreaterThan(3 * (light.exclusiveCpuUs + all.exclusiveCpuUs));
  expect(all.inclusiveCpuUs).toBeGreaterThan(heavy.exclusiveCpuUs);
});

test('attributes, events, links, status and a late name are recorded', async () => {
  const { records, otel } = setUp();
  const links = [{ context: REMOTE, attributes: { why: 'retry' } }];
  const span = otel.startSpan('draft', { attributes: { size: 3, none: undefined }, links });
  span.setAttributes({ tags: ['a', 'b'], paid: false }).updateName('order');
  span.addEvent('picked', { shelf: 7 }).addEvent('packed', new Date());
  span.recordException(new RangeError('too heavy'));
  span.setStatus({ code: SpanStatusCode.ERROR, message: 'refused' });
  expect(span.isRecording()).toBe(true);
  span.end();
  span.setAttribute('late', 1).addEvent('late').end();
  expect(span.isRecording()).toBe(false);

  const [call] = await records.settled(1);
  expect(call).toMatchObject({ name: 'order', status: 'error', transport: 'local' });
  expect(call.attributes).toEqual({
    size: 3,
    tags: '["a","b"]',
    paid: false,
    'span.links': `["${REMOTE.traceId}-${REMOTE.spanId}"]`,
    'error.type': 'RangeError',
    'otel.status_description': 'refused',
  });
  expect(eventsOfCall(records.graph(), 0).map(({ name, fields }) => [name, fields])).toEqual(
    expect.arrayContaining([
      ['span.link', { why: 'retry', chain: REMOTE.traceId, id: REMOTE.spanId }],
      ['picked', { shelf: 7 }],
      ['packed', {}],
      ['exception', { 'exception.type': 'RangeError', 'exception.message': 'too heavy' }],
    ]),
  );
  expect(eventsOfCall(records.graph(), 0)).toHaveLength(4);
});

test('times that the caller gives are kept as a duration', async () => {
  const { records, otel } = setUp();
  otel.startSpan('past', { startTime: [1_700_000_000, 0] }).end(new Date(1_700_000_000_250));
  expect((await records.settled(1))[0].attributes).toEqual({ 'span.duration_us': 250_000 });
});

test('a parent that is named beats the active span', async () => {
  const { records, otel, within } = setUp();
  const first = otel.startSpan('first');
  await within('active', () => {
    otel.startSpan('child', {}, trace.setSpan(ROOT_CONTEXT, first)).end();
    otel.startSpan('root', { root: true }).end();
  });
  first.end();
  const calls = await records.settled(4);
  expect(outline(calls)).toEqual(['first', ' child', 'active', 'root']);
  expect(new Set(calls.map(({ chain }) => chain)).size).toBe(3);
});

test('a client span is a stub, and what happens within it stays below it', async () => {
  const { records, tracer, within } = setUp();
  const ask = await listen(tracer, () => {});
  const attributes = { 'db.system.name': 'couchdb', 'server.address': 'db', 'server.port': 5984 };
  await within('find', () => within('encode', () => {}).then(() => ask()), {
    kind: SpanKind.CLIENT,
    attributes,
  });
  const calls = await records.settled(3);
  expect(outline(calls)).toEqual(['shop > ?', ' encode', ' shop > shop']);
  expect(calls[0]).toMatchObject({ name: 'find', transport: 'couchdb', peer: 'db:5984' });
});

test('inject and extract carry a chain, its clock and baggage over a transport of the app', async () => {
  const { records, tracer, otel, within } = setUp();
  const attributes = { 'messaging.system': 'jobs' };
  const baggage = propagation.createBaggage({ user: { value: 'zoë, 1' } });
  const carrier = {};
  const send = () => propagation.inject(context.active(), carrier);
  await context.with(propagation.setBaggage(ROOT_CONTEXT, baggage), () =>
    within('order', () => within('print', send, { kind: SpanKind.PRODUCER, attributes })),
  );
  expect(carrier.tracestate).toContain(`;${tracer.actor}:`);
  expect(carrier.baggage).toBe('user=zo%C3%AB%2C%201');

  const received = propagation.extract(ROOT_CONTEXT, carrier);
  otel.startActiveSpan('print', { kind: SpanKind.CONSUMER, attributes }, received, (span) => {
    expect(propagation.getActiveBaggage().getEntry('user').value).toBe('zoë, 1');
    span.end();
  });
  const [order, print] = await records.settled(2);
  expect(print).toMatchObject({ parent: order.id, transport: 'jobs', probes: [1, 2, 3] });
  expect(print.derivedFrom).toBe(order.transaction);
});

test("the tracer's own calls continue a remote span's trace", async () => {
  const { records, tracer } = setUp();
  context.with(trace.setSpanContext(ROOT_CONTEXT, REMOTE), () => tracer.trace('job', () => {}));
  expect(await records.settled(1)).toMatchObject([
    { chain: REMOTE.traceId, missingParent: REMOTE.spanId },
  ]);
});

test('bad headers are ignored', () => {
  setUp();
  const carrier = { traceparent: '00-zz', tracestate: 7, baggage: 'novalue,ok=%FF' };
  const extracted = propagation.extract(ROOT_CONTEXT, carrier);
  expect(trace.getSpan(extracted)).toBeUndefined();
  expect(propagation.getBaggage(extracted).getAllEntries()).toEqual([['ok', { value: '\ufffd' }]]);
});

test("baggage passes between the API and the tracer's own transports", async () => {
  const { tracer } = setUp();
  const ask = await listen(tracer, () => propagation.getActiveBaggage()?.getEntry('tier')?.value);
  const baggage = propagation.createBaggage({ tier: { value: 'gold' } });
  expect(await context.with(propagation.setBaggage(ROOT_CONTEXT, baggage), ask)).toBe('gold');
  expect(await ask()).toBeNull();
});

test("a framework's server span for a request that is traced already is a local call", async () => {
  const { records, tracer, otel } = setUp();
  const ask = await listen(tracer, ({ headers }) => {
    const extracted = propagation.extract(ROOT_CONTEXT, headers);
    otel.startSpan('route', { kind: SpanKind.SERVER }, extracted).end();
  });
  await ask();
  expect(outline(await records.settled(2))).toEqual(['shop > shop', ' route']);
});

test('bind keeps functions and emitters in a span', async () => {
  const { tracer, within } = setUp();
  const emitter = new EventEmitter();
  const heard = [];
  const hear = () => heard.push(tracer.current().call);
  const [id, bound] = await within('owner', (span) => {
    context.bind(context.active(), emitter).once('ring', hear);
    return [span.spanContext().spanId, context.bind(context.active(), hear)];
  });
  await within('other', () => [bound(), emitter.emit('ring'), emitter.emit('ring')]);
  expect(heard).toEqual([id, id]);
});

test('a chain that is not sampled has valid span contexts, and records nothing', async () => {
  const { records, within } = setUp({ sample: 0 });
  await within('quiet', (span) => {
    expect(api.isSpanContextValid(span.spanContext())).toBe(true);
    expect([span.isRecording(), span.spanContext().traceFlags]).toEqual([false, 0]);
    span.setAttribute('a', 1).addEvent('b');
  });
  records.tracer('other').trace('loud', () => {});
  expect(outline(await records.settled(1))).toEqual(['loud']);
});

test('a part of the API is refused', () => {
  expect(() => provideOpenTelemetry(capture().tracer('shop'), trace)).toThrow('whole module');
});
