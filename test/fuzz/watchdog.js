// A thread that ends the process when one run hangs or hoards memory, which its own thread cannot.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';

const HANG_MS = 60_000;
const MAX_RESIDENT_BYTES = 1.5e9;

const { runs, title } = workerData;
let [run, sinceMs] = [0, performance.now()];

setInterval(() => {
  const current = Atomics.load(runs, 0);
  if (current !== run) [run, sinceMs] = [current, performance.now()];
  const hangs = performance.now() - sinceMs > HANG_MS;
  if (!hangs && process.memoryUsage.rss() < MAX_RESIDENT_BYTES) return;
  writeSync(2, `Run ${run} of ${title} ${hangs ? 'hangs' : 'takes too much memory'}.\n`);
  process.kill(process.pid, 'SIGKILL');
}, 100);
