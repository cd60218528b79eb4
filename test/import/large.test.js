// Small limits stand in for files of gigabytes.
import { GraphLoader } from '@callweave/analyzer/internal';
import { expect, test } from 'vitest';
import { readInput } from '../../packages/interchange/src/import/read-input.ts';
import { callsOf, hexId, input, jaeger, otlp, protobuf, zipkin } from './samples.js';

const LIMITS = { valueBytes: 4000, bufferBytes: 1e6 };
const COUNT = 300;
const DEEP = Array.from({ length: COUNT }, (_, i) => ({
  id: i + 1,
  parent: i || undefined,
  service: `s${Math.floor(i / 200)}`,
  name: `é${i}`,
  at: i,
  us: 2 * (COUNT - i),
}));

async function readSmall(content, limits = LIMITS) {
  const loader = new GraphLoader();
  expect(await readInput(loader, input(content, 333), limits)).toBeUndefined();
  return [...loader.finish().calls()];
}

const reshaped = (reshape) => ({ resourceSpans: otlp(DEEP).resourceSpans.map(reshape) });

test.each([
  ['OTLP', otlp(DEEP)],
  [
    'OTLP with the resource last',
    reshaped(({ resource, scopeSpans }) => ({ scopeSpans, resource })),
  ],
  [
    'OTLP with a scope for each span',
    reshaped(({ resource, scopeSpans: [{ spans }] }) => ({
      resource,
      scopeSpans: spans.map((span) => ({ spans: [span] })),
    })),
  ],
  ['Jaeger', jaeger(DEEP)],
  ['indented Jaeger', JSON.stringify(jaeger(DEEP), null, 2)],
  ['Zipkin', zipkin(DEEP)],
  ['protobuf', protobuf(DEEP)],
])('%s is read in parts, to the same calls', async (_, file) => {
  const calls = await readSmall(file);
  expect(calls.map(({ parent, service, name }) => [parent, service, name])).toEqual(
    DEEP.map(({ parent, service, name }) => [parent ? hexId(parent) : null, service, name]),
  );
  expect(calls).toEqual(await callsOf(file));
});

test('a fault in a span that waited for its process keeps its position', async () => {
  const text = JSON.stringify(jaeger(DEEP))
    .replaceAll('{"traceID"', '\n$&')
    .replace('"duration":500', '"duration":[]');
  // The trace is on line 2, and the span with this duration is the 51st.
  await expect(readSmall(text)).rejects.toThrow("in: line 53, column 1: a span's duration is []");
});

test('a value that never ends is refused soon after the limit', async () => {
  let bytes = 0;
  async function* endless() {
    yield Buffer.from('{"resourceSpans":[{"a":"');
    for (; ; bytes += 1000) yield Buffer.alloc(1000, 'x');
  }
  const reading = readInput(new GraphLoader(), { name: 'in', chunks: endless() }, LIMITS);
  await expect(reading).rejects.toThrow(
    'in: line 1, column 19: one value is larger than the limit of 0.004 MB',
  );
  expect(bytes).toBeLessThan(100_000);
});

test('what is kept as bytes has a limit too', async () => {
  const limits = { ...LIMITS, bufferBytes: 10_000 };
  for (const file of [jaeger(DEEP), protobuf(DEEP)]) {
    await expect(readSmall(file, limits)).rejects.toThrow('larger than the limit of 0.01 MB');
  }
  const long = protobuf([{ ...DEEP[0], name: 'x'.repeat(5000) }]);
  await expect(readSmall(long)).rejects.toThrow('larger than the limit of 0.004 MB');
});
