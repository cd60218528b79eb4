import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { loadBlocks, selectCalls } from '@callweave/analyzer';
import { exportCalls, loadInputs } from '@callweave/interchange';
import protobuf from 'protobufjs';
import { describe, expect, test } from 'vitest';
import { capture } from '../support/capture.js';
import { ROOT } from '../support/processes.js';
import { ORIGIN_US, script } from '../support/script.js';
import { ODD_NAMES, bytesOf, odd, shop, textOf } from './fixtures.js';

const TRACES = join(process.env.CALLWEAVE_TEST_SHARED ?? join(ROOT, '../shared'), 'traces');
const SPAN_FORMATS = ['otlp', 'otlp-lines', 'otlp-protobuf', 'zipkin'];

const ns = (us) => `${ORIGIN_US + us}000`;
const plain = (list) =>
  Object.fromEntries(list.map(({ key, value }) => [key, Object.values(value)[0]]));
const readBack = (graph, format) =>
  loadInputs([{ name: format, chunks: exportCalls(graph, format) }]);

async function otlpSpans(graph, options) {
  const { resourceSpans } = JSON.parse(await textOf(graph, 'otlp', options));
  return resourceSpans.flatMap(({ resource, scopeSpans }) =>
    scopeSpans[0].spans.map((span) => ({
      ...span,
      service: plain(resource.attributes)['service.name'],
      attributes: plain(span.attributes),
    })),
  );
}

describe('OTLP', () => {
  test('a call is a client span and a server span, with CPU on the server', async () => {
    const spans = await otlpSpans(shop);
    const named = (name) => spans.filter((span) => span.name === name);
    const [client, server] = named('charge');
    expect(spans).toHaveLength(10);
    expect(client).toMatchObject({
      service: 'web',
      kind: 3,
      parentSpanId: named('checkout')[0].spanId,
      startTimeUnixNano: ns(100),
      endTimeUnixNano: ns(900),
    });
    expect(client.attributes).not.toHaveProperty(['callweave.cpu.exclusive_us']);
    expect(server).toMatchObject({
      service: 'bank',
      kind: 2,
      parentSpanId: client.spanId,
      startTimeUnixNano: ns(150),
      attributes: { 'callweave.cpu.exclusive_us': 200, 'callweave.cpu.inclusive_us': 600 },
    });
    expect(named('mail').map(({ kind }) => kind)).toEqual([4, 5]);
    expect(named('GET /logo')).toMatchObject([
      {
        status: { code: 2 },
        attributes: { 'server.address': 'cdn', 'http.response.status_code': '503' },
      },
    ]);
    expect(named('audit').map(({ attributes }) => attributes['callweave.status'])).toEqual([
      'open',
      'open',
    ]);
  });

  test('a filter leaves inclusive CPU true', async () => {
    const selection = selectCalls(shop, { where: 'name == "checkout"' });
    expect(await otlpSpans(shop, { selection })).toMatchObject([
      { attributes: { 'callweave.cpu.inclusive_us': 1000 } },
    ]);
  });

  test('protobuf has the field numbers of the specification', async () => {
    const graph = loadBlocks(script({ name: 'only', at: 7, cpuUs: 3 }));
    // Our own schema could agree with itself and with nobody else, so this one is apart.
    const { root } = protobuf.parse(`syntax = "proto3";
      message Request { repeated Resource resources = 1; }
      message Resource { repeated Scope scopes = 2; }
      message Scope { repeated Span spans = 2; }
      message Span { bytes trace = 1; string name = 5; fixed64 start = 7; repeated Pair pairs = 9; }
      message Pair { string key = 1; Value value = 2; }
      message Value { double real = 4; }`);
    const request = root.lookupType('Request').decode(await bytesOf(graph, 'otlp-protobuf'));
    const [{ trace, name, start, pairs }] = request.resources[0].scopes[0].spans;
    expect([trace.toString('hex'), name, String(start)]).toEqual([graph.chain(0), 'only', ns(7)]);
    expect(pairs.find(({ key }) => key === 'callweave.cpu.exclusive_us').value.real).toBe(3);
  });
});

