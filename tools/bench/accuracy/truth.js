// The independent measure: each handler asks the kernel what its own stretches of code cost.
import { openSync, readSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import { crc32 } from 'node:zlib';

const schedstat = openSync('/proc/thread-self/schedstat', 'r');
const text = Buffer.alloc(64);
/** A reading that takes longer was preempted. */
const MAX_READING_US = 100;

function threadCpuUs() {
  // This makes the kernel bring the running thread's time up to date.
  process.cpuUsage();
  const length = readSync(schedstat, text, 0, text.length, 0);
  return parseInt(text.latin1Slice(0, length), 10) / 1000;
}

const STEP = Buffer.alloc(4096);
/** It follows the machine's speed, so that the handlers cost what they are meant to. */
let stepsPerUs = 1;
let readingUs = 0;

/** Fixed work that reads no clock. It is native, so its speed does not hang on the JIT. */
function spin(steps) {
  for (let i = 0; i < steps; i++) crc32(STEP);
}

/** Whose work is running. */
let working;

// A stream does much of its work in ticks of its own, which are the call's continuations too.
const { nextTick } = process;
process.nextTick = (fn, ...args) => {
  const ledger = working;
  nextTick(() => (ledger ? ledger.work(0, () => fn(...args)) : fn(...args)));
};

function runFor(ledger, fn) {
  working = ledger;
  const result = fn?.();
  working = undefined;
  return result;
}

/** What one call truly cost. */
export class Ledger {
  us = 0;

  /** Works for about `us`, then runs `next`, which sets up the following wait, and counts both. */
  work(us, next) {
    const beforeUs = threadCpuUs();
    spin(Math.round(us * stepsPerUs));
    const result = runFor(this, next);
    // A handler pays for two readings, and the time between them covers only one. The other is
    // timed in place, since with cold caches it costs several times what it does in a loop.
    const startMs = performance.now();
    const afterUs = threadCpuUs();
    const tookUs = (performance.now() - startMs) * 1000;
    if (tookUs < MAX_READING_US) readingUs = tookUs;
    const spentUs = afterUs - beforeUs + readingUs;
    this.us += spentUs;
    if (us > 0) stepsPerUs *= spentUs > us ? 0.99 : 1.01;
    return result;
  }
}
