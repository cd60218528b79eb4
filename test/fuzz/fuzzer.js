import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';

const RUNS = wholeNumber('CALLWEAVE_FUZZ_RUNS');
const SEED = wholeNumber('CALLWEAVE_FUZZ_SEED') ?? 1;

function wholeNumber(name) {
  const text = process.env[name];
  if (text && !/^[1-9]\d*$/.test(text)) throw new Error(`${name} must be a whole number from 1`);
  return text ? Number(text) : undefined;
}

/**
 * Defines a seeded test. `check` gets each input, and returns a word for what became of it. Each
 * of `outcomes` must come up, so that a fuzzer which gets no further than the first check fails.
 */
export function fuzz(title, { runs = 200, outcomes }, arbitrary, check) {
  test(title, { timeout: 0 }, async () => {
    const workerData = {
      title: `"${title}", seed ${SEED},`,
      runs: new Int32Array(new SharedArrayBuffer(4)),
    };
    const watchdog = new Worker(new URL('watchdog.js', import.meta.url), {
      workerData,
      execArgv: [],
    });
    onTestFinished(() => watchdog.terminate());
    const seen = new Set();
    const property = fc.asyncProperty(arbitrary, async (input) => {
      Atomics.add(workerData.runs, 0, 1);
      seen.add(await check(input));
    });
    await fc.assert(property, { seed: SEED, numRuns: Math.max(runs, RUNS ?? 0) });
    expect([...seen]).toEqual(expect.arrayContaining(outcomes));
  });
}

/** For `pick`, and for any position. */
export const place = fc.noBias(fc.nat());
export const pick = (list, at) => list[at % list.length];

/** A few edits for `edit`. Each inserts one of `pieces`, or else a copy of what lies before it. */
export function edits(pieces, minLength = 1) {
  const removed = fc.oneof(fc.constantFrom(0, 1), fc.constant(1), fc.nat(40));
  const added = fc.oneof({ arbitrary: pieces, weight: 5 }, fc.nat(300));
  return fc.array(fc.record({ at: place, removed, added }), { minLength, maxLength: 3 });
}

export function edit(bytes, changes) {
  for (const { at, removed, added } of changes) {
    const start = at % (bytes.length + 1);
    const piece =
      typeof added === 'number'
        ? bytes.subarray(Math.max(0, start - added), start)
        : Buffer.from(added, 'latin1');
    bytes = Buffer.concat([bytes.subarray(0, start), piece, bytes.subarray(start + removed)]);
  }
  return bytes;
}

export const anyBytes = fc.oneof(
  fc.noBias(fc.uint8Array({ minLength: 1, maxLength: 1 })),
  fc.nat(9).map((length) => Buffer.alloc(length, 0xff)),
);

const ODD_VALUES = [
  ...[
    null,
    true,
    -1,
    0,
    1.5,
    2 ** 53,
    1e308,
    -1e308,
    '',
    '0',
    '-5',
    'x',
    '9'.repeat(19),
    '9'.repeat(30),
    '9'.repeat(400),
  ],
  ...['__proto__', 'constructor', [], [null], [[]], [{}], {}, { toString: null }],
  { low: -1, high: -1 },
  { intValue: { toString: 1 } },
  { kvlistValue: { values: [{ key: {} }] } },
];

/** A few swaps for `swapValues`. A number takes another value of the same document. */
export const swaps = fc.array(
  fc.tuple(
    place,
    fc.oneof(
      fc.noBias(fc.constantFrom(...ODD_VALUES)).map((value) => ({ value })),
      place,
    ),
  ),
  { minLength: 1, maxLength: 3 },
);

/** The JSON of `document` with some values replaced, by odd ones or by others under the same key. */
export function swapValues(document, changes) {
  const entries = [];
  const copy = JSON.parse(JSON.stringify(document), function (key, value) {
    if (key !== '') entries.push({ holder: this, key, json: JSON.stringify(value) });
    return value;
  });
  for (const [at, change] of changes) {
    const { holder, key } = pick(entries, at);
    const alike = entries.filter((entry) => entry.key === key);
    holder[key] = JSON.parse(
      typeof change === 'number' ? pick(alike, change).json : JSON.stringify(change.value),
    );
  }
  return JSON.stringify(copy);
}
