import { openSync, readSync } from 'node:fs';
import { performance } from 'node:perf_hooks';

// Bound at load, so that an app's fake timers cannot move the tracer's clocks.
const now = performance.now.bind(performance);
const cpuUsage = process.cpuUsage.bind(process);

/** Monotonic, and about forty times cheaper to read than any CPU clock. */
export function wallUs(): number {
  return now() * 1000;
}

/** How long this thread's event loop has slept. */
export function idleUs(): number {
  return performance.nodeTiming.idleTime * 1000;
}

export function processCpuUs(): number {
  const { user, system } = cpuUsage();
  return user + system;
}

export interface CpuClock {
  /** False when it counts the other threads of the process too. */
  readonly perThread: boolean;
  readUs(): number;
}

/*
 * Linux brings a running thread's CPU time up to date only at scheduler ticks, and when asked
 * for the whole process's. So each thread clock below reads the process clock first.
 */
export function bestCpuClock(): CpuClock {
  for (const open of [threadUsageClock, schedstatClock]) {
    try {
      const readUs = open();
      if (readUs() > 0) return { perThread: true, readUs };
    } catch {
      // This Node or this system lacks that clock.
    }
  }
  return { perThread: false, readUs: processCpuUs };
}

/** Node 22.19 and later. */
function threadUsageClock(): () => number {
  const threadCpuUsage = (
    process as unknown as { threadCpuUsage(): NodeJS.CpuUsage }
  ).threadCpuUsage.bind(process);
  return () => {
    cpuUsage();
    const { user, system } = threadCpuUsage();
    return user + system;
  };
}

/** Linux. The file lives in memory, and its first field is the thread's CPU time in ns. */
function schedstatClock(): () => number {
  const file = openSync('/proc/thread-self/schedstat', 'r');
  const text = Buffer.alloc(32);
  return () => {
    cpuUsage();
    const length = readSync(file, text, 0, text.length, 0);
    let ns = 0;
    for (let i = 0; i < length && text[i] !== 32; i++) ns = ns * 10 + text[i]! - 48;
    return ns / 1000;
  };
}