test('Zipkin spans have µs, endpoints and text for tags', async () => {
  const spans = JSON.parse(await textOf(shop, 'zipkin'));
  const [client, server] = spans.filter(({ name }) => name === 'charge');
  expect(client).toMatchObject({
    kind: 'CLIENT',
    timestamp: ORIGIN_US + 100,
    duration: 800,
    remoteEndpoint: { serviceName: 'bank' },
  });
  expect(server).toMatchObject({
    kind: 'SERVER',
    parentId: client.id,
    duration: 700,
    localEndpoint: { serviceName: 'bank' },
    tags: { 'callweave.cpu.inclusive_us': '600' },
  });
  expect(spans.filter(({ tags }) => tags.error).map(({ name }) => name)).toEqual(['GET /logo']);
  expect(spans.find(({ name }) => name === 'audit')).not.toHaveProperty('duration');
  expect(spans.filter(({ name }) => name === 'mail')).toMatchObject([
    { kind: 'PRODUCER', remoteEndpoint: { serviceName: 'nats' } },
    { kind: 'CONSUMER', remoteEndpoint: { serviceName: 'nats' } },
  ]);
});

test('in Zipkin, events are annotations, and `error: false` is no failure', async () => {
  const { tracer, graph } = capture();
  const half = tracer('shop').startSkeleton('http', 'GET /', {});
  half.setAttribute('error', false);
  half.addEvent('miss', { key: 'a' }, { timeUs: Date.now() * 1000 });
  half.end({ status: 'ok' });
  const [{ tags, annotations, timestamp }] = JSON.parse(await textOf(graph(), 'zipkin'));
  expect(tags).not.toHaveProperty('error');
  expect(annotations).toEqual([
    { value: 'miss {"key":"a"}', timestamp: expect.closeTo(timestamp, -8) },
  ]);
});

test('an IPv6 address has brackets in a peer, and none in an attribute', async () => {
  const graph = loadBlocks(
    script({ name: 'a', calls: [{ name: 'b', untraced: true, peer: '[::1]:80' }] }),
  );
  expect((await otlpSpans(graph))[1].attributes['server.address']).toBe('::1');
  expect((await readBack(graph, 'otlp')).peer(1)).toBe('[::1]:80');
});

describe.each(SPAN_FORMATS)('%s, read back', (format) => {
  const FIELDS =
    'id chain parent service caller name transport status probes durationUs oneWay code peer';
  const outline = (graph, fields = FIELDS) =>
    Array.from(graph.calls(), (call) =>
      JSON.stringify(fields.split(' ').map((field) => call[field])),
    ).sort();

  test('gives the same calls', async () => {
    const again = await readBack(shop, format);
    expect(outline(again)).toEqual(outline(shop));
    // Of a span with no end, nothing says whether its parent waited.
    const ended = (graph) =>
      outline(graph, 'id transaction status').filter((row) => !row.includes('open'));
    expect(ended(again)).toEqual(ended(shop));
  });

  test('keeps odd names', async () => {
    const calls = [...(await readBack(odd, format)).calls()].slice(1);
    expect(calls.map(({ name }) => name)).toEqual(ODD_NAMES);
  });

  test("keeps the shape of other tools' traces", async ({ skip }) => {
    skip(!existsSync(TRACES), `${TRACES} is missing`);
    const files = readdirSync(join(TRACES, 'zipkin')).filter((name) => name.endsWith('.json'));
    for (const file of [...files.map((name) => `zipkin/${name}`), 'perses/async_jaeger.json']) {
      const graph = await loadInputs([join(TRACES, file)]);
      const fields = 'id chain parent service caller name status';
      expect(outline(await readBack(graph, format), fields), file).toEqual(outline(graph, fields));
    }
  });
});
