import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  CHAIN,
  FILES,
  OUTLINE,
  SPANS,
  START_US,
  TEXTS,
  callsOf,
  hexId,
  jaeger,
  jsonLines,
  load,
  otlp,
  outline,
  protobuf,
  zipkin,
} from './samples.js';

describe.each(Object.entries(FILES))('%s', (_, file) => {
  test('joins client and server into one call, with no CPU', async () => {
    const graph = await load(file);
    const calls = [...graph.calls()];
    expect(outline(calls)).toEqual(OUTLINE);
    expect(graph.warnings).toEqual([]);
    for (const call of calls) {
      expect(call).toMatchObject({ chain: CHAIN, exclusiveCpuUs: null, inclusiveCpuUs: null });
    }
  });

  test('reads the same from gzip, a byte at a time, and twice over', async () => {
    expect(outline(await callsOf(gzipSync(file), 7))).toEqual(OUTLINE);
    expect(outline(await callsOf(file, 1))).toEqual(OUTLINE);
    const twice = Buffer.concat([gzipSync(file), gzipSync(file)]);
    expect(outline(await callsOf(twice))).toEqual(OUTLINE);
  });
});

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVED = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'UTF-16 in gzip': (text) => gzipSync(utf16(`\ufeff${text}`)),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'blank lines': (text) => `\n\n${text.replaceAll('\n', '\n \t\n')}\n\n`,
  'joining by cat': (text) => `\ufeff${text}\n\ufeff${text}`,
};

test.each(Object.entries(SAVED))('%s changes nothing', async (_, save) => {
  for (const text of Object.values(TEXTS)) {
    expect(await callsOf(save(text), 5)).toEqual(await callsOf(text));
  }
});

