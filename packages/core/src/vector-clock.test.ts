import { expect, test } from 'vitest';
import { VectorClock, isClock } from './vector-clock.js';

const hex = (n: number) => n.toString(16).padStart(16, '0');
const clockOf = (tick: number) => Object.assign(new VectorClock({ hi: 0, lo: 1 }), { tick });

test('a receive takes the element-wise maximum', () => {
  const clock = clockOf(4);
  clock.receive(`1c;${hex(2)}:7;${hex(3)}:2`);
  clock.receive(`1c;${hex(3)}:5;${hex(2)}:6`);
  expect(clock.toObject()).toEqual({ [hex(1)]: 4, [hex(2)]: 7, [hex(3)]: 5 });
  expect(clock.encode(256)).toBe(`1c;${hex(1)}:4;${hex(3)}:5;${hex(2)}:7`);
});

test("a peer cannot move the actor's own entry", () => {
  const clock = clockOf(4);
  clock.receive(`1c;${hex(2)}:7;${hex(1)}:900`);
  expect(clock.receive(`1c;${hex(1)}:900`)).toBeUndefined();
  expect(clock.tick).toBe(4);
});

test('the stalest actors go when the clock does not fit, and it says so', () => {
  const clock = clockOf(1);
  for (const peer of [2, 3, 4]) clock.receive(`1c;${hex(peer)}:1`);
  expect(clock.encode(60)).toBe(`1p;${hex(1)}:1;${hex(4)}:1;${hex(3)}:1`);
});

test.each([undefined, '', '1c', `2c;${hex(2)}:1`, `1c;${hex(2)}:0`, `1c;${hex(2)}:1e9`])(
  '%j is not a clock',
  (text) => expect(isClock(text)).toBe(false),
);

test("the entries of one receive keep the sender's order of freshness", () => {
  const clock = clockOf(1);
  clock.receive(`1c;${hex(5)}:1`);
  clock.receive(`1c;${hex(2)}:1;${hex(3)}:1;${hex(4)}:1`);
  expect(clock.encode(60)).toBe(`1p;${hex(1)}:1;${hex(2)}:1;${hex(3)}:1`);
});
