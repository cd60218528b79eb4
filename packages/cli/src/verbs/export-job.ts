// What `export` and `sql` share.
import { plural, printable, type CallGraph } from '@callweave/analyzer';
import type { JobOptions } from '@callweave/interchange';
import { readInputs } from '../inputs.js';
import type { Io } from '../io.js';
import { selectFrom, type SelectionFlags } from '../selection.js';

/** Fewer are done too soon to need a progress line. */
const QUIET_CALLS = 20_000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Reads the inputs and applies the filters. While `work` runs, a terminal shows how far it is. */
export async function runJob<T>(
  inputs: string[],
  flags: SelectionFlags,
  io: Io,
  work: (graph: CallGraph, options: JobOptions) => Promise<T>,
): Promise<T> {
  const graph = await readInputs(inputs, io);
  const isTerminal = io.stderr.isTTY === true && io.env.TERM !== 'dumb';
  let line = '';
  function draw(text: string): void {
    if (text !== line) io.stderr.write(`\r\x1b[K${(line = text)}`);
  }
  return work(graph, {
    selection: selectFrom(graph, flags, io),
    onWarning(message) {
      draw('');
      io.stderr.write(`callweave: warning: ${printable(message)}\n`);
    },
    onProgress(done, total) {
      if (!isTerminal || total < QUIET_CALLS) return;
      draw(`callweave: ${Math.floor((100 * done) / total)} % of ${plural(total, 'call')}`);
    },
  }).finally(() => draw(''));
}

/** For work that has temporary files. A signal removes them, and then ends the process as usual. */
export async function interruptibly<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const release = (): void => SIGNALS.forEach((name) => process.off(name, stop));
  function stop(signal: NodeJS.Signals): void {
    release();
    controller.abort();
    process.kill(process.pid, signal);
  }
  for (const name of SIGNALS) process.on(name, stop);
  try {
    return await work(controller.signal);
  } finally {
    release();
  }
}
