import { expect, test } from 'vitest';
import { createProgress } from './progress.js';

/** What is written for steps of `[ms, doneBytes]`. */
function drawn(steps, { isTTY = true, env = {}, totalBytes = 8e6 } = {}) {
  const writes = [];
  let nowMs = 0;
  const stderr = { isTTY, write: (text) => writes.push(text) };
  const progress = createProgress({ stderr, env }, { now: () => nowMs });
  for (const [ms, doneBytes] of steps) {
    nowMs = ms;
    progress.show(doneBytes, totalBytes);
  }
  progress.clear();
  return writes.map((text) => text.replace('\r\x1b[K', '<'));
}

const SLOW = [
  [100, 1e6],
  [600, 2e6],
  [610, 2e6 + 1],
  [620, 8e6],
];

test('long work draws one line, and clears it', () => {
  expect(drawn(SLOW)).toEqual([
    '<callweave: read 25 % of 8.00 MB',
    '<callweave: read 8.00 MB, joining calls',
    '<',
  ]);
  expect(drawn(SLOW, { totalBytes: null })).toEqual([
    '<callweave: read 2.00 MB',
    '<callweave: read 8.00 MB',
    '<',
  ]);
});

test('short work, a pipe and a dumb terminal get nothing', () => {
  expect(drawn([[400, 8e6]])).toEqual([]);
  expect(drawn(SLOW, { isTTY: false })).toEqual([]);
  expect(drawn(SLOW, { env: { TERM: 'dumb' } })).toEqual([]);
});
