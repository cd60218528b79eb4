import { gzipSync } from 'node:zlib';
import { InputError } from '@callweave/analyzer';
import fc from 'fast-check';
import { expect } from 'vitest';
import { FILES, SPANS, callsOf, jaeger, otlp, zipkin } from '../import/samples.js';
import { anyBytes, edit, edits, fuzz, swapValues, swaps } from './fuzzer.js';
import { anyVerb, runVerb } from './reports.js';

const outcomes = ['read', 'refused'];
const pieces = fc.oneof(
  anyBytes,
  fc.constantFrom(...'{}[]",:\\\n09e-', '\\ud800', '['.repeat(600)),
);
const WRAPPINGS = {
  plain: (file, change) => change(file),
  'in gzip': (file, change) => gzipSync(change(file)),
  'of gzip': (file, change) => change(gzipSync(file)),
  'of UTF-16': (file, change) => change(Buffer.from(`\ufeff${file}`, 'utf16le')),
};

/** The calls, or the cause of the refusal. */
async function read(file, chunkBytes) {
  try {
    const calls = await callsOf(file, chunkBytes);
    expect(calls.filter(({ durationUs }) => !(durationUs >= 0))).toEqual([]);
    return calls;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^in: [^\n]{1,300}$/);
    return error.message;
  }
}

const outcomeOf = (result) => (typeof result === 'string' ? 'refused' : 'read');

for (const [format, file] of Object.entries(FILES)) {
  fuzz(
    `${format} with damaged bytes is read, or refused in one line, however it is cut up`,
    { runs: 50, outcomes },
    fc.tuple(
      fc.constantFrom(...Object.keys(WRAPPINGS)),
      edits(pieces),
      fc.integer({ min: 50, max: 999 }),
    ),
    async ([wrapping, changes, chunkBytes]) => {
      const damaged = WRAPPINGS[wrapping](Buffer.from(file), (bytes) => edit(bytes, changes));
      const [whole, cut] = [await read(damaged), await read(damaged, chunkBytes)];
      if (outcomeOf(whole) === 'read') expect(cut).toEqual(whole);
      return outcomeOf(cut);
    },
  );
}

const DOCUMENTS = {
  OTLP: otlp(
    SPANS.map((span) => ({ ...span, tags: { 'http.request.method': 'GET', 'url.path': '/a/1' } })),
  ),
  Jaeger: jaeger(),
  Zipkin: zipkin(),
};

for (const [format, document] of Object.entries(DOCUMENTS)) {
  fuzz(
    `${format} with wrong values is reported on, or refused in one line`,
    { runs: 30, outcomes: ['reported', 'refused'] },
    fc.tuple(swaps, anyVerb),
    async ([changes, verb]) => {
      const text = swapValues(document, changes);
      return outcomeOf(await read(text)) === 'read' ? runVerb(verb, text) : 'refused';
    },
  );
}
