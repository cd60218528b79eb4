import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { inspect } from 'node:util';
import { createFetch, createRequestListener } from '@callweave/http';
import { loadInputs } from '@callweave/interchange';
import { ROOT_CONTEXT, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { JsonTraceSerializer, ProtobufTraceSerializer } from '@opentelemetry/otlp-transformer';
import { resourceFromAttributes } from '@opentelemetry/resources';
import {
  BasicTracerProvider,
  ConsoleSpanExporter,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { expect, onTestFinished, test, vi } from 'vitest';
import { capture } from '../support/capture.js';
import { start, tempDir } from '../support/processes.js';
import { saveBlocks } from '../support/script.js';
import { load } from './samples.js';

async function sdkSpans() {
  const exporter = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({
    resource: resourceFromAttributes({ 'service.name': 'shop', 'host.name': 'h1' }),
    spanProcessors: [new SimpleSpanProcessor(exporter)],
  });
  const tracer = provider.getTracer('test');
  const attributes = { text: 'é', count: -3, ratio: 0.5, flag: false, list: ['a', 'b'] };
  const root = tracer.startSpan('pay', {
    kind: SpanKind.SERVER,
    startTime: [1_700_000_000, 123_456_789],
    attributes,
  });
  const child = tracer.startSpan(
    'check',
    { startTime: [1_700_000_000, 123_456_800] },
    trace.setSpan(ROOT_CONTEXT, root),
  );
  child.recordException(new RangeError('too much'));
  child.setStatus({ code: SpanStatusCode.ERROR }).end([1_700_000_000, 123_456_801]);
  root.end([1_700_000_000, 123_458_790]);
  await provider.forceFlush();
  return exporter.getFinishedSpans();
}

async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

test.each([
  ['JSON', JsonTraceSerializer],
  ['protobuf', ProtobufTraceSerializer],
])("reads the SDK's %s", async (_, serializer) => {
  const spans = await sdkSpans();
  const graph = await load(Buffer.from(serializer.serializeRequest(spans)));
  const [root, child] = graph.calls();
  const { traceId, spanId } = spans[1].spanContext();
  expect(root).toMatchObject({
    chain: traceId,
    id: spanId,
    service: 'shop',
    host: 'h1',
    durationUs: 2.001,
  });
  expect(root.attributes).toEqual({
    text: 'é',
    count: -3,
    ratio: 0.5,
    flag: false,
    list: '["a","b"]',
  });
  expect(child).toMatchObject({
    parent: spanId,
    transport: 'local',
    status: 'error',
    durationUs: 0.001,
    attributes: { 'exception.message': 'too much' },
  });
  expect(graph.rawTimeNs(0, 2)).toBe(1_700_000_000_123_456_789n);
});

test("the console exporter's text is refused with advice, also as JSON", async () => {
  const dir = vi.spyOn(console, 'dir').mockImplementation(() => {});
  onTestFinished(() => dir.mockRestore());
  new ConsoleSpanExporter().export(await sdkSpans(), () => {});
  const [printed, options] = dir.mock.calls[0];
  for (const text of [inspect(printed, options), JSON.stringify(printed)]) {
    await expect(load(text)).rejects.toThrow('Use an OTLP exporter');
  }
});

test('a chain through a service that OpenTelemetry traces is one tree', async () => {
  const dir = tempDir();
  const records = capture();
  const [front, back] = [records.tracer('front'), records.tracer('back')];
  const backUrl = await listen(createRequestListener(back, (_, response) => response.end('7')));
  const exportUrl = await listen(async (request, response) => {
    writeFileSync(join(dir, 'middle'), await buffer(request), { flag: 'a' });
    response.end();
  });
  const middle = start(process.execPath, [
    join(import.meta.dirname, 'otel-service.cjs'),
    backUrl,
    exportUrl,
  ]);
  onTestFinished(() => void middle.child.kill());
  await expect.poll(() => middle.output.stdout).toMatch(/^\d+\n/);

  const url = `http://127.0.0.1:${middle.output.stdout.trim()}/order`;
  const ask = async () => (await createFetch(front)(url)).text();
  expect(await front.trace('buy', ask)).toBe('7');
  expect(await middle.done).toMatchObject({ code: 0, stderr: '' });
  await records.settled(3);
  const files = [join(dir, 'middle'), saveBlocks(join(dir, 'ours'), records.sink.blocks)];

  for (const inputs of [[dir], files.toReversed()]) {
    const graph = await loadInputs(inputs);
    const calls = [...graph.calls()];
    const joined = { chain: calls[0].chain, probes: [1, 2, 3, 4], gap: false, code: 200 };
    expect(calls).toMatchObject([
      { name: 'buy', service: 'front', parent: null },
      {
        ...joined,
        name: 'GET /order',
        caller: 'front',
        service: 'middle',
        parent: calls[0].id,
        exclusiveCpuUs: null,
      },
      { ...joined, name: 'GET /stock', caller: 'middle', service: 'back', parent: calls[1].id },
    ]);
    expect(calls[2].exclusiveCpuUs).toBeGreaterThan(0);
    expect(calls[0].inclusiveCpuUs).toBeCloseTo(calls[0].exclusiveCpuUs + calls[2].exclusiveCpuUs);
    expect(graph.warnings).toEqual([]);
  }
});
