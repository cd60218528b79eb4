import { expect, test } from 'vitest';
import { backoffMs } from './spooling-sink.js';

test('the wait doubles, is never more than five seconds, and chance takes up to half off', () => {
  expect([1, 2, 6, 7, 5000].map((failures) => backoffMs(failures, 0))).toEqual([
    100, 200, 3200, 5000, 5000,
  ]);
  expect(backoffMs(9, 1)).toBe(2500);
});
