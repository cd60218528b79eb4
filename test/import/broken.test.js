import { gzipSync } from 'node:zlib';
import { InputError } from '@callweave/analyzer';
import { expect, test } from 'vitest';
import { FILES, SPANS, TEXTS, callsOf, framed, hexId, load, otlp, protobuf } from './samples.js';

const LINES = TEXTS['OTLP JSON lines'];
const [LINE] = LINES.split('\n');

test.each(
  [
    ['', 'the file is empty'],
    ['\ufeff\r\n', 'the file is empty'],
    ['id,name\n', 'not Callweave records, OTLP, Jaeger JSON or Zipkin v2'],
    ['{"name":"shop"}', 'JSON, but not OTLP, Jaeger or Zipkin v2 traces'],
    ['{"resourceSpans":[]}', 'holds no calls'],
    ['{"resourceLogs":[]}', 'holds OTLP logs, not traces'],
    [
      '{"data":null,"errors":[{"msg":"not found"}]}',
      'the server answered with an error ("not found")',
    ],
    [`// Monday\n${LINES}`, 'line 1: text that is not JSON comes before the traces. Remove it'],
    ['<!DOCTYPE html>', 'a web page, not traces'],
    ['{"resourceSpans":\n [{"é": tru}]}', "line 2, column 12: not valid JSON: unexpected '}'"],
    ['{"resourceSpans":[\r\n{},]}', "line 2, column 4: not valid JSON: unexpected ']'"],
    ['{"resourceSpans":[{', 'line 1, column 20: the JSON is cut short'],
    [`${LINE}\nStarted\n${LINE}\n`, "line 2, column 1: not valid JSON: unexpected 'S'"],
    [
      `${LINE}\n{"a":1\n${LINE}\n`,
      "line 3, column 1: not valid JSON: unexpected '{', in the document that begins on line 2",
    ],
    [
      Buffer.from('[{"traceId":"1","name":"é"}]', 'latin1'),
      'line 1, column 25: not UTF-8. Save the file as UTF-8',
    ],
    [
      TEXTS.Zipkin.replace(hexId(0xa2), 'a2!'),
      `line 14, column 3: a span's id is "a2!", which is not an id of up to 8 bytes in hex or base64`,
    ],
    [
      TEXTS.Zipkin.replace('900', '-1'),
      "line 2, column 3: a span's duration is -1, which is not a number of microseconds",
    ],
    [
      '[{"traceId":"1","id":"1","binaryAnnotations":[]}]',
      'line 1, column 2: this is Zipkin v1. Fetch the trace from /api/v2',
    ],
    ['['.repeat(100_000), 'line 1, column 501: the JSON is nested more than 500 deep'],
    [gzipSync(LINES).subarray(0, 60), 'byte 60: the gzip data is cut short'],
    [gzipSync(gzipSync(LINES)), 'gzip within gzip. Unpack it once'],
    [protobuf().subarray(0, 100), 'message at byte 0: it is cut short at byte 100'],
    [
      Buffer.concat([protobuf(), Buffer.from('0affffffff0f', 'hex')]),
      `message at byte ${protobuf().length}: it is larger than the limit of 2000 MB`,
    ],
  ].map((row) => row.toReversed()),
)('%s', async (cause, file) => {
  await expect(load(file)).rejects.toEqual(new InputError(`in: ${cause}`));
});

test('a bad span in protobuf is found by its first byte', async () => {
  const file = protobuf([{ ...SPANS[0], id: 0 }]);
  const at = file.indexOf(Buffer.from('0a100af7', 'hex'));
  await expect(load(file)).rejects.toThrow(`in: message at byte ${at}: a span's spanId is`);
});

test('a last line or message that its writer has not finished is skipped aloud', async () => {
  for (const file of [LINES.slice(0, -30), FILES['framed OTLP protobuf'].subarray(0, -30)]) {
    const graph = await load(file);
    expect([...graph.calls()].map((call) => call.name)).toEqual(['checkout', 'Größe 📦', 'ask']);
    expect(graph.warnings).toEqual([
      expect.stringMatching(/^in: .* is unfinished and was skipped$/),
    ]);
  }
  await expect(load(`${LINES.slice(0, -30)}\n`)).rejects.toThrow('begins on line 4');
  await expect(load(framed(protobuf()).subarray(0, -30))).rejects.toThrow('cut short');
});

test('metrics and logs between the traces are counted', async () => {
  const graph = await load(`{"resourceMetrics":[]}\n${LINES}{"resourceMetrics":[]}\n`);
  expect(graph.size).toBe(3);
  expect(graph.warnings).toEqual(['in: OTLP metrics, passed over: 2']);
});

test('a key named __proto__ is only a key', async () => {
  const tags = JSON.parse('{"__proto__":"x"}');
  const text = JSON.stringify(otlp([{ ...SPANS[0], tags }]));
  const [call] = await callsOf(text + text);
  expect(Object.entries(call.attributes)).toEqual([['__proto__', 'x']]);
});
