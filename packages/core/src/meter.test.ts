import { expect, test } from 'vitest';
import { Meter, type Account } from './meter.js';

/** A thread whose clocks move only when the test says so. */
function thread(readUs?: () => number) {
  const time = { wallUs: 1000, idleUs: 0, cpuUs: 0, readings: 0 };
  const meter = new Meter({
    wallUs: () => time.wallUs,
    idleUs: () => time.idleUs,
    openCpuClock: () => ({
      perThread: true,
      readUs: readUs ?? (() => (time.readings++, time.cpuUs)),
    }),
  });
  meter.settle();
  const slice = (owner: Account | undefined, wallUs: number, cpuUs = wallUs) => {
    meter.switchTo(owner);
    time.wallUs += wallUs;
    time.cpuUs += cpuUs;
    meter.switchTo(undefined);
  };
  const sleep = (us: number) => {
    time.idleUs += us;
    slice(undefined, us, 0);
  };
  const [a, b, c] = [0, 1, 2].map(() => ({ cpuUs: 0, heapBytes: 0, touched: true, touch() {} }));
  const charges = () => (meter.settle(), [a!.cpuUs, b!.cpuUs, c!.cpuUs]);
  return { time, slice, sleep, charges, a, b, c };
}

test('interleaved slices each go to their owner, with one CPU reading for many', () => {
  const { time, slice, charges, a, b } = thread();
  for (let i = 0; i < 100; i++) {
    slice(a, 30);
    slice(b, 380);
  }
  // One at the start, and one whenever three rounds have passed a millisecond.
  expect(time.readings).toBe(1 + 33);
  expect(charges()).toEqual([3000, 38_000, 0]);
});

test('a thread with only short slices seldom reads its CPU, and still finds a block', () => {
  const { time, slice, sleep, charges, a, b } = thread();
  for (let i = 0; i < 65; i++) {
    slice(a, 100);
    sleep(100_000);
  }
  // Each round counts as 2.1 ms, so every sixteenth passes the 32.
  expect(time.readings).toBe(1 + 4);
  slice(b, 30_000, 50);
  expect(charges()).toEqual([6500, 50, 0]);
});

test('a slice that blocks pays for its CPU alone, and its neighbours pay in full', () => {
  const { slice, sleep, charges, a, b, c } = thread();
  slice(a, 40);
  sleep(200);
  slice(b, 300);
  slice(c, 5000, 20);
  expect(charges()).toEqual([40, 300, 20]);
});

test('a brief preemption is found at the end of the window', () => {
  const { slice, charges, a, b } = thread();
  slice(a, 700, 100);
  slice(b, 200);
  expect(charges()).toEqual([100, 200, 0]);
});

test('CPU used between calls is not charged to the next slice that is preempted', () => {
  const { slice, charges, a } = thread();
  slice(undefined, 900);
  slice(a, 4000, 1000);
  expect(charges()).toEqual([1000, 0, 0]);
});

test('time lost between calls takes nothing from the slice before it', () => {
  const { slice, sleep, charges, a, b } = thread();
  slice(a, 800);
  slice(undefined, 3000, 50);
  slice(b, 800);
  sleep(60_000);
  expect(charges()).toEqual([800, 800, 0]);
});

test('a clock that throws leaves the wall time', () => {
  const { slice, charges, a } = thread(() => JSON.parse('{'));
  slice(a, 5000, 20);
  expect(charges()).toEqual([5000, 0, 0]);
});