const snakeCase = (text) => text.replace(/[A-Z](?=\w*":)/g, (letter) => `_${letter.toLowerCase()}`);
const base64Ids = (key, value) =>
  key.endsWith('Id') && value ? Buffer.from(value, 'hex').toString('base64') : value;
const [TRACE] = jaeger().data;

test.each([
  ["Jaeger's third API", { result: otlp() }],
  ['Tempo', JSON.stringify({ batches: otlp().resourceSpans }, base64Ids)],
  ['snake case', snakeCase(JSON.stringify(otlp()))],
  ['old OTLP', JSON.stringify(otlp()).replaceAll('scopeSpans', 'instrumentationLibrarySpans')],
  ['a bare Jaeger trace', TRACE],
  [
    'Jaeger spans that hold their process',
    jsonLines(TRACE.spans.map((span) => ({ ...span, process: TRACE.processes[span.processID] }))),
  ],
  ["Zipkin's list of traces", [zipkin(), []]],
  ['Zipkin spans on lines', jsonLines(zipkin())],
  ['formats mixed by line', jsonLines([otlp(SPANS.slice(3)), zipkin(SPANS.slice(0, 3))])],
  ['children before parents', protobuf(SPANS.toReversed())],
])('reads %s', async (_, file) => {
  expect(outline(await callsOf(file))).toEqual(OUTLINE);
});

test.each(['"', ''])('nanoseconds keep their precision (quote: %j)', async (quote) => {
  const text = JSON.stringify(otlp([SPANS[0]]))
    .replace(`"${START_US}000"`, `${quote}1700000000123456789${quote}`)
    .replace(`"${START_US + 900}000"`, `${quote}1700000000123456790${quote}`);
  // Two documents on a line go to the streaming parser.
  for (const file of [text, text + text]) {
    const graph = await load(file);
    expect(graph.rawTimeNs(0, 2)).toBe(1700000000123456789n);
    expect(graph.durationUs(0)).toBe(0.001);
  }
});

test("a Zipkin server with its client's id is one call, also in fragments", async () => {
  const [root, , client, server] = zipkin();
  const late = { traceId: CHAIN, id: root.id, localEndpoint: root.localEndpoint, tags: { a: 'b' } };
  const shared = { ...server, id: client.id, parentId: root.id, shared: true };
  const calls = await callsOf([late, shared, client, root]);
  expect(outline(calls)).toEqual([OUTLINE[0], [client.id, ...OUTLINE[2].slice(1)]]);
  expect(calls[0].attributes).toEqual({ a: 'b' });
});

test('a Zipkin fragment needs no endpoint, and may bring only the duration', async () => {
  const { duration, ...begun } = zipkin()[0];
  const ended = { traceId: CHAIN, id: begun.id, duration };
  const { timestamp, ...timeless } = zipkin()[0];
  const started = { traceId: CHAIN, id: begun.id, timestamp };
  for (const parts of [
    [begun, ended],
    [ended, begun],
    [timeless, started],
  ]) {
    expect(outline(await callsOf(parts))).toEqual([OUTLINE[0]]);
  }
  expect(await callsOf([begun])).toMatchObject([{ status: 'open', durationUs: null }]);
  expect(await callsOf([timeless])).toMatchObject([
    { status: 'ok', durationUs: null, attributes: { 'span.duration_us': 900 } },
  ]);
});

test('two Jaeger spans with one id stay two', async () => {
  const calls = await callsOf(jaeger([SPANS[0], { ...SPANS[0], name: 'other' }, SPANS[0]]));
  expect(calls.map((call) => call.name).sort()).toEqual(['checkout', 'other']);
});

test('a message and FOLLOWS_FROM start derived transactions', async () => {
  const sent = SPANS.map((span, i) => ({
    ...span,
    kind: [span.kind, span.kind, 'producer', 'consumer'][i],
  }));
  const [root, , message] = await callsOf(otlp(sent));
  expect(message).toMatchObject({ probes: [1, 2, 3], oneWay: true, derivedFrom: root.id });
  const [, follower] = await callsOf(TEXTS.Jaeger.replace('CHILD_OF', 'FOLLOWS_FROM'));
  expect(follower).toMatchObject({ parent: root.id, derivedFrom: root.id });
});

test.each([
  [
    'GET',
    { 'http.request.method': 'GET', 'http.route': '/a/:b' },
    { name: 'GET /a/:b', transport: 'http' },
  ],
  [
    'GET',
    { 'http.url': 'http://u:p@shop:81/users/42?k=1' },
    { name: 'GET /users/:id', peer: 'shop:81' },
  ],
  [
    'load user',
    { 'http.method': 'GET', 'http.status_code': '503' },
    { name: 'load user', code: 503, status: 'error' },
  ],
  ['GET', { 'db.system': 'redis' }, { name: 'GET', transport: 'redis' }],
  [
    'grpc.a.B/C',
    { 'rpc.system': 'grpc', 'rpc.service': 'a.B', 'rpc.method': 'C', 'rpc.grpc.status_code': '1' },
    { name: 'a.B/C', status: 'cancelled' },
  ],
])('the span %s with %j', async (name, tags, expected) => {
  expect(await callsOf(otlp([{ ...SPANS[2], name, tags }]))).toMatchObject([expected]);
});

test("our own export's attributes come back as fields, and its CPU as attributes", async () => {
  const cpu = { 'callweave.cpu.exclusive_us': '7', 'callweave.cpu.inclusive_us': '9' };
  const tags = {
    ...cpu,
    'callweave.transport': 'nats',
    'callweave.status': 'open',
    'callweave.reply.bytes': '12',
    'callweave.instance': 'cart',
  };
  const [call] = await callsOf(otlp([{ ...SPANS[0], tags }]));
  expect(call).toMatchObject({
    transport: 'nats',
    status: 'open',
    replyBytes: 12,
    instance: 'cart',
    exclusiveCpuUs: null,
  });
  expect(call.attributes).toEqual(cpu);
});

test('a parent cycle is cut at its earliest span', async () => {
  const ring = [1, 2, 3].map((id) => ({ id, parent: (id % 3) + 1, service: 's', at: id, us: 1 }));
  const graph = await load(otlp([...ring, { ...ring[0], id: 4, parent: 4, at: 9 }]));
  expect([...graph.calls()].map(({ id, parent }) => [id, parent])).toEqual([
    [hexId(1), null],
    [hexId(3), hexId(1)],
    [hexId(2), hexId(3)],
    [hexId(4), null],
  ]);
  expect(graph.warnings).toEqual([expect.stringContaining('their own ancestors')]);
});
