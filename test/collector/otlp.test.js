import { context, trace } from '@opentelemetry/api';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { BasicTracerProvider, BatchSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { expect, test } from 'vitest';
import { json } from '../support/command.js';
import { collectorHere } from './support.js';

const span = (n, more) => ({
  traceId: 'ab'.repeat(16),
  spanId: String(n).padStart(16, '0'),
  name: `span${n}`,
  startTimeUnixNano: '1700000000000000123',
  endTimeUnixNano: '1700000000000005623',
  ...more,
});
const requestOf = (...spans) => ({ resourceSpans: [{ scopeSpans: [{ spans }] }] });

test.each(['none', 'gzip'])(
  "OpenTelemetry's exporter ships to it, with %s",
  async (compression) => {
    const collector = await collectorHere();
    const exporter = new OTLPTraceExporter({ url: `${collector.url}/v1/traces`, compression });
    const provider = new BasicTracerProvider({
      resource: resourceFromAttributes({ 'service.name': 'theirs' }),
      spanProcessors: [new BatchSpanProcessor(exporter)],
    });
    const tracer = provider.getTracer('test');
    const parent = tracer.startSpan('outer');
    tracer
      .startSpan('inner', { attributes: { items: 3 } }, trace.setSpan(context.active(), parent))
      .end();
    parent.end();
    await provider.shutdown();

    expect(await json('calls', collector.dir)).toMatchObject([
      { service: 'theirs', name: 'outer', chain: parent.spanContext().traceId },
      { name: 'inner', parent: parent.spanContext().spanId, attributes: { items: 3 } },
    ]);
  },
);

test('JSON that is sent twice is stored once, and passes through a filter', async () => {
  const collector = await collectorHere();
  await collector.logs('create', 'one', '--where', 'name == "span1"');
  const request = requestOf(span(1), span(2, { traceId: 'cd'.repeat(16) }));
  for (let i = 0; i < 2; i++) {
    expect(await collector.ask('POST', '/v1/traces', request)).toMatchObject({
      status: 200,
      body: {},
    });
  }
  expect(await collector.status()).toMatchObject({ spans: 2, repeatedBlocks: 1 });
  await collector.close();
  expect(await json('calls', `${collector.dir}/one`)).toMatchObject([
    { name: 'span1', durationUs: 5.5 },
  ]);
});

test('a bad request, a huge span and a halt are answered as OTLP says', async () => {
  const { ask } = await collectorHere({ main: { maxBytes: 1000, whenFull: 'halt' } });
  const post = (request) => ask('POST', '/v1/traces', request);
  expect(await post(requestOf(span(1, { traceId: 'not hex' })))).toMatchObject({
    status: 400,
    body: { code: 3 },
  });
  const attributes = [{ key: 'big', value: { stringValue: 'x'.repeat(800_000) } }];
  const partly = await post(requestOf(span(1), span(2, { attributes })));
  expect(partly).toMatchObject({ status: 200, body: { partialSuccess: { rejectedSpans: 1 } } });
  expect((await post(requestOf(...[3, 4, 5, 6, 7, 8].map((n) => span(n))))).status).toBe(503);
});
