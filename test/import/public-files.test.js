import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { loadInputs } from '@callweave/interchange';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/processes.js';

const TRACES = join(process.env.CALLWEAVE_TEST_SHARED ?? join(ROOT, '../shared'), 'traces');
if (!existsSync(TRACES))
  console.warn(`Skipping other projects' trace files: ${TRACES} is missing.`);

const graphOf = (file) => loadInputs([join(TRACES, file)]);
const callsOf = async (file) => [...(await graphOf(file)).calls()];

/**
 * Counted from the files by a script that shares no code with the readers: chains, services, calls,
 * calls with both halves, roots, failed calls, and the sum of durations in µs.
 */
const FIGURES = [
  ['hotrod/jaeger-hotrod.json', 1, 6, 39, 12, 1, 3, 7450011],
  ['jaeger/apiv3-GetTrace.json', 1, 1, 1, 0, 1, 1, 0],
  ['jaeger/otel_traces_01.json', 2, 1, 4, 0, 4, 4, 15],
  ['jaeger/ui_01.json', 1, 2, 5, 0, 2, 1, 24],
  ['otel-demo/traces.jsonl', 13, 11, 50, 13, 18, 0, 51621099],
  ['otel-proto/trace.json', 1, 1, 1, 0, 1, 0, 1000000],
  ['perses/async_jaeger.json', 1, 1, 5, 0, 1, 0, 28762],
  ['perses/authenticate_error_jaeger.json', 1, 2, 2, 1, 1, 1, 1224564],
  ['perses/authenticate_error_otlp.json', 1, 2, 2, 1, 1, 1, 1224565],
  ['zipkin/ascend.json', 1, 3, 6, 2, 1, 0, 84322],
  ['zipkin/envoy.json', 1, 1, 1, 0, 1, 0, 127115],
  ['zipkin/messaging-kafka.json', 1, 2, 25, 6, 1, 3, 650997],
  ['zipkin/messaging.json', 1, 2, 3, 1, 1, 0, 3224],
  ['zipkin/simple-db-p6.json', 1, 1, 5, 0, 1, 0, 263632],
  ['zipkin/skew.json', 1, 2, 3, 1, 1, 0, 258950],
  ['zipkin/smartthings-oauth-authorization.json', 1, 8, 131, 42, 1, 1, 5592312],
];

describe.skipIf(!existsSync(TRACES))("other projects' files", () => {
  test.each(FIGURES)('%s', async (file, ...figures) => {
    const graph = await graphOf(file);
    const calls = [...graph.calls()];
    const count = (matches) => calls.filter(matches).length;
    expect([
      new Set(calls.map((call) => call.chain)).size,
      new Set(calls.flatMap((call) => [call.service, call.caller]).filter(Boolean)).size,
      new Set(calls.map((call) => call.chain + call.id)).size,
      count((call) => call.service && call.caller),
      count((call) => call.parent === null),
      count((call) => call.status === 'error'),
      Math.round(calls.reduce((sum, call) => sum + call.durationUs, 0)),
    ]).toEqual(figures);
    expect(count((call) => call.inclusiveCpuUs !== null)).toBe(0);
    expect(graph.warnings).toEqual([]);
  });

  test('each CRISP span is a call with its own parent, name and duration', async () => {
    const files = readdirSync(join(TRACES, 'crisp')).filter((name) => name.endsWith('.json'));
    expect(files).toHaveLength(15);
    for (const file of files) {
      const [{ spans }] = JSON.parse(readFileSync(join(TRACES, 'crisp', file), 'utf8')).data;
      const spanName = (id) => spans.find((span) => span.spanID === id)?.operationName;
      const calls = await callsOf(`crisp/${file}`);
      const callName = (id) => calls.find((call) => call.id === id)?.name;
      expect(
        calls.map((call) => [call.name, callName(call.parent), call.durationUs]).sort(),
      ).toEqual(
        spans
          .map((span) => [span.operationName, spanName(span.references[0]?.spanID), span.duration])
          .sort(),
      );
    }
  });

  test('one trace in Jaeger JSON and in OTLP gives one graph', async () => {
    const shape = async (format) =>
      (await callsOf(`perses/authenticate_error_${format}.json`)).map((call) => {
        const { chain, id, parent, caller, service, name, transport, status, probes, code } = call;
        return [chain, id, parent, caller, service, name, transport, status, probes, code];
      });
    expect(await shape('otlp')).toEqual(await shape('jaeger'));
  });

  test('a server that starts before its client is still its callee', async () => {
    const graph = await graphOf('zipkin/skew.json');
    expect(graph.rawTimeUs(1, 1) - graph.rawTimeUs(1, 2)).toBe(65_441);
    expect(graph.networkUs(1)).toBe(94_539 - 93_577);
  });

  test('seven spans of the OpenTelemetry demo have no parent in the file', async () => {
    const calls = await callsOf('otel-demo/traces.jsonl');
    expect(calls.filter((call) => call.missingParent)).toHaveLength(7);
  });
});
