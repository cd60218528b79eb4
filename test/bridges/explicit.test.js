import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { joinOpenTelemetry } from '@callweave/bridges';
import { createFetch, createRequestListener } from '@callweave/http';
import { expect, onTestFinished, test } from 'vitest';
import { capture } from '../support/capture.js';
import { outline } from './fleet.js';

const require = createRequire(import.meta.url);
const api = require('@opentelemetry/api');
const { NodeTracerProvider } = require('@opentelemetry/sdk-trace-node');

test("with no instrumentation for them, requests leave under the SDK's active span", async () => {
  const records = capture();
  const [front, back] = [records.tracer('front'), records.tracer('back')];
  joinOpenTelemetry(front, api);
  new NodeTracerProvider().register();

  const echo = (request, response) => response.end(request.headers.traceparent);
  const server = createServer(createRequestListener(back, echo)).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  const ask = async () => (await createFetch(front)(url)).text();

  const [span, sent] = await front.trace('job', () =>
    api.trace.getTracer('app').startActiveSpan('step', async (step) => {
      return [step, await Promise.all([ask(), ask()])];
    }),
  );
  const calls = await records.settled(3);
  expect(outline(calls)).toEqual(['job', ' front > back', ' front > back']);
  expect(span.parentSpanContext).toBeUndefined();
  expect(sent).toEqual(Array(2).fill(`00-${calls[0].chain}-${span.spanContext().spanId}-01`));
});
