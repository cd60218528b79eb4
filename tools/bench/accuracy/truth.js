// The independent measure: each handler asks the kernel what its own stretches of code cost.
import { openSync, readSync } from 'node:fs';

const schedstat = openSync('/proc/thread-self/schedstat', 'r');
const text = Buffer.alloc(64);

function threadCpuUs() {
  // This makes the kernel bring the running thread's time up to date.
  process.cpuUsage();
  const length = readSync(schedstat, text, 0, text.length, 0);
  return parseInt(text.latin1Slice(0, length), 10) / 1000;
}

let state = 1;

/** Fixed work that reads no clock and allocates nothing. */
function spin(steps) {
  let x = state;
  for (let i = 0; i < steps; i++) x = (Math.imul(x, 1664525) + 1013904223) | 0;
  state = x;
}

function costOfReading() {
  const beforeUs = threadCpuUs();
  for (let i = 0; i < 10_000; i++) threadCpuUs();
  return (threadCpuUs() - beforeUs) / 10_000;
}

/** It follows the machine's speed, so that the handlers cost what they are meant to. */
let stepsPerUs = 100;
/** A handler pays for two readings, and the time between them covers only one. */
const readingUs = costOfReading();

/** What one call truly cost. */
export class Ledger {
  us = 0;

  /** Works for about `us`, then runs `next`, which sets up the following wait, and counts both. */
  work(us, next) {
    const beforeUs = threadCpuUs();
    spin(Math.round(us * stepsPerUs));
    const result = next?.();
    const spentUs = threadCpuUs() - beforeUs + readingUs;
    this.us += spentUs;
    if (us > 0) stepsPerUs *= spentUs > us ? 0.99 : 1.01;
    return result;
  }
}
