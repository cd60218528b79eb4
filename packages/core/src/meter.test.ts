import { expect, test } from 'vitest';
import { Meter, type Account } from './meter.js';

/** A thread whose clocks move only when the test says so. */
function thread() {
  const time = { wallUs: 1000, cpuUs: 0, readings: 0 };
  const readUs = () => (time.readings++, time.cpuUs);
  const meter = new Meter(
    () => time.wallUs,
    () => ({ perThread: true, readUs }),
  );
  const slice = (owner: Account | undefined, wallUs: number, cpuUs = wallUs) => {
    meter.switchTo(owner);
    time.wallUs += wallUs;
    time.cpuUs += cpuUs;
    meter.switchTo(undefined);
  };
  const account = () => ({ cpuUs: 0, heapBytes: 0, touched: true, touch() {} });
  return { time, slice, a: account(), b: account() };
}

test('interleaved slices each go to their owner, and short ones cost no CPU reading', () => {
  const { time, slice, a, b } = thread();
  for (let i = 0; i < 10; i++) {
    slice(a, 30);
    slice(b, 100);
  }
  expect([a.cpuUs, b.cpuUs, time.readings]).toEqual([300, 1000, 1]);
});

test('a slice that blocks pays for its CPU alone', () => {
  const { slice, a, b } = thread();
  slice(a, 40);
  slice(undefined, 10);
  slice(b, 5000, 20);
  expect([a.cpuUs, b.cpuUs]).toEqual([40, 20]);
});

test('CPU used between calls is not charged to the next slice that is preempted', () => {
  const { slice, a } = thread();
  slice(a, 10);
  slice(undefined, 9000);
  slice(a, 4000, 1000);
  expect(a.cpuUs).toBe(1010);
});

test('a short sleep of the loop takes nothing from the long slice after it', () => {
  const { slice, a } = thread();
  slice(a, 10);
  slice(undefined, 200, 5);
  slice(a, 1000);
  expect(a.cpuUs).toBe(1010);
});

test('a clock that throws leaves the wall time', () => {
  let wallUs = 0;
  const meter = new Meter(
    () => (wallUs += 500),
    () => JSON.parse('{') as never,
  );
  const { a } = thread();
  meter.switchTo(a);
  meter.switchTo(undefined);
  expect(a.cpuUs).toBe(500);
});
