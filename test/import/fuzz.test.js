import { gzipSync } from 'node:zlib';
import { InputError } from '@callweave/analyzer';
import { expect, test } from 'vitest';
import { FILES, SPANS, callsOf, jaeger, otlp, zipkin } from './samples.js';

const ROUNDS = Number(process.env.CALLWEAVE_FUZZ_ROUNDS ?? 400);
const ODD_VALUES = [
  null,
  true,
  -1,
  0,
  1.5,
  1e308,
  '',
  '0',
  'x',
  '9'.repeat(40),
  [],
  [null],
  [[]],
  [{}],
  {},
  { toString: null },
  { low: -1, high: -1 },
  { intValue: { toString: 1 } },
  { kvlistValue: { values: [{ key: {} }] } },
];

/** A Lehmer generator, which gives an integer below `bound`. */
function seeded(seed) {
  return (bound) => (seed = (seed * 48271) % 0x7fffffff) % bound;
}

/** Reads each file. A hang runs into the test's timeout, and a runaway allocation ends its worker. */
async function survive(makeFile) {
  const outcomes = new Set();
  for (let round = 0; round < ROUNDS; round++) {
    const file = makeFile();
    try {
      const calls = await callsOf(file);
      expect(calls.filter((call) => call.durationUs < 0 || Number.isNaN(call.durationUs))).toEqual(
        [],
      );
      outcomes.add('read');
    } catch (error) {
      if (!(error instanceof InputError))
        throw new Error(`round ${round} failed`, { cause: error });
      expect(error.message).toMatch(/^in: [^\n]{1,300}$/);
      outcomes.add('refused');
    }
  }
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
}

test('damaged bytes are read, or refused in one line', async () => {
  const below = seeded(1);
  const files = Object.values(FILES).flatMap((file) => [Buffer.from(file), gzipSync(file)]);
  await survive(() => {
    let file = files[below(files.length)];
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const at = below(file.length + 1);
      const added = [
        Buffer.of(below(256)),
        Buffer.alloc(below(6), 0xff),
        file.subarray(below(at + 1), at),
      ];
      const removed = [0, 1, 1, below(40), file.length][below(5)];
      file = Buffer.concat([file.subarray(0, at), added[below(3)], file.subarray(at + removed)]);
    }
    return file;
  });
});

test('fields of the wrong type are read, or refused in one line', async () => {
  const below = seeded(2);
  const documents = [
    otlp(SPANS.map((span) => ({ ...span, tags: { a: 'b' } }))),
    jaeger(),
    zipkin(),
  ];
  await survive(() =>
    JSON.stringify(documents[below(documents.length)], (key, value) =>
      key !== '' && below(40) === 0 ? structuredClone(ODD_VALUES[below(ODD_VALUES.length)]) : value,
    ),
  );
});
